import { quote } from '#core/commands';
import { UserError } from '#core/common';
import { readSentence, writeSentence } from '#core/conllu';
import { moveBoundary } from '#core/features/alignment';
import { type Edge, edgeMs, EDGES, type Sentence, TIME_KEYS, type Token, wordSpan } from '#core/model';
import { run } from '#renderer/shell/run.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { selectedWord, useAudio } from './state.js';

export interface Move {
  readonly wordId: string;
  readonly edge: Edge;
  readonly toMs: number;
  /** Whether it parts from the word that it meets. */
  readonly alone?: boolean;
}

/** A copy of the sentence with the boundary moved. */
export function moved(sentence: Sentence, { wordId, edge, toMs, alone }: Move): Sentence {
  const copy = readSentence(writeSentence(sentence), sentence.columns);
  const word = copy.token(wordId);
  if (word?.kind === 'word') moveBoundary(copy, word, edge, toMs, { alone });
  return copy;
}

function commandsFor(before: Token, after: Token): string[] {
  // A key that is new must stand beside the other, which `misc` does not see to.
  if (EDGES.some((edge) => edgeMs(before, edge) === undefined))
    return [`set ${after.id} MISC ${quote(after.misc)}`];
  const changed = EDGES.filter((edge) => edgeMs(before, edge) !== edgeMs(after, edge));
  return changed.map((edge) => `misc ${after.id} ${TIME_KEYS[edge]}=${edgeMs(after, edge)}`);
}

/** One step of undo. The move is worked out when its turn comes, so a key that is held down loses no step. */
export function commitMove(plan: (sentence: Sentence) => Move): Promise<boolean> {
  const key = useWorkspace.getState().view?.key;
  return run(() => {
    const { sentence, view } = useWorkspace.getState();
    if (!sentence || view?.key !== key) return '';
    const before = sentence.tokens;
    return moved(sentence, plan(sentence))
      .tokens.flatMap((token, at) =>
        before[at] && before[at].misc !== token.misc ? commandsFor(before[at], token) : [],
      )
      .join('; ');
  });
}

export function nudge(edge: Edge, byMs: number): Promise<boolean> {
  return commitMove((sentence) => {
    const word = selectedWord();
    const span = word && wordSpan(sentence, word);
    if (!word || !span) throw new UserError('Select a word that has times.');
    return { wordId: word.id, edge, toMs: span[edge] + byMs };
  });
}

/** Takes an edge of the selected word to the cursor, or to that edge of the marked stretch. */
export function moveToMark(edge: Edge): Promise<boolean> {
  return commitMove(() => {
    const [word, { marked }] = [selectedWord(), useAudio.getState()];
    if (!word || !marked) throw new UserError('Select a word, then click or drag in the waveform.');
    return { wordId: word.id, edge, toMs: marked[edge] };
  });
}
