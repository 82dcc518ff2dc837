import { AudioLines, FileText, FolderOpen, Sprout } from 'lucide-react';
import type { DocumentSummary } from '#main/workbench/protocol.js';
import { api } from '#renderer/shell/api.js';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { type Action, type Feature, hasDocument } from '#renderer/shell/feature.js';
import { t } from '#renderer/shell/i18n.js';
import { followRecent } from '#renderer/shell/recent.js';
import { run } from '#renderer/shell/run.js';
import { saveDocument, saveDocumentAs } from '#renderer/shell/saving.js';
import { currentDocument, goToDocument, inTurn, useWorkspace } from '#renderer/shell/workspace.js';
import { acceptDrops } from './dropping.js';
import { FileChooser } from './FileChooser.js';
import { FileList } from './FileList.js';
import { FileStatus } from './FileStatus.js';
import { Welcome } from './Welcome.js';

const EXTENSIONS = ['conllu', 'conllup', 'conll', 'conllx', 'cg3', 'ann'];

async function open(kind: 'files' | 'folder'): Promise<void> {
  const extensions = kind === 'files' ? EXTENSIONS : undefined;
  const paths = await choosePaths({ kind, title: t('files:openTitle'), extensions });
  if (paths.length > 0) await api.documents.open(paths);
}

async function saveAll(): Promise<void> {
  for (const document of await inTurn(() => useWorkspace.getState().documents)) {
    if (document.unsavedCount > 0) await saveDocument(document);
  }
}

function onCurrent(work: (document: DocumentSummary) => unknown): Pick<Action, 'isEnabled' | 'run'> {
  const run = (): unknown => {
    const document = currentDocument(useWorkspace.getState());
    return document && work(document);
  };
  return { isEnabled: hasDocument, run };
}

function nextDocument(document: DocumentSummary): Promise<void> {
  const { documents } = useWorkspace.getState();
  return goToDocument((documents[documents.indexOf(document) + 1] ?? documents[0] ?? document).id);
}

const feature: Feature = {
  welcome: [{ order: 0, component: Welcome }],
  navigation: [{ order: 10, component: FileList }],
  leadingStatusItems: [{ order: 0, component: FileStatus }],
  pathChooser: FileChooser,
  actions: [
    {
      id: 'files.open',
      title: 'files:open',
      keys: ['Mod+O'],
      menu: ['file', 0],
      worksWhileTyping: true,
      welcomeIcon: FileText,
      run: () => open('files'),
    },
    {
      id: 'files.openFolder',
      title: 'files:openFolder',
      keys: ['Mod+Shift+O'],
      menu: ['file', 0],
      welcomeIcon: FolderOpen,
      run: () => open('folder'),
    },
    {
      id: 'files.save',
      title: 'files:save',
      keys: ['Mod+S'],
      menu: ['file', 20],
      worksWhileTyping: true,
      ...onCurrent(() => run('save')),
    },
    {
      id: 'files.saveAs',
      title: 'shell:saveAs',
      keys: ['Mod+Shift+S'],
      menu: ['file', 20],
      ...onCurrent(saveDocumentAs),
    },
    { id: 'files.saveAll', title: 'files:saveAll', menu: ['file', 20], ...onCurrent(saveAll) },
    {
      id: 'files.next',
      title: 'files:next',
      keys: ['Alt+N'],
      menu: ['file', 80],
      ...onCurrent(nextDocument),
    },
    {
      id: 'files.close',
      title: 'files:close',
      keys: ['Mod+W'],
      menu: ['file', 80],
      ...onCurrent(({ id }) => api.documents.close(id)),
    },
    {
      id: 'files.sample',
      title: 'files:sample',
      menu: ['help', 20],
      welcomeIcon: Sprout,
      run: () => api.documents.openSample('sample'),
    },
    {
      id: 'files.speechSample',
      title: 'files:speechSample',
      menu: ['help', 20],
      welcomeIcon: AudioLines,
      run: () => api.documents.openSample('sample-speech'),
    },
  ],
  start: () => {
    acceptDrops();
    followRecent();
  },
};

export default feature;
