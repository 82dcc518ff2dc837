import { create } from 'zustand';
import { planReplacement, textsOf } from '#core/commands';
import { repairSentence, splitSentences, Treebank } from '#core/conllu';
import type { Columns } from '#core/model';
import type { sourceService, StoredDraft } from '#main/features/source/contract.js';
import type { SentenceView } from '#main/workbench/protocol.js';
import { t } from '#renderer/shell/i18n.js';
import { showError, showNotice } from '#renderer/shell/notices.js';
import { remote } from '#renderer/shell/remote.js';
import { replaceText } from '#renderer/shell/run.js';
import { goToKey, useWorkspace } from '#renderer/shell/workspace.js';
import { interpret, type SourceNotation } from './interpret.js';

/** What the user has typed for a sentence. Once applied it is still shown as typed, until the sentence changes. */
export interface Draft extends StoredDraft {
  /** `typed` waits for a pause; `held` cannot be applied as it is, and is kept in the store. */
  readonly state: 'typed' | 'applied' | 'held';
  /** The sentence's text before each edit that is still on its way to the store. */
  readonly earlierBases: readonly string[];
}

const PAUSE_MS = 350;

const service = remote<typeof sourceService>('source');

/** By sentence key. */
export const useDrafts = create<Readonly<Record<number, Draft | undefined>>>(() => ({}));

/** Whether the sentence has been changed from elsewhere since the draft was typed. */
export function isStale({ base, earlierBases }: Draft, { text }: SentenceView): boolean {
  return text !== base && !earlierBases.includes(text);
}

export function draftFor(
  drafts: ReturnType<typeof useDrafts.getState>,
  view: SentenceView | null,
): Draft | undefined {
  const draft = view ? drafts[view.key] : undefined;
  return view && draft?.state === 'applied' && isStale(draft, view) ? undefined : draft;
}

function update(key: number, change: (draft: Draft) => Partial<Draft>): void {
  useDrafts.setState(({ [key]: draft }) => ({ [key]: draft && { ...draft, ...change(draft) } }));
}

let waiting: { timer: ReturnType<typeof setTimeout>; settle: () => void } | undefined;

export function noteTyping(
  view: SentenceView,
  columns: Columns,
  notation: SourceNotation,
  text: string,
): void {
  const { base = view.text, earlierBases = [] } = draftFor(useDrafts.getState(), view) ?? {};
  useDrafts.setState({ [view.key]: { notation, text, base, earlierBases, state: 'typed' } });
  clearTimeout(waiting?.timer);
  waiting = { timer: setTimeout(settleNow, PAUSE_MS), settle: () => settle(view, columns) };
}

/** Does not wait for a pause. Any edit is queued at once, so that a save or an undo that follows finds it. */
export function settleNow(): void {
  const due = waiting;
  waiting = undefined;
  clearTimeout(due?.timer);
  due?.settle();
}

function settle(typedIn: SentenceView, columns: Columns): void {
  const { key } = typedIn;
  const shown = useWorkspace.getState().view;
  const draft = useDrafts.getState()[key];
  if (!draft) return;
  const { conllu, obstacles } = interpret(draft, columns, typedIn);
  const isReady = obstacles.length === 0 && !isStale(draft, shown?.key === key ? shown : typedIn);
  if (isReady && conllu !== undefined) void apply(key, draft, conllu);
  else hold(key);
}

function hold(key: number): void {
  update(key, () => ({ state: 'held' }));
  const draft = useDrafts.getState()[key];
  if (draft)
    service.keep(key, { notation: draft.notation, text: draft.text, base: draft.base }).catch(showError);
}

async function apply(key: number, { base }: Draft, conllu: string): Promise<boolean> {
  const plan = planReplacement(textsOf(new Treebank([base])), { index: 0, selection: null }, conllu);
  const stored = (plan.ok && plan.edit.find(({ index }) => index === 0)?.after) || base;
  update(key, ({ earlierBases }) => ({
    state: 'applied',
    base: stored,
    earlierBases: [...earlierBases, base],
  }));
  const isDone = await replaceText(t('source:edit'), { key, text: base }, conllu);
  update(key, (now) => ({ base: isDone ? now.base : base, earlierBases: now.earlierBases.slice(1) }));
  if (!isDone) hold(key);
  else if (useDrafts.getState()[key]?.state !== 'held') service.forget(key).catch(showError);
  return isDone;
}

/** Applies a draft in spite of its flaws, and over any change made since. Spaces that stand for tabs become tabs. */
export async function applyAnyway(view: SentenceView, columns: Columns): Promise<void> {
  settleNow();
  const draft = useDrafts.getState()[view.key];
  if (draft?.state !== 'held') return;
  const current = { ...draft, base: view.text };
  const { conllu } = interpret(current, columns, view);
  if (conllu === undefined) return;
  const repaired = splitSentences(conllu).texts.map((text) => repairSentence(text, columns).text);
  const isDone = await apply(view.key, current, repaired.join(''));
  if (isDone && useDrafts.getState()[view.key]?.state === 'applied') discard(view.key);
}

export function discard(key: number): void {
  useDrafts.setState({ [key]: undefined });
  service.forget(key).catch(showError);
}

/** Fetches the drafts of each document that is shown, and tells of one that is left behind. */
export function followDrafts(): void {
  const load = async (documentId: number | null): Promise<void> => {
    for (const [key, draft] of documentId === null ? [] : await service.drafts(documentId)) {
      if (!useDrafts.getState()[key])
        useDrafts.setState({ [key]: { ...draft, state: 'held', earlierBases: [] } });
    }
  };
  load(useWorkspace.getState().documentId).catch(showError);
  addEventListener('pagehide', settleNow);
  useWorkspace.subscribe((now, { documentId, view }) => {
    if (now.documentId !== documentId) load(now.documentId).catch(showError);
    if (!view || now.view?.key === view.key) return;
    settleNow();
    if (useDrafts.getState()[view.key]?.state !== 'held' || now.documentId !== documentId) return;
    const offers = [{ label: t('source:goBack'), run: () => goToKey(view.key) }];
    showNotice({ text: t('source:leftBehind', { number: view.index + 1 }), tone: 'info', offers });
  });
}
