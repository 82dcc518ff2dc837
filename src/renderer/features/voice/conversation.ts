import pLimit from 'p-limit';
import { sumBy } from '#core/common';
import {
  formatOrders,
  isEdit,
  type Order,
  type Reply,
  textOf,
  type Turn,
  wordsNamedBy,
} from '#core/features/voice';
import { t, translate } from '#renderer/shell/i18n.js';
import { showPane } from '#renderer/shell/layout.js';
import { clearMarks, setMarks } from '#renderer/shell/marks.js';
import { describeError, showError } from '#renderer/shell/notices.js';
import { inTurn, useWorkspace, type Workspace } from '#renderer/shell/workspace.js';
import { perform } from './perform.js';
import { currentRepertoire, dialogue } from './situation.js';
import { type Question, record, useVoice } from './state.js';

type Setting = Omit<Turn, 'said' | 'manner'>;

let isPerforming = false;

const countEdits = ({ documents }: Workspace): number => sumBy(documents, ({ revision }) => revision);

function ask(question: Question | null): void {
  const { view } = useWorkspace.getState();
  useVoice.setState({ question });
  if (!question) return clearMarks('voice');
  const ids = question.kind === 'choose' ? question.ids : question.orders.flatMap(wordsNamedBy);
  const text = describeQuestion(question);
  if (view)
    setMarks(
      'voice',
      view.key,
      ids.map((id) => ({ id, part: 'word', tone: 'question', text })),
    );
  showPane('voice');
}

export function describeQuestion(question: Question): string {
  return question.kind === 'choose'
    ? t('voice:question.choose', { form: question.form })
    : t(`voice:question.${question.scruple}`, { commands: formatOrders(question.orders) });
}

async function carryOut(orders: readonly Order[], heard: string): Promise<void> {
  const editsBefore = countEdits(useWorkspace.getState());
  isPerforming = true;
  try {
    await perform(orders);
    // An edit that changes nothing is not in the history, and an undo would take back an earlier one.
    const undoCount = orders.filter(({ kind }) => kind === 'undo' || kind === 'redo').length;
    const hasEdited =
      orders.slice(-1).some(isEdit) && countEdits(useWorkspace.getState()) - editsBefore > undoCount;
    if (!hasEdited) dialogue.noteUnchanged();
    const id = record({ heard, outcome: 'done', text: formatOrders(orders) });
    useVoice.setState({ undoableId: hasEdited ? id : null });
  } catch (error) {
    dialogue.noteUnchanged();
    record({ heard, outcome: 'refused', text: describeError(error) });
    useVoice.setState({ undoableId: null });
  } finally {
    isPerforming = false;
  }
}

async function follow(reply: Reply, heard: string): Promise<void> {
  if (reply.kind === 'unknown')
    return void record({ heard, outcome: 'unrecognised', text: t('voice:unrecognised') });
  if (reply.kind === 'refused')
    return void record({ heard, outcome: 'refused', text: translate(reply.reason) });
  ask(reply.kind === 'confirm' || reply.kind === 'choose' ? reply : null);
  if (reply.kind === 'act') await carryOut(reply.orders, heard);
  else if (reply.kind === 'cancelled') record({ heard, outcome: 'cancelled', text: t('voice:cancelled') });
  else record({ heard, outcome: 'asked', text: describeQuestion(reply) });
}

/** An utterance is understood only when the one before it has been carried out, as it may correct or answer that one. */
const afterLastTurn = pLimit(1);

function takeTurn(answer: (setting: Setting) => Reply, heard = ''): Promise<void> {
  return afterLastTurn(async () => {
    const repertoire = await inTurn(currentRepertoire);
    await follow(answer({ repertoire, selection: useWorkspace.getState().selection }), heard);
  });
}

/** Understands words, and does what they ask or asks back. */
export function respond(words: Pick<Turn, 'said' | 'manner'>): Promise<void> {
  return takeTurn((setting) => dialogue.respond({ ...words, ...setting }), textOf(words.said));
}

export const answers = {
  confirm: (): void => void takeTurn((setting) => dialogue.confirm(setting)).catch(showError),
  choose: (id: string): void => void takeTurn((setting) => dialogue.choose(id, setting)).catch(showError),
  cancel: (): void => void afterLastTurn(() => follow(dialogue.cancel(), '')),
};

function forget(): void {
  dialogue.forget();
  useVoice.setState({ undoableId: null });
  ask(null);
}

/** A question or a correction is about the sentence as it was: any change by other means ends both. */
export function watchWorkspace(): void {
  useWorkspace.subscribe((now, before) => {
    const isSame = now.view?.key === before.view?.key && countEdits(now) === countEdits(before);
    if (!isSame && !isPerforming) forget();
  });
}
