import { spawnSync } from 'node:child_process';
import { installedPath } from '#main/files/installation.js';

/** Runs the built program as a user would. */
export function espalier(
  args: string[],
  options: { input?: string | Buffer; cwd?: string; env?: object } = {},
) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [installedPath('bin', 'espalier.js'), ...args],
    {
      ...options,
      env: { ...process.env, ...options.env },
      maxBuffer: 1 << 30,
    },
  );
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}
