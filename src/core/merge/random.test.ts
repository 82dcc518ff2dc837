import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readConllu } from '#core/conllu';
import { findFaults } from '#core/model';
import { merge, mergeMarked } from './testing/merging.js';
import { versions } from './testing/random-versions.js';
import { writeMarked } from './write-marked.js';

const SEEDED = { seed: 20_261_224, numRuns: 150 };

const check = (holds: (base: string, ours: string, theirs: string) => void) => () =>
  fc.assert(
    fc.property(versions, ([base, ours, theirs]) => holds(base, ours, theirs)),
    SEEDED,
  );

const annotationOf = (text: string) =>
  [...readConllu(text)].map(({ comments, tokens }) => [
    comments.map((comment) => comment.text).sort(),
    tokens.map(({ source }) => source.text),
  ]);

const disputes = ({ conflicts }, [first, second] = ['ours', 'theirs']) =>
  conflicts.map(({ field, key, readings }) => [field, key, readings[first], readings[second]].join()).sort();

test(
  'a side equal to the base gives the other side',
  check((base, ours) => {
    expect(merge(base, ours, base)).toMatchObject({ text: ours, conflicts: [] });
    expect(merge(base, base, ours)).toMatchObject({ text: ours, conflicts: [] });
    expect(merge(base, ours, ours)).toMatchObject({ text: ours, conflicts: [] });
  }),
);

test(
  'swapping the sides gives the same annotation and conflicts',
  check((base, ours, theirs) => {
    expect(disputes(merge(base, theirs, ours), ['theirs', 'ours'])).toEqual(
      disputes(merge(base, ours, theirs)),
    );
    const swapped = merge(base, theirs, ours, { rest: 'theirs' });
    expect(annotationOf(swapped.text)).toEqual(annotationOf(merge(base, ours, theirs).text));
  }),
);

test(
  'however conflicts are settled, with a base or without, the trees are sound',
  check((base, ours, theirs) => {
    const flaws = (text: string) =>
      [...readConllu(text)].flatMap((sentence) => [
        ...findFaults(sentence),
        ...sentence.words.filter(({ head }) => head?.kind === 'root').slice(1),
      ]);
    fc.pre(flaws(ours).length + flaws(theirs).length === 0);
    for (const known of [base, undefined]) {
      const ids = merge(known, ours, theirs).conflicts.map(({ id }) => id);
      const mixed = Object.fromEntries(ids.map((id, at) => [id, at % 2 ? 'ours' : 'theirs']));
      for (const choices of [{ rest: 'ours' }, { rest: 'theirs' }, mixed]) {
        expect(flaws(merge(known, ours, theirs, choices).text)).toEqual([]);
      }
    }
  }),
);

test(
  'without a base, all of one side is that side',
  check((_, ours, theirs) => {
    expect(annotationOf(merge(undefined, ours, theirs, { rest: 'theirs' }).text)).toEqual(
      annotationOf(theirs),
    );
  }),
);

/** How often each form, lemma, tag, feature and gloss occurs. */
function census(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { form, lemma, upos, feats, misc } of [...readConllu(text)].flatMap(({ words }) => words)) {
    const gloss = misc.split('|').filter((item) => item.startsWith('Gloss'));
    for (const fact of [`form ${form}`, `lemma ${lemma}`, `tag ${upos}`, ...feats.split('|'), ...gloss]) {
      counts.set(fact, (counts.get(fact) ?? 0) + 1);
    }
  }
  return counts;
}

test(
  'no change of either side vanishes without a conflict, and nothing is doubled',
  check((base, ours, theirs) => {
    const { text, conflicts } = merge(base, ours, theirs);
    if (conflicts.length > 0) return;
    const [old, first, second, merged] = [base, ours, theirs, text].map(census);
    for (const fact of new Set([...old.keys(), ...first.keys(), ...second.keys()])) {
      const [a, b, result] = [first, second, merged].map(
        (each) => (each.get(fact) ?? 0) - (old.get(fact) ?? 0),
      );
      if (a === 0 || b === 0) expect(result, fact).toBe(a + b);
    }
  }),
);

test(
  'marked output, read and merged again, has the same conflicts',
  check((base, ours, theirs) => {
    const merged = merge(base, ours, theirs);
    fc.pre(merged.conflicts.length > 0);
    const fields = ({ conflicts }) => conflicts.map(({ field }) => field).sort();
    const again = mergeMarked(writeMarked(merged));
    expect(again.text.trimEnd()).toBe(merged.text.trimEnd());
    expect(fields(again)).toEqual(fields(merged));
  }),
);
