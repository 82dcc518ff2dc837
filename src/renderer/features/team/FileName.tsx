import type { ReactNode } from 'react';
import type { ChangedFile } from '#main/features/team/contract.js';
import { succeeds } from '#renderer/shell/notices.js';
import { Link } from '#renderer/ui/controls.js';
import { team } from './state.js';

/** A changed file's path, which opens it if it is a treebank. */
export function FileName({ documentId, file }: { documentId: number; file: ChangedFile }): ReactNode {
  const { path, isTreebank, state } = file;
  if (!isTreebank || state === 'deleted')
    return (
      <bdi className="clipped" title={path}>
        {path}
      </bdi>
    );
  return (
    <Link title={path} onClick={() => void succeeds(team.open(documentId, path))}>
      <bdi>{path}</bdi>
    </Link>
  );
}
