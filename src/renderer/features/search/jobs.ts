import type { ExportFormat } from '#core/features/search';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { t } from '#renderer/shell/i18n.js';
import { showNotice, showStatus } from '#renderer/shell/notices.js';
import { searchApi } from './api.js';
import { settled } from './run.js';
import { remember } from './saved-queries.js';
import { ask, useSearch } from './state.js';

async function withProgress<Result>(work: Promise<Result>): Promise<Result> {
  useSearch.setState({ progress: 0 });
  const stopListening = searchApi.on('progress', (progress) => useSearch.setState({ progress }));
  try {
    return await work;
  } finally {
    stopListening();
    useSearch.setState({ progress: null });
  }
}

export async function exportResults(format: ExportFormat): Promise<void> {
  const { all, listed } = useSearch.getState();
  const request = (format === 'clusters' ? all : listed)?.request;
  if (!request) return;
  const extension = format === 'clusters' ? 'tsv' : format;
  const name = `${t(format === 'clusters' ? 'search:clustersFile' : 'search:hitsFile')}.${extension}`;
  const [path] = await choosePaths({
    kind: 'save',
    title: t('search:export'),
    extensions: [extension],
    name,
  });
  if (path === undefined) return;
  remember(request.query);
  await withProgress(searchApi.exportHits(request, format, path));
  showStatus(t('search:exported', { path }));
}

/** Turns the request into a rule that does nothing yet. */
export function beginRewrite(): void {
  ask({ text: `${useSearch.getState().text.trimEnd()}\ncommands {  }` });
}

export async function applyRewrite(): Promise<void> {
  await settled();
  const { listed, choice, reading } = useSearch.getState();
  if (!listed || !reading.isRule) return;
  remember(listed.request.query);
  const outcome = await withProgress(searchApi.rewrite(listed.request, choice, t('search:rewrite')));
  // Hits that were unticked stay so, lest a second press apply the rule to them.
  if (!choice.isAll) useSearch.setState({ choice: { isAll: false, exceptions: [] } });
  showStatus(t('search:rewritten', { count: outcome.appliedCount }));
  if (outcome.refusedCount > 0)
    showNotice({ tone: 'error', text: t('search:refused', { count: outcome.refusedCount }) });
}
