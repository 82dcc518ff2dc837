import { type Message, message } from '#core/common';
import { type Capture, matchWords } from './grammar/match.js';
import type { SaidWord } from './grammar/said.js';
import { isDeletion, isEdit, type Order } from './orders.js';
import type { Repertoire } from './repertoire.js';
import type { Meaning } from './slots/slot.js';
import { type Ambiguity, amendStep, readStep, resolveSteps, type Step } from './steps.js';
import { BARE_NUMBER, type Circumstance } from './wording/phrases.js';

/** Why orders wait for a "yes". */
type Scruple = 'doubt' | 'deletion' | 'draft';

export type Reply =
  | { readonly kind: 'act'; readonly orders: readonly Order[] }
  | { readonly kind: 'confirm'; readonly orders: readonly Order[]; readonly scruple: Scruple }
  | { readonly kind: 'choose'; readonly form: string; readonly ids: readonly string[] }
  | { readonly kind: 'cancelled' }
  | { readonly kind: 'refused'; readonly reason: Message }
  | { readonly kind: 'unknown' };

export interface Turn {
  readonly said: readonly SaidWord[];
  /** How the words came: typed, heard clearly, or heard with doubt. */
  readonly manner: 'typed' | 'clear' | 'doubtful';
  readonly repertoire: Repertoire;
  readonly selection: string | null;
}

/** Steps on their way to being done. */
interface Plan {
  readonly steps: readonly Step[];
  /** They take the place of an edit that has been made. */
  readonly undoesFirst: boolean;
  readonly isDoubtful: boolean;
}

const UNKNOWN: Reply = { kind: 'unknown' };

/** Understands one utterance after another: it keeps the open question, and what a correction would replace. */
export class Dialogue {
  #question: { plan: Plan; reply: Reply; ambiguity?: Ambiguity } | undefined;
  /** The steps that were last acted on, back to where one undo would go. */
  #last: Plan | undefined;

  get circumstances(): Circumstance[] {
    return this.#question ? [this.#question.ambiguity ? 'choosing' : 'confirming'] : [];
  }

  /** After an `act` that changed nothing, so that a correction of it undoes nothing. */
  noteUnchanged(): void {
    this.#last &&= { ...this.#last, undoesFirst: false };
  }

  /** After the sentence has changed by other means. */
  forget(): void {
    this.#question = undefined;
    this.#last = undefined;
  }

  respond(turn: Turn): Reply {
    let refusal = UNKNOWN;
    for (const { captures } of matchWords(turn.repertoire.grammar, turn.said)) {
      const reply = this.#answer(captures, turn) ?? this.#command(captures, turn);
      if (reply.kind !== 'unknown' && reply.kind !== 'refused') return reply;
      if (refusal === UNKNOWN) refusal = reply;
    }
    return refusal;
  }

  confirm(turn: Omit<Turn, 'said' | 'manner'>): Reply {
    const question = this.#question;
    return question && !question.ambiguity
      ? this.#proceed(question.plan, turn, { isConfirmed: true })
      : UNKNOWN;
  }

  choose(id: string | undefined, turn: Omit<Turn, 'said' | 'manner'>): Reply {
    const { plan, ambiguity, reply = UNKNOWN } = this.#question ?? {};
    const step = plan?.steps[ambiguity?.step ?? -1];
    if (!plan || !step || !ambiguity?.candidates.some((word) => word.id === id)) return reply;
    const values = new Map(step.values).set(ambiguity.slot, `=${id}`);
    return this.#proceed({ ...plan, steps: plan.steps.with(ambiguity.step, { ...step, values }) }, turn, {});
  }

  cancel(): Reply {
    this.#question = undefined;
    return { kind: 'cancelled' };
  }

  #answer([first]: readonly Capture<Meaning>[], turn: Turn): Reply | undefined {
    if (first?.tag.kind !== 'phrase' || !first.tag.phrase.isAlone) return undefined;
    const { phrase } = first.tag;
    const [value] = readStep(phrase.run, first.parts, turn.said)?.values.values() ?? [];
    const candidates = this.#question?.ambiguity?.candidates;
    if (phrase.run === 'no') return this.cancel();
    // Asking whether "yes" was meant would never end.
    if (turn.manner === 'doubtful' && this.#question) return UNKNOWN;
    if (phrase.run === 'yes') return this.confirm(turn);
    if (!candidates) return undefined;
    if (phrase === BARE_NUMBER) return this.choose(value, turn);
    if (!phrase.run.startsWith('choose')) return undefined;
    return this.choose(candidates.at(value === 'last' ? -1 : Number(value) - 1)?.id, turn);
  }

  #command(captures: readonly Capture<Meaning>[], turn: Turn): Reply {
    let { steps, undoesFirst, isDoubtful }: Plan = { steps: [], undoesFirst: false, isDoubtful: false };
    for (const [at, { tag, parts }] of captures.entries()) {
      const step = tag.kind === 'phrase' ? readStep(tag.phrase.run, parts, turn.said) : null;
      if (step === undefined) return UNKNOWN;
      if (step && step.run !== 'amend') {
        steps = [...steps, step];
        continue;
      }
      const earlier = at === 0 ? (this.#question?.plan ?? this.#last) : undefined;
      if (earlier) ({ steps, undoesFirst } = earlier);
      const last = steps.at(-1);
      const amended = last && step ? amendStep(last, step) : undefined;
      if (step && !last) return { kind: 'refused', reason: message('There is no command to correct.') };
      if (step && !amended)
        return {
          kind: 'refused',
          reason: message('That does not fit the last command. Say it again whole.'),
        };
      // What was doubted and is only amended has still not been confirmed.
      isDoubtful ||= earlier?.isDoubtful === true && (step !== null || steps.length > 1);
      steps = [...steps.slice(0, -1), ...(amended ? [amended] : [])];
    }
    isDoubtful ||= turn.manner === 'doubtful';
    return this.#proceed({ steps, undoesFirst, isDoubtful }, turn, { isSpoken: turn.manner !== 'typed' });
  }

  #proceed(
    plan: Plan,
    turn: Omit<Turn, 'said' | 'manner'>,
    { isConfirmed = false, isSpoken = false },
  ): Reply {
    const resolution = resolveSteps(plan.steps, turn.repertoire.scene, turn.selection, isSpoken);
    if (!resolution.ok) return { kind: 'refused', reason: resolution.reason };
    const { steps, ambiguity } = resolution;
    const orders: Order[] = [...(plan.undoesFirst ? [{ kind: 'undo' } as const] : []), ...resolution.orders];
    const scruple = isConfirmed ? undefined : scrupleAbout(orders, plan);
    if (!ambiguity && !scruple) {
      this.#question = undefined;
      this.#last = correctable(steps, turn);
      return { kind: 'act', orders };
    }
    const words = ambiguity?.candidates ?? [];
    const reply: Reply =
      scruple && !ambiguity
        ? { kind: 'confirm', orders, scruple }
        : { kind: 'choose', form: words.at(-1)?.form ?? '', ids: words.map(({ id }) => id) };
    this.#question = { plan: { ...plan, steps }, reply, ambiguity };
    return reply;
  }
}

function scrupleAbout(orders: readonly Order[], { isDoubtful }: Plan): Scruple | undefined {
  if (isDoubtful) return 'doubt';
  if (orders.some(isDeletion)) return 'deletion';
  return orders.some(({ kind }) => kind === 'add-sentence') ? 'draft' : undefined;
}

/** The edits at the end of some steps, which are one step of undo; or else the last step, which needs none. */
function correctable(steps: readonly Step[], { repertoire }: Pick<Turn, 'repertoire'>): Plan {
  const edits = (step: Step): boolean => {
    const resolution = resolveSteps([step], repertoire.scene, null, false);
    return resolution.ok && resolution.orders.every(isEdit);
  };
  const start = steps.findLastIndex((step) => !edits(step)) + 1;
  const undoesFirst = start < steps.length;
  return { steps: steps.slice(undoesFirst ? start : -1), undoesFirst, isDoubtful: false };
}
