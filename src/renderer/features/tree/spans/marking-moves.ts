import { sentenceDirection } from '#core/layout';
import type { Node, Sentence } from '#core/model';
import { t } from '#renderer/shell/i18n.js';
import { showStatus } from '#renderer/shell/notices.js';
import { getSetting } from '#renderer/shell/settings.js';
import { inTurn, selectedToken, useWorkspace } from '#renderer/shell/workspace.js';
import { beside as neighbour } from '../moves.js';
import { VIEW } from '../settings.js';
import { currentMarking, isSameSpan, mark, markSpan } from './marking.js';
import { reshapeSpan, spansInView } from './span-edits.js';
import { type Edge, idsBetween, inOrder, toggled, withEdgeAt } from './word-sets.js';

type Side = -1 | 1;

function atCursor(work: (sentence: Sentence, cursor: Node) => void): Promise<void> {
  return inTurn(() => {
    const workspace = useWorkspace.getState();
    const [{ sentence }, token] = [workspace, selectedToken(workspace)];
    const cursor = token?.kind === 'multiword' ? token.words[0] : (token ?? sentence?.nodes[0]);
    if (sentence && cursor) work(sentence, cursor);
  });
}

/** The node on the left (-1) or right (1) of the screen; at the end of the sentence, the same one. */
function beside(sentence: Sentence, id: string, side: Side, among: readonly Node[] = sentence.nodes): string {
  return (
    neighbour(among, sentence.token(id), side, sentenceDirection(sentence, getSetting(VIEW).direction))?.id ??
    id
  );
}

/** Moves an edge of the selected span by one of its words, or by the word beside it. */
export function moveEdge(edge: Edge, side: Side): Promise<unknown> {
  return reshapeSpan((sentence, { ids, layer }) => {
    const from = ids.at(edge === 'first' ? 0 : -1) ?? '';
    return withEdgeAt(
      sentence,
      ids,
      edge,
      beside(sentence, from, side, layer === 'mentions' ? sentence.nodes : sentence.words),
    );
  });
}

/** As Shift and an arrow do in a text. Of a selected span, it moves the last edge. */
export function extend(side: Side): Promise<unknown> {
  if (currentMarking()?.span) return moveEdge('last', side);
  return atCursor((sentence, cursor) => {
    const marking = currentMarking();
    const run = marking?.run ?? { anchor: cursor.id, before: marking?.ids ?? [] };
    const to = beside(sentence, cursor.id, side);
    mark({ ids: inOrder(sentence, [...run.before, ...idsBetween(sentence, run.anchor, to)]), run }, to);
  });
}

/** Moves the cursor and keeps what is selected, to reach a word beyond a gap. */
export function stepOver(side: Side): Promise<void> {
  return atCursor((sentence, cursor) => {
    const { ids = [cursor.id], span } = currentMarking() ?? {};
    mark({ ids, span }, beside(sentence, cursor.id, side));
  });
}

/** Adds the word at the cursor to the selected words or span, or takes it out. */
export function toggleWord(): Promise<unknown> {
  if (currentMarking()?.span)
    return reshapeSpan((sentence, { ids }) =>
      toggled(sentence, ids, useWorkspace.getState().selection ?? ''),
    );
  return atCursor((sentence, { id }) =>
    mark({ ids: toggled(sentence, currentMarking()?.ids ?? [], id) }, id),
  );
}

/** Selects a word with all that depends on it, less the punctuation at either end. */
export function markPhrase(): Promise<void> {
  return atCursor((sentence, cursor) => {
    const below = cursor.kind === 'word' ? sentence.descendants(cursor) : [];
    const phrase = sentence.nodes.filter((node) => node === cursor || below.some((word) => word === node));
    const isKept = (node: Node): boolean => node === cursor || node.upos !== 'PUNCT';
    const kept = phrase.slice(phrase.findIndex(isKept), phrase.findLastIndex(isKept) + 1);
    mark({ ids: kept.map(({ id }) => id) }, cursor.id);
  });
}

/** Goes down (1) or up (-1) through the spans under the selected word, and round to the word itself. */
export function stepThroughSpans(way: Side): Promise<void> {
  return atCursor((sentence, { id }) => {
    const under = spansInView(sentence)
      .filter(({ ids }) => ids.includes(id))
      .sort((a, b) => a.ids.length - b.ids.length);
    if (under.length === 0) return showStatus(t('tree:spans.none'));
    const place = under.findIndex((span) => isSameSpan(span, currentMarking()?.span));
    const next = place < 0 ? under.at(way > 0 ? 0 : -1) : under[place + way];
    if (next) markSpan(next);
    else mark({ ids: [] }, id);
  });
}
