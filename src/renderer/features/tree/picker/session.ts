import { create } from 'zustand';
import { formatCommands } from '#core/commands';
import { UserError } from '#core/common';
import { t } from '#renderer/shell/i18n.js';
import { focusRegion } from '#renderer/shell/layout.js';
import { showStatus } from '#renderer/shell/notices.js';
import { run } from '#renderer/shell/run.js';
import { inTurn, select, useWorkspace } from '#renderer/shell/workspace.js';
import { currentSubject } from '../subject.js';
import { HEAD, RELATION, TAG } from './label-questions.js';
import { matchesOf } from './match.js';
import type { Entry, Question, Subject } from './question.js';
import { type Step, stepAfter, stepBefore } from './steps.js';

/**
 * One opening of the picker. Keys may come faster than edits are stored, so the field opens, clears and closes at
 * once, while each answer waits for its turn and only then learns which question and word it is for.
 */
interface Session {
  question: Question;
  readonly isAnnotating: boolean;
  /** Where annotating has got to. */
  step?: Step;
  /** Raised when an answer is refused: those typed ahead were meant for other questions, and are dropped. */
  epoch: number;
}

interface Picker {
  readonly session: Session | null;
  /** The question to show. It is null until the first one's turn has come. */
  readonly asked: Question | null;
  readonly entry: Entry;
  /** The number of answers and moves that are waiting for their turn. */
  readonly waiting: number;
}

/** After an answer: close, ask the same again, or ask it of the next word. */
type Onwards = 'close' | 'again' | 'next word';

const BLANK: Entry = { text: null, offset: 0 };
const STEP_QUESTIONS = { tag: TAG, head: HEAD, relation: RELATION };

export const usePicker = create<Picker>(() => ({ session: null, asked: null, entry: BLANK, waiting: 0 }));

export function ask(question: Question, text: string | null = null): void {
  const session = open(question, text);
  void queue(session, () => select(currentSubject().token.id));
}

/** Asks for every tag, head and relation that the sentence lacks. */
export function annotate(): void {
  const session = open(TAG, null, true);
  void queue(session, () => goTo(session, stepAfter(currentSubject().sentence)));
}

export function closePicker(options: { keepsFocus?: boolean } = {}): void {
  usePicker.setState({ session: null, asked: null, entry: BLANK });
  if (!options.keepsFocus) focusRegion('tree');
}

/** Answers with a value that the user has seen, or else with whatever the entry comes to in its turn. */
export function answer(onwards: Onwards, seen?: string): void {
  const { session, entry } = usePicker.getState();
  if (!session) return;
  const staysOpen = onwards !== 'close' || session.isAnnotating || session.question.followUp !== undefined;
  if (staysOpen) usePicker.setState({ entry: BLANK });
  else closePicker();

  let value: string | undefined;
  const commands = async (): Promise<string> => {
    const subject = currentSubject();
    value = seen ?? (await valueOf(session.question, subject, entry));
    return value === undefined ? '' : formatCommands(session.question.commands(value, subject));
  };
  void queue(session, commands, () => proceed(session, onwards, value));
}

export function moveHighlight(steps: number): void {
  usePicker.setState(({ entry }) => ({ entry: { ...entry, offset: entry.offset + steps } }));
}

/** Undoes the last edit. Annotating then goes on from the field that this has emptied. */
export function takeBack(): void {
  const wasAnnotating = usePicker.getState().session?.isAnnotating;
  void run('undo');
  if (wasAnnotating) annotate();
  else closePicker();
}

/** Leaves a question unanswered, for the one after (1) or before (-1) it. */
export function skip(way: 1 | -1): void {
  const { session } = usePicker.getState();
  if (!session) return;
  usePicker.setState({ entry: BLANK });
  void queue(session, () => {
    const { sentence } = currentSubject();
    if (!session.step) return moveAlong(session, way);
    // A relation is of no use without its head.
    const done: Step = session.step.field === 'head' ? { ...session.step, field: 'relation' } : session.step;
    goTo(session, way < 0 ? stepBefore(sentence, session.step) : stepAfter(sentence, done));
  });
}

function open(question: Question, text: string | null, isAnnotating = false): Session {
  const session = { question, isAnnotating, epoch: 0 };
  usePicker.setState({ session, asked: null, entry: { ...BLANK, text } });
  return session;
}

/** Runs the commands that some work gives, if any, and then `after` before anything else has its turn. */
async function queue(
  session: Session,
  work: () => Promise<string> | void,
  after?: () => void,
): Promise<void> {
  const { epoch } = session;
  usePicker.setState(({ waiting }) => ({ waiting: waiting + 1 }));
  const isLive = (): boolean => session.epoch === epoch;
  const ran = run(async () => (isLive() && (await work())) || '');
  await inTurn(async () => {
    if (!(await ran)) session.epoch++;
    else if (isLive()) after?.();
    usePicker.setState(({ waiting }) => ({ waiting: waiting - 1 }));
    if (usePicker.getState().session !== session) return;
    if (useWorkspace.getState().selection === null) return closePicker();
    usePicker.setState({ asked: session.question });
  });
}

async function valueOf(question: Question, subject: Subject, entry: Entry): Promise<string | undefined> {
  const { choices, place } = matchesOf(question, (await question.offer?.(subject)) ?? { choices: [] }, entry);
  const value = choices[place]?.value;
  if (value !== undefined || question.kind === 'text') return value ?? entry.text ?? undefined;
  if (!entry.text) return undefined;
  throw new UserError('No choice matches "{{text}}".', { text: entry.text });
}

function proceed(session: Session, onwards: Onwards, value: string | undefined): void {
  const { question, step } = session;
  const { sentence } = useWorkspace.getState();
  if (value !== undefined) question.onDone?.();
  if (step && sentence) {
    if (value !== undefined) goTo(session, stepAfter(sentence, step));
  } else if (question.followUp) {
    if (value !== undefined) session.question = question.followUp(value);
  } else if (onwards === 'next word') {
    moveAlong(session, 1);
  } else if (onwards === 'close') {
    finish(session);
  }
}

function moveAlong(session: Session, way: 1 | -1): void {
  const { sentence, token } = currentSubject();
  const tokens = token.kind === 'empty' ? sentence.nodes : sentence.words;
  const next = tokens[tokens.findIndex((other) => other === token) + way];
  if (next) select(next.id);
  else if (way > 0) finish(session);
}

function goTo(session: Session, step: Step | undefined): void {
  if (!step) {
    showStatus(t(stepAfter(currentSubject().sentence) ? 'tree:stillOpen' : 'tree:complete'));
    return finish(session);
  }
  Object.assign(session, { step, question: STEP_QUESTIONS[step.field] });
  select(step.id);
}

function finish(session: Session): void {
  session.epoch++;
  if (usePicker.getState().session === session) closePicker();
}
