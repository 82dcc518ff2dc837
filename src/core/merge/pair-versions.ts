import { sentenceIdOf } from '#core/conllu';
import type { Columns } from '#core/model';
import { type Evidence, matchByEvidence, type SentenceMatch } from './match-sentences.js';
import { countShared, formsBeyond, formsOf } from './wording.js';

/** The sentences of one version, with what is read of them only where their texts do not settle the matter. */
export class Outlines {
  readonly #forms = new Map<number, string[]>();

  constructor(
    readonly texts: readonly string[],
    private readonly columns: Columns,
  ) {}

  id(at: number): string | null {
    return sentenceIdOf(this.texts[at] ?? '') ?? null;
  }

  forms(at: number | undefined): string[] {
    if (at === undefined) return [];
    const forms = this.#forms.get(at) ?? formsOf(this.texts[at] ?? '', this.columns);
    this.#forms.set(at, forms);
    return forms;
  }
}

/** A gap with more pairs of sentences than this is not searched for similar ones. */
const MOST_PAIRS = 10_000;

/** For each sentence of a side, the one of the base that it is a version of. Words outweigh ids, which may have shifted. */
export function matchVersions(base: Outlines, side: Outlines): (SentenceMatch | undefined)[] {
  const by = (valueOf: (version: Outlines, at: number) => string | null): Evidence => [
    (at) => valueOf(base, at),
    (at) => valueOf(side, at),
  ];
  const text = by((version, at) => version.texts[at] ?? null);
  const words = by((version, at) => version.forms(at).join(''));
  const idAndWords = by((version, at) => `${version.id(at)}\n${version.forms(at).join('')}`);
  const isAlike = (known: number, at: number): boolean => {
    const [a, b] = [base.forms(known), side.forms(at)];
    return 2 * countShared(a, b) > Math.max(a.length, b.length);
  };
  const id = by((version, at) => version.id(at));
  const mayReplace = (known: number, at: number): boolean =>
    base.id(known) === null || side.id(at) === null || base.id(known) === side.id(at) || isAlike(known, at);
  return matchByEvidence(base.texts.length, side.texts.length, {
    anywhere: [text, idAndWords, words, id],
    inStep: words,
    inGap: [text, words],
    pairRest(known, wanted) {
      const isEven = known.length === wanted.length;
      if (isEven && wanted.every((at, place) => isAlike(known[place] ?? -1, at))) return known;
      const left = new Set(known.length * wanted.length > MOST_PAIRS ? [] : known);
      const similar = wanted.map((at) => [...left].find((other) => isAlike(other, at) && left.delete(other)));
      if (!isEven || similar.some((other, place) => other !== undefined && other !== known[place]))
        return similar;
      return known.map((other, place) => (mayReplace(other, wanted[place] ?? -1) ? other : undefined));
    },
  });
}

/** A sentence of the base, of a side, or of both. */
export interface Change {
  readonly known?: number;
  readonly at?: number;
}

/** How many changed sentences back the words that a sentence gained or lost are looked for. */
const REACH = 8;

/** Pairs of neighbouring sentences between which a side moved words, as splitting and joining do. */
export function findRecuts(
  base: Outlines,
  side: Outlines,
  matches: readonly (SentenceMatch | undefined)[],
): [Change, Change][] {
  const recuts: [Change, Change][] = [];
  let run: { change: Change; lost: string[]; gained: string[] }[] = [];
  const isPassed = (lost: string[], gained: string[]): boolean =>
    2 * countShared(lost, gained) >= Math.max(1, Math.min(lost.length, gained.length));
  const visit = (change: Change): void => {
    const { known, at } = change;
    const isSame = base.texts[known ?? -1] === side.texts[at ?? -1];
    const [before, after] = isSame ? [[], []] : [base.forms(known), side.forms(at)];
    const [lost, gained] = [formsBeyond(before, after), formsBeyond(after, before)];
    if (lost.length + gained.length === 0) return void (run = []);
    for (const earlier of run.slice(-REACH)) {
      if (isPassed(earlier.lost, gained) || isPassed(lost, earlier.gained))
        recuts.push([earlier.change, change]);
    }
    run.push({ change, lost, gained });
  };
  const kept = new Set(matches.map((match) => match?.known));
  let next = 0;
  const visitDeleted = (end: number): void => {
    for (; next < end; next++) if (!kept.has(next)) visit({ known: next });
  };
  matches.forEach((match, at) => {
    if (match && !match.hasMoved) visitDeleted(match.known);
    visit({ known: match?.known, at });
  });
  visitDeleted(base.texts.length);
  return recuts;
}
