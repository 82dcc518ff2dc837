import { type Refusal, refuse } from '../message.js';
import type { Node, Token } from '../model/token.js';
import type { Capture } from './grammar/match.js';
import { fillCommand, slotNames } from './grammar/pattern.js';
import type { SaidWord } from './grammar/said.js';
import { type Order, parseOrders, shiftsWords } from './orders.js';
import type { Scene } from './scene.js';
import type { Meaning } from './slots/slot.js';
import { findWords, homophonesOf, WORD_SLOT_NAMES } from './slots/word-slots.js';

/** One phrase that was said: what it runs, and the values of its slots. */
export interface Step {
  readonly run: string;
  readonly values: ReadonlyMap<string, string>;
}

/** A slot of a step for which several words have the form that was said. */
export interface Ambiguity {
  readonly step: number;
  readonly slot: string;
  readonly candidates: readonly Token[];
}

type Resolution =
  | { readonly ok: true; readonly steps: Step[]; readonly orders: Order[]; readonly ambiguity?: Ambiguity }
  | Refusal;

/** The labels that words such as "to" and "for" take, which tell them from "two" and "four". */
const FUNCTION_LABELS = ['ADP', 'PART', 'SCONJ', 'case', 'mark'];

/** Undefined when a slot holds something that has no value, such as a code point with three digits. */
export function readStep(
  run: string,
  parts: readonly Capture<Meaning>[],
  said: readonly SaidWord[],
): Step | undefined {
  const values = new Map<string, string>();
  for (const { tag, parts: inner } of parts) {
    if (tag.kind !== 'slot') continue;
    const value = tag.slot.read(inner, said);
    if (value === undefined) return undefined;
    values.set(tag.name, value);
  }
  return { run, values };
}

/** The step with one value changed; undefined when it has no place for that kind of value. */
export function amendStep({ run, values }: Step, amendment: Step): Step | undefined {
  const [slot, value] = [...amendment.values][0] ?? [];
  const places = slotNames(run);
  const place = (slot === 'head' ? ['head', 'other', ...WORD_SLOT_NAMES] : [slot]).find((name) =>
    places.includes(name ?? ''),
  );
  return place && value ? { run, values: new Map(values).set(place, value) } : undefined;
}

/** "Attach four to nine as case" is about the word "for", unless word 4 could be a case marker too. */
function withHomophones(word: Token, step: Step, scene: Scene): Token[] {
  const label = step.values.get('relation') ?? step.values.get('tag') ?? '';
  const fits = ({ upos, deprel }: Token | Node): boolean =>
    [upos, deprel].some((own) => FUNCTION_LABELS.includes(own));
  if (!FUNCTION_LABELS.includes(label) || fits(word)) return [word];
  const homophones = homophonesOf(word.id, scene);
  return homophones.length > 0 && word.upos !== '_' ? homophones : [word, ...homophones];
}

/** Turns the names of words into their numbers, and steps into orders, as far as the first ambiguity. */
export function resolveSteps(
  steps: readonly Step[],
  scene: Scene,
  selected: string | null,
  isSpoken: boolean,
): Resolution {
  const resolved = [...steps];
  const orders: Order[] = [];
  let selection = selected;
  for (const [at, step] of steps.entries()) {
    const values = new Map(step.values);
    const hasShifted = orders.some(shiftsWords);
    resolved[at] = { run: step.run, values };
    for (const [slot, value] of step.values) {
      if (!WORD_SLOT_NAMES.includes(slot)) continue;
      const isNumber = /^\d/.test(value);
      if (value === 'selection' && slot === 'word' && (hasShifted || selection === null)) {
        values.delete(slot);
        continue;
      }
      if (hasShifted && !isNumber)
        return refuse('The words have moved by then. Name them by number, or pause first.');
      let candidates = hasShifted ? [] : findWords(value, scene.sentence, selection);
      if (candidates[0] && isNumber && isSpoken && slot === 'word')
        candidates = withHomophones(candidates[0], step, scene);
      if (candidates.length > 1)
        return { ok: true, steps: resolved, orders, ambiguity: { step: at, slot, candidates } };
      const [word] = candidates;
      if (!word && !isNumber)
        return refuse('There is no such word here. Select one first, or say its number.');
      const whole =
        slot === 'token' && word?.kind === 'word' ? scene.sentence.multiwordTokenOf(word) : undefined;
      values.set(slot, (whole ?? word)?.id ?? value);
    }
    const parsed = parseOrders(fillCommand(step.run, values));
    if (!parsed.ok) return parsed;
    orders.push(...parsed.orders);
    for (const order of parsed.orders) if (order.kind === 'select') selection = order.word;
  }
  return { ok: true, steps: resolved, orders };
}
