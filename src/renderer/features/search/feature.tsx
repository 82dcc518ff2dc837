import { Search } from 'lucide-react';
import { flushSync } from 'react-dom';
import { arcsLike, EXPORT_FORMATS, wordsLike } from '#core/features/search';
import type { Node } from '#core/model';
import { type Action, type Feature, hasDocument } from '#renderer/shell/feature.js';
import { focusRegion, showPane } from '#renderer/shell/layout.js';
import { selectedToken, useWorkspace, type Workspace } from '#renderer/shell/workspace.js';
import { applyRewrite, beginRewrite, exportResults } from './jobs.js';
import { startSearching } from './run.js';
import { SearchPane } from './SearchPane.js';
import { showSearch, startMarking, stepHit } from './start.js';
import { hitCount, toggleHit, useSearch } from './state.js';

const hasHits = (): boolean => hitCount(useSearch.getState()) > 0;
const isRule = (): boolean => useSearch.getState().reading.isRule === true;

function selectedNode(workspace: Workspace): Node | undefined {
  const token = selectedToken(workspace);
  return token?.kind === 'multiword' ? undefined : token;
}

function editQuery(): void {
  // The keyboard leaves the tree at once, or the first letters of the query would edit it.
  flushSync(() => showPane('search'));
  focusRegion('search');
}

function findLike(
  id: string,
  title: string,
  key: string,
  compose: (node: Node) => string | undefined,
): Action {
  const queryFor = (workspace: Workspace): string | undefined => {
    const node = selectedNode(workspace);
    return node && compose(node);
  };
  return {
    ...{ id, title, keys: [key], menu: ['word', 80] },
    isEnabled: (workspace) => queryFor(workspace) !== undefined,
    run: () => showSearch(queryFor(useWorkspace.getState()) ?? ''),
  };
}

const feature: Feature = {
  panes: [{ id: 'search', title: 'search:title', icon: Search, order: 30, component: SearchPane }],
  actions: [
    {
      id: 'search.show',
      title: 'search:show',
      keys: ['Mod+F'],
      menu: ['edit', 40],
      worksWhileTyping: true,
      isEnabled: hasDocument,
      run: editQuery,
    },
    {
      id: 'search.next',
      title: 'search:next',
      keys: ['F3'],
      menu: ['edit', 40],
      worksWhileTyping: true,
      isEnabled: hasHits,
      run: () => stepHit(1),
    },
    {
      id: 'search.previous',
      title: 'search:previous',
      keys: ['Shift+F3'],
      menu: ['edit', 40],
      worksWhileTyping: true,
      isEnabled: hasHits,
      run: () => stepHit(-1),
    },
    findLike('search.likeWord', 'search:likeWord', 'Q', wordsLike),
    findLike('search.likeArc', 'search:likeArc', 'Shift+Q', arcsLike),
    {
      id: 'search.rewrite',
      title: 'search:beginRewrite',
      menu: ['edit', 40],
      isEnabled: () => useSearch.getState().reading.query?.kind === 'tree' && !isRule(),
      run: () => {
        beginRewrite();
        editQuery();
      },
    },
    {
      id: 'search.apply',
      title: 'search:apply',
      isEnabled: () => isRule() && hasHits() && useSearch.getState().progress === null,
      run: applyRewrite,
    },
    {
      id: 'search.tick',
      title: 'search:tick',
      keys: ['Space'],
      within: 'search',
      isEnabled: () => isRule() && useSearch.getState().active !== null,
      run: () => {
        const { active } = useSearch.getState();
        if (active) toggleHit(active.row);
      },
    },
    ...EXPORT_FORMATS.map((format) => ({
      id: `search.export.${format}`,
      title: `search:formats.${format}`,
      isEnabled: () =>
        hasHits() && (format !== 'clusters' || useSearch.getState().all?.summary.clusters !== undefined),
      run: () => exportResults(format),
    })),
  ],
  start: () => {
    startSearching();
    startMarking();
  },
};

export default feature;
