import { extname, relative, sep } from 'node:path';
import { isInside } from '#main/files/paths.js';
import { TREEBANK_EXTENSIONS } from '#main/files/treebank-file.js';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import type { Operation, Repository } from './repository.js';

export interface ChangedFile {
  readonly path: string;
  readonly state: 'new' | 'changed' | 'deleted' | 'conflict';
  readonly isTreebank: boolean;
  readonly documentId: number | null;
  /** Its conflicts are those of an open document. Any other file in conflict is settled as a whole. */
  readonly isSettledByWord: boolean;
}

/** How a clone stands, as far as it has heard from its server. */
export interface Standing {
  readonly root: string;
  /** Null for a detached head. */
  readonly branch: string | null;
  readonly upstream: string | null;
  /** Commits to push, and commits that have been fetched and not merged. */
  readonly aheadCount: number;
  readonly behindCount: number;
  readonly operation: Operation | null;
  readonly hasAuthor: boolean;
  /** What differs from the last commit, on disk or in unsaved edits. */
  readonly files: readonly ChangedFile[];
}

export const isTreebank = (path: string): boolean =>
  TREEBANK_EXTENSIONS.includes(extname(path).slice(1).toLowerCase());

/** The documents that belong to a clone, by their paths in it. */
export function documentsIn(
  { root }: Repository,
  documents: readonly OpenDocument[],
): Map<string, OpenDocument> {
  return new Map(
    documents.flatMap((document) => {
      const { path } = document.link;
      return path !== null && isInside(root, path)
        ? [[relative(root, path).replaceAll(sep, '/') || '.', document]]
        : [];
    }),
  );
}

export async function readStanding(
  repository: Repository,
  documents: readonly OpenDocument[],
): Promise<Standing> {
  const [status, branch, operation, name, email] = await Promise.all([
    repository.status(),
    repository.branch(),
    repository.operation(),
    repository.ask('config', '--get', 'user.name'),
    repository.ask('config', '--get', 'user.email'),
  ]);
  const open = documentsIn(repository, documents);
  const codes = new Map(status.files.map(({ path, index, working_dir }) => [path, index + working_dir]));
  for (const [path, document] of open)
    if (!codes.has(path) && document.summary().unsavedCount > 0) codes.set(path, ' M');
  const files = [...codes].map(([path, code]): ChangedFile => {
    const document = open.get(path);
    return {
      path,
      state: /U|AA|DD/.test(code)
        ? 'conflict'
        : code.includes('D')
          ? 'deleted'
          : /[?A]/.test(code)
            ? 'new'
            : 'changed',
      isTreebank: isTreebank(path),
      documentId: document?.id ?? null,
      isSettledByWord: /UU|AA/.test(code) && document?.link.format === 'conllu',
    };
  });
  return {
    ...{
      root: repository.root,
      branch: branch ?? null,
      upstream: status.tracking,
      operation: operation ?? null,
    },
    ...{ aheadCount: status.ahead, behindCount: status.behind },
    hasAuthor: Boolean((name ?? process.env.GIT_AUTHOR_NAME) && (email ?? process.env.GIT_AUTHOR_EMAIL)),
    files: files.sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true })),
  };
}
