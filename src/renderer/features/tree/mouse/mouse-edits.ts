import { type Command, formatCommand } from '#core/commands';
import { ROOT, UNSET } from '#core/model';
import { run } from '#renderer/shell/run.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import type { Target } from '../canvas/Targets.js';
import { miscRow } from '../picker/gloss-questions.js';
import { enhancedRelation, FEATURES, RELATION, TAG, XPOS } from '../picker/label-questions.js';
import type { Question } from '../picker/question.js';
import { ask } from '../picker/session.js';
import { columnValue, FORM, LEMMA } from '../picker/text-questions.js';
import { selectInTurn } from '../subject.js';

const ROW_QUESTIONS: Readonly<Record<string, (key: string) => Question>> = {
  form: () => FORM,
  lemma: () => LEMMA,
  upos: () => TAG,
  xpos: () => XPOS,
  feats: () => FEATURES,
  misc: miscRow,
  column: columnValue,
};
/** Relations that say nothing about a word's new place. */
const PLACEHOLDERS = [UNSET, 'dep', 'root'];

function perform(command: Command): void {
  void run(formatCommand(command));
}

/** Makes the arc that was pulled. It is enhanced with Shift, or where an end is an empty node. */
export function connect(
  { from, to, isFromHead }: { from: string; to: string; isFromHead: boolean },
  hasShift: boolean,
): void {
  const [head, word] = isFromHead && to !== ROOT.id ? [from, to] : [to, from];
  const token = useWorkspace.getState().sentence?.token(word);
  selectInTurn(word);
  if (hasShift || [head, word].some((id) => id.includes('.'))) return ask(enhancedRelation(head));
  if (head === ROOT.id) return perform({ kind: 'root', word });
  void run(formatCommand({ kind: 'attach', word, head })).then((isDone) => {
    if (isDone && token && PLACEHOLDERS.includes(token.deprel)) ask(RELATION);
  });
}

/** A click on a label changes its relation, or accepts it if it is a suggestion. */
export function openArc(word: string, { head, deprel, layer }: NonNullable<Target['arc']>): void {
  if (layer !== 'suggested') ask(layer === 'basic' ? RELATION : enhancedRelation(head, deprel));
  else perform(head === ROOT.id ? { kind: 'root', word } : { kind: 'attach', word, head, deprel });
}

/** Opens the picker for a row of the selected word. */
export function editRow(row: string): void {
  const [field = '', ...key] = row.split(':');
  const question = ROW_QUESTIONS[field]?.(key.join(':'));
  if (question) ask(question);
}
