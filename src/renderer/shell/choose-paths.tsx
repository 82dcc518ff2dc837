import type { PathRequest } from '#main/workbench/protocol.js';
import { api } from './api.js';
import { features } from './feature.js';
import { openSheet } from './layout.js';
import { isDesktop } from './remote.js';
import { currentDocument, useWorkspace } from './workspace.js';

/**
 * Asks the user for files or a folder, starting beside the current treebank; none when they cancel.
 * Services accept the paths from then on. In a browser it opens a sheet over any that is open, which then comes back.
 */
export async function choosePaths(wanted: PathRequest): Promise<string[]> {
  const document = currentDocument(useWorkspace.getState());
  const startFolder = document?.isMissing ? undefined : document?.path?.replace(/(?<=.)[\\/][^\\/]*$/, '');
  const request = { startFolder, ...wanted };
  if (isDesktop) return api.desktop.choosePaths(request);
  const Chooser = features().find(({ pathChooser }) => pathChooser)?.pathChooser;
  if (!Chooser) return [];
  return new Promise((resolve) => {
    openSheet(<Chooser request={request} onChoose={resolve} />, {
      isStacked: true,
      onClose: () => resolve([]),
    });
  });
}
