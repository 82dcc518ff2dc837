import { quoteIfNeeded } from '#core/commands';
import { type Refusal, refuse } from '#core/common';
import type { Token } from '#core/model';
import type { Capture } from './grammar/match.js';
import { fillCommand, slotNames } from './grammar/pattern.js';
import type { SaidWord } from './grammar/said.js';
import { changesSpans, type Order, parseOrders, shiftsWords } from './orders.js';
import type { Scene } from './scene.js';
import type { Meaning } from './slots/slot.js';
import { entityAt } from './slots/span-slots.js';
import {
  findWords,
  homophonesOf,
  numberLike,
  UNSAID,
  WORD_SLOT_NAMES,
  wordsCalledThis,
} from './slots/word-slots.js';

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

const isNumber = (value: string): boolean => /^\d/.test(value);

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
  const place = (slot === 'head' ? ['head', 'antecedent', 'end', 'other', ...WORD_SLOT_NAMES] : [slot]).find(
    (name) => places.includes(name ?? ''),
  );
  return place && value ? { run, values: new Map(values).set(place, value) } : undefined;
}

/** The tag or relation that a step gives its word, and whether it does nothing else. */
interface Labelling {
  readonly label: string | undefined;
  readonly isAlone: boolean;
}

/**
 * The words that a spoken name means. "Attach four to nine as case" is about the word "for", unless word 4 could
 * be a case marker too; with any other label "for" is taken for "four".
 */
function withHomophones(value: string, found: Token[], { label, isAlone }: Labelling, scene: Scene): Token[] {
  const [word] = found;
  const isFunctional = FUNCTION_LABELS.includes(label ?? '');
  if (value.startsWith('=')) {
    const number = isFunctional ? undefined : numberLike(found, scene);
    return number ? [number] : found;
  }
  if (!word || !isNumber(value) || !isFunctional) return found;
  if ([word.upos, word.deprel].some((own) => FUNCTION_LABELS.includes(own))) return found;
  const homophones = homophonesOf(word.id, scene);
  // A label that "for" has already is no sign that "for" was meant.
  const isNews = !isAlone || homophones.some(({ upos, deprel }) => upos !== label && deprel !== label);
  return homophones.length > 0 && isNews && word.upos !== '_' ? homophones : [word, ...homophones];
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
      let candidates = hasShifted ? [] : findWords(value, scene.sentence, selection);
      if (value === 'selection' && selection === null && !hasShifted) candidates = wordsCalledThis(scene);
      if ((value === 'selection' || value === UNSAID) && slot === 'word' && candidates.length === 0) {
        values.delete(slot);
        continue;
      }
      if (hasShifted && !isNumber(value))
        return refuse('The words have moved by then. Name them by number, or pause first.');
      const label = slot === 'word' ? (values.get('relation') ?? values.get('tag')) : undefined;
      if (isSpoken)
        candidates = withHomophones(value, candidates, { label, isAlone: !values.has('head') }, scene);
      if (candidates.length > 1)
        return { ok: true, steps: resolved, orders, ambiguity: { step: at, slot, candidates } };
      const [word] = candidates;
      if (!word && !isNumber(value))
        return refuse('There is no such word here. Select one first, or say its number.');
      const whole =
        slot === 'token' && word?.kind === 'word' ? scene.sentence.multiwordTokenOf(word) : undefined;
      values.set(slot, (whole ?? word)?.id ?? value);
    }
    const filled = new Map(values);
    const antecedent = values.get('antecedent');
    if (antecedent !== undefined) {
      if (orders.some((order) => shiftsWords(order) || changesSpans(order)))
        return refuse('The mentions may have changed by then. Name the entity by number, or pause first.');
      const entity = entityAt(scene.sentence, antecedent);
      if (entity === undefined)
        return refuse('Word {{id}} is in no mention, so it names no entity.', { id: antecedent });
      filled.set('antecedent', quoteIfNeeded(entity));
    }
    const parsed = parseOrders(fillCommand(step.run, filled));
    if (!parsed.ok) return parsed;
    orders.push(...parsed.orders);
    for (const order of parsed.orders) if (order.kind === 'select') selection = order.word;
  }
  return { ok: true, steps: resolved, orders };
}
