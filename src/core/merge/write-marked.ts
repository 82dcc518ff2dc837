import { diffArrays } from 'diff';
import { columnsOf, lineEndOf, terminated } from '#core/conllu';
import type { Columns } from '#core/model';
import { eachVersion, type MergeVersion, type Three, VERSIONS } from './conflict.js';
import { mergeSentence, type SentenceMerge } from './merge-sentence.js';
import type { MergedSentence, TreebankMerge } from './merge-treebanks.js';

export interface MarkerOptions {
  /** How many characters a marker has: 7 or more. */
  readonly size?: number;
  readonly labels?: Partial<Three<string>>;
}

export const MARKER_SIZE = 7;

export const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n|\n|\r)|[^\r\n]+/g) ?? [];

/** The merged file with git's markers round the lines in conflict: in the diff3 style wherever there is a base. */
export function writeMarked(
  { header, sentences, orders }: TreebankMerge,
  options: MarkerOptions = {},
): string {
  const { size = MARKER_SIZE, labels = {} } = options;
  const columns = columnsOf(header);
  const hunk = (texts: Three<string>, hasBase: boolean): string => {
    if (texts.ours === texts.theirs) return texts.ours;
    const lineEnd = lineEndOf(texts.ours + texts.theirs);
    const marker = (sign: string, version?: MergeVersion): string =>
      sign.repeat(size) +
      (version ? ` ${(labels[version] ?? version).replace(/[\r\n]/g, ' ')}` : '') +
      lineEnd;
    const base = hasBase ? marker('|', 'base') + texts.base : '';
    return marker('<', 'ours') + texts.ours + base + marker('=') + texts.theirs + marker('>', 'theirs');
  };
  const mark = (sentence: MergedSentence): string => {
    const { text, versions } = sentence;
    const outcomes = faithfulOutcomes(sentence, columns);
    if (!outcomes) return text ?? '';
    const texts = eachVersion((version) => (outcomes[version] === null ? '' : terminated(outcomes[version])));
    const hasBase = typeof versions.base === 'string';
    const lines = eachVersion((v) => linesOf(v === 'base' && !hasBase ? texts.ours : texts[v]));
    return stretches(lines)
      .map((stretch) => hunk(stretch, hasBase))
      .join('');
  };
  if (!orders) return header + sentences.map(mark).join('');

  const isDisputed = (_: unknown, at: number): boolean =>
    VERSIONS.some((version) => orders[version][at] !== at);
  const [start, end] = [sentences.findIndex(isDisputed), sentences.findLastIndex(isDisputed) + 1];
  const middle = eachVersion((version) =>
    orders[version]
      .slice(start, end)
      .map((at) => {
        const sentence = sentences[at];
        if (!sentence || (version === 'base' && !sentence.versions.base)) return '';
        const outcomes = faithfulOutcomes(sentence, columns);
        return (outcomes ? outcomes[version] : sentence.text) ?? '';
      })
      .join(''),
  );
  const hasBase = sentences.some(({ versions }) => versions.base !== undefined);
  const [before, after] = [sentences.slice(0, start), sentences.slice(end)].map((part) =>
    part.map(mark).join(''),
  );
  return `${header}${before}${hunk(middle, hasBase)}${after}`;
}

/**
 * Texts that give the sentence's conflicts when they are merged again. As a rule these are its outcomes. But a conflict
 * may rest on a change that is in all of them, such as a new word under a deleted one, and then more must be shown.
 */
function faithfulOutcomes(sentence: MergedSentence, columns: Columns): Three<string | null> | undefined {
  const { outcomes, versions } = sentence;
  const { base } = versions;
  if (!outcomes || !base) return outcomes;
  const fieldsOf = (merge: SentenceMerge): string =>
    merge.conflicts
      .map(({ field }) => field)
      .sort()
      .join();
  const isFaithful = (texts: Three<string | null>): boolean =>
    fieldsOf(mergeSentence(texts, columns)) === fieldsOf(sentence);
  return [outcomes, { ...outcomes, base }, { ...versions, base }].find(isFaithful) ?? outcomes;
}

/** Versions that differ in more lines than this are shown whole, as comparing them would take too long. */
const MOST_CHANGED_LINES = 2000;

/** Cuts three texts at each line that all of them have. */
function stretches(lines: Three<string[]>): Three<string>[] {
  const [inBase, inTheirs] = [commonLines(lines.ours, lines.base), commonLines(lines.ours, lines.theirs)];
  const found: Three<string>[] = [];
  let from = eachVersion(() => 0);
  const cut = (to: Three<number>): void => {
    found.push(eachVersion((version) => lines[version].slice(from[version], to[version]).join('')));
    from = to;
  };
  for (const [ours, theirs] of inTheirs) {
    const base = inBase.get(ours);
    if (base === undefined) continue;
    cut({ base, ours, theirs });
    cut({ base: base + 1, ours: ours + 1, theirs: theirs + 1 });
  }
  cut(eachVersion((version) => lines[version].length));
  // A change of the base alone gets no markers of its own, yet whoever reads them needs the whole base.
  if (!found.some(({ base, ours, theirs }) => ours === theirs && base !== ours)) return found;
  const differs = ({ base, ours, theirs }: Three<string>): boolean => base !== ours || ours !== theirs;
  const [start, end] = [found.findIndex(differs), found.findLastIndex(differs) + 1];
  const whole = eachVersion((version) =>
    found
      .slice(start, end)
      .map((stretch) => stretch[version])
      .join(''),
  );
  return found.toSpliced(start, end - start, whole);
}

function commonLines(first: string[], second: string[]): Map<number, number> {
  const pairs = new Map<number, number>();
  let [i, j] = [0, 0];
  for (const { added, removed, count } of diffArrays(first, second, { maxEditLength: MOST_CHANGED_LINES }) ??
    []) {
    for (let step = 0; !added && !removed && step < count; step++) pairs.set(i + step, j + step);
    if (!added) i += count;
    if (!removed) j += count;
  }
  return pairs;
}
