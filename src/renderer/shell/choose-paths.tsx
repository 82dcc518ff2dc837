import type { PathRequest } from '../../main/workbench/path-request.js';
import { FileChooser } from '../files/FileChooser.js';
import { api } from './api.js';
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
  return new Promise((resolve) => {
    openSheet(<FileChooser request={request} onChoose={resolve} />, {
      isStacked: true,
      onClose: () => resolve([]),
    });
  });
}
