import { UserError } from '#core/common';

export function errorCode(error: unknown): string | undefined {
  const code: unknown = error instanceof Error && 'code' in error ? error.code : undefined;
  return typeof code === 'string' ? code : undefined;
}

/** Puts a failure of the file system in the user's words. Any other error is returned as it is. */
export function fileError(error: unknown, path: string): unknown {
  const code = errorCode(error);
  switch (code) {
    case 'ENOENT':
    case 'ENOTDIR':
      return new UserError('{{path}}: no such file or folder.', { path });
    case 'EISDIR':
      return new UserError('{{path}} is a folder, not a file.', { path });
    case 'EACCES':
    case 'EPERM':
    case 'EROFS':
      return new UserError('{{path}}: permission denied, or the file is read-only.', { path });
    case 'ENOSPC':
    case 'EDQUOT':
    case 'EFBIG':
      return new UserError('{{path}}: there is no room on the disk.', { path });
    default:
      return code && error instanceof Error && 'syscall' in error
        ? new UserError('{{path}}: the system reports {{code}}.', { path, code })
        : error;
  }
}
