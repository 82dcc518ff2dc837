import { useMemo } from 'react';
import { readSentence } from '#core/conllu';
import type { Columns, Sentence } from '#core/model';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';

/** Another version of the current sentence, with its layers read as that one's are. By default it has its columns too. */
export function useOtherVersion(text: string, ownColumns?: Columns): Sentence {
  const names = useWorkspace((workspace) => (ownColumns ?? currentDocument(workspace)?.columns)?.join(' '));
  const entityDeclaration = useWorkspace(({ sentence }) => sentence?.entityDeclaration);
  const projectLayers = useWorkspace(({ sentence }) => sentence?.projectLayers);
  return useMemo(
    () =>
      Object.assign(
        readSentence(text, names?.split(' ')),
        { entityDeclaration },
        projectLayers && { projectLayers },
      ),
    [text, names, entityDeclaration, projectLayers],
  );
}
