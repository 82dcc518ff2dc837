import type { PassagePlace } from '#main/features/comparison/contract.js';
import { useLayout } from '#renderer/shell/layout.js';
import { clearMarks, setMarks } from '#renderer/shell/marks.js';
import { onReconnect } from '#renderer/shell/remote.js';
import { watchSetting } from '#renderer/shell/settings.js';
import { useWorkspace, type Workspace } from '#renderer/shell/workspace.js';
import { marksOf } from './marks.js';
import { ASPECT_SETTINGS, comparison, currentFilter, useCompare } from './state.js';

/** The comparison costs nothing, and takes no keys, while its pane is out of sight or there is nothing to decide in. */
export function isComparing(): boolean {
  const { session } = useCompare.getState();
  const isReady = session?.fraction === null && session.poll?.isAdjudicated !== false;
  return isReady && useLayout.getState().paneId === 'compare';
}

export function currentPlace(): PassagePlace | undefined {
  const { session, pinned } = useCompare.getState();
  const { view } = useWorkspace.getState();
  if (pinned !== null) return { passage: pinned };
  return view && view.documentId === session?.documentId ? { key: view.key } : undefined;
}

let lastRequest = 0;

/** Fetches the totals and the current passage, and marks our tree. */
export async function refresh(): Promise<void> {
  const request = ++lastRequest;
  if (!isComparing()) return clearMarks('compare');
  const [filter, place] = [currentFilter(), currentPlace()];
  const [totals, view] = await Promise.all([
    comparison.totals(filter),
    place && comparison.view(filter, place),
  ]);
  if (request !== lastRequest) return;
  useCompare.setState({ totals, view });
  const key = useWorkspace.getState().view?.key ?? -1;
  setMarks('compare', key, view ? marksOf(view, 'ours', view.ourKeys.indexOf(key)) : []);
}

function comparedDocument({ documents }: Workspace): unknown {
  return documents.find(({ id }) => id === useCompare.getState().session?.documentId);
}

export function followComparison(): void {
  // It fails when the comparison has just been closed, and that is an event of its own.
  const update = (): void => void refresh().catch(() => undefined);
  const take = (session: Awaited<ReturnType<typeof comparison.session>>): void => {
    const isFresh = session?.fraction !== null;
    useCompare.setState({
      session,
      ...(isFresh && { totals: undefined, view: undefined, mixup: null, pinned: null, picked: null }),
    });
    update();
  };
  const fetchSession = (): void => void comparison.session().then(take, () => undefined);
  comparison.on('changed', take);
  onReconnect(fetchSession);
  fetchSession();

  for (const setting of ASPECT_SETTINGS) watchSetting(setting, update);
  useLayout.subscribe((now, before) => now.paneId !== before.paneId && update());
  useWorkspace.subscribe((now, before) => {
    const hasMoved = now.view?.key !== before.view?.key;
    const hasChanged = comparedDocument(now) !== comparedDocument(before);
    if (hasMoved || hasChanged) {
      useCompare.setState({ pinned: null });
      update();
    }
  });
}
