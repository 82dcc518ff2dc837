import { sum, sumBy } from '#core/common';
import { type Sentence, TIME_KEYS, UNSET } from '#core/model';
import { projectKeys } from './span-layers.js';

/** What one token has for each key of a layer. */
export type Values = readonly (string | undefined)[];

/** Values that divide and join with a word. Each method gives undefined where the result cannot be told. */
export interface ValueLayer {
  readonly keys: readonly string[];
  /** The field that it spells in another way, if any. */
  readonly spells?: 'form' | 'lemma';
  /** A multiword token bears it in place of its words, or may bear it. */
  readonly onToken?: 'instead' | 'too';
  divide(values: Values, whole: string, parts: readonly string[]): Values[] | undefined;
  join(values: readonly Values[], whole: string, parts: readonly string[]): Values | undefined;
}

const lengthOf = (text: string): number => [...text].length;

/** Shares a stretch out by the lengths of the forms. */
function divideStretch([begin, end]: Values, parts: readonly string[]): Values[] {
  const [from, until] = [Number(begin || NaN), Number(end || NaN)];
  const lengths = parts.map(lengthOf);
  const edgeAt = (place: number): string | undefined => {
    if (place === 0 || place === parts.length) return place === 0 ? begin : end;
    const cut = Math.round(from + ((until - from) * sum(lengths.slice(0, place))) / sum(lengths));
    return Number.isFinite(cut) ? `${cut}` : undefined;
  };
  return parts.map((_, place) => [edgeAt(place), edgeAt(place + 1)]);
}

const joinStretches = (values: readonly Values[]): Values => [
  values.find(([begin]) => begin !== undefined)?.[0],
  values.findLast(([, end]) => end !== undefined)?.[1],
];

/** Where the parts are found in the form, each has its own characters, without the spaces between. */
function divideOffsets(values: Values, whole: string, parts: readonly string[]): Values[] {
  const [begin = NaN, end = NaN] = values.map((value) => Number(value || NaN));
  let at = 0;
  const found = parts.flatMap((part) => {
    const start = whole.indexOf(part, at);
    if (start < 0) return [];
    at = start + part.length;
    return [[start, at].map((edge) => `${begin + lengthOf(whole.slice(0, edge))}`)];
  });
  return found.length === parts.length && end - begin === lengthOf(whole)
    ? found
    : divideStretch(values, parts);
}

/** `5:13`, in characters of the source text. */
function offsetLayer(key: string): ValueLayer {
  const edgesOf = ([value]: Values): Values => /^(\d+):(\d+)$/.exec(value ?? '')?.slice(1) ?? [];
  return {
    keys: [key],
    onToken: 'instead',
    divide: (values, whole, parts) =>
      edgesOf(values).length > 0
        ? divideOffsets(edgesOf(values), whole, parts).map((edges) => [edges.join(':')])
        : undefined,
    join(values) {
      const edges = joinStretches(values.map(edgesOf));
      return edges.includes(undefined) ? undefined : [edges.join(':')];
    },
  };
}

/** A form or a lemma in other letters. It divides only at spaces, and at parts that have no letters. */
function spellingLayer(key: string, spells: 'form' | 'lemma'): ValueLayer {
  const isWord = (part: string | undefined): boolean => /\p{L}/u.test(part ?? '');
  return {
    keys: [key],
    spells,
    divide([value = ''], whole, parts) {
      // The first part keeps the lemma.
      if (spells === 'lemma') return parts.map((_, at) => [at === 0 ? value : undefined]);
      if (value === whole) return parts.map((part) => [part]);
      const patterns = parts.map((part, at) => {
        const gap = at === 0 ? '' : isWord(part) && isWord(parts[at - 1]) ? ' ' : ' ?';
        const literal = part.replace(/[^\p{N}\s]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
        return `${gap}(${isWord(part) ? "[\\p{L}\\p{M}\\p{N}'’]+" : literal})`;
      });
      const pieces = new RegExp(`^${patterns.join('')}$`, 'u').exec(value);
      return pieces?.slice(1).map((piece) => [piece]);
    },
    join(values, whole, parts) {
      const isGiven = (_: unknown, at: number): boolean => spells === 'form' || parts[at] !== UNSET;
      const glue = ['', ' '].find((each) => parts.filter(isGiven).join(each) === whole);
      const pieces = values
        .map(([value], at) => value ?? (isWord(parts[at]) ? undefined : parts[at]))
        .filter(isGiven);
      return glue === undefined || pieces.includes(undefined) ? undefined : [pieces.join(glue)];
    },
  };
}

const BOUNDARY = /[-=]/;

/** The stretches of a segmentation that spell each part. */
function cutSegmentation(segmentation: string, parts: readonly string[]): string[] | undefined {
  let at = 0;
  const pieces = parts.map((part) => {
    let start: number | undefined;
    for (const letter of part) {
      while (BOUNDARY.test(segmentation[at] ?? '') && segmentation[at] !== letter) at++;
      if (!segmentation.startsWith(letter, at)) at = Infinity;
      start ??= at;
      at += letter.length;
    }
    return segmentation.slice(start, at);
  });
  return at === segmentation.length ? pieces : undefined;
}

const hyphenated = (pieces: readonly string[]): string =>
  pieces.reduce((text, piece) => text + (BOUNDARY.test(`${text.at(-1)}${piece[0]}`) ? '' : '-') + piece);

/** A word's morphemes and their glosses, with `-` or `=` between them. */
const MORPHEME_LAYER: ValueLayer = {
  keys: ['MSeg', 'MGloss'],
  spells: 'form',
  divide([segmentation = '', gloss], _, parts) {
    const pieces = cutSegmentation(segmentation, parts);
    if (gloss === undefined) return pieces?.map((piece) => [piece, undefined]);
    const countOf = (text: string): number => text.split(BOUNDARY).filter(Boolean).length;
    const glosses = gloss.split(/(?=[-=])/);
    if (!pieces || sumBy(pieces, countOf) !== glosses.length) return undefined;
    return pieces.map((piece) => [
      piece,
      glosses.splice(0, countOf(piece)).join('').replace(/^[-=]/, '') || undefined,
    ]);
  },
  join(values, _, parts) {
    const glosses = values.flatMap(([, gloss]) => gloss ?? []);
    if (glosses.length > 0 && glosses.length < parts.length) return undefined;
    const segmentation = hyphenated(parts.map((part, at) => values[at]?.[0] ?? part));
    return [segmentation, glosses.length > 0 ? hyphenated(glosses) : undefined];
  },
};

const VALUE_LAYERS: readonly ValueLayer[] = [
  {
    keys: [TIME_KEYS.beginMs, TIME_KEYS.endMs],
    onToken: 'too',
    divide: (values, _, parts) => divideStretch(values, parts),
    join: joinStretches,
  },
  offsetLayer('TokenRange'),
  { keys: ['start_char', 'end_char'], onToken: 'instead', divide: divideOffsets, join: joinStretches },
  spellingLayer('Translit', 'form'),
  spellingLayer('LTranslit', 'lemma'),
  MORPHEME_LAYER,
];

export function valueLayersOf(sentence: Sentence): ValueLayer[] {
  return [
    ...VALUE_LAYERS.filter(({ keys }) => !keys.some((key) => Object.hasOwn(sentence.projectLayers, key))),
    ...projectKeys(sentence, 'offsets').map(offsetLayer),
    ...projectKeys(sentence, 'form').map((key) => spellingLayer(key, 'form')),
    ...projectKeys(sentence, 'lemma').map((key) => spellingLayer(key, 'lemma')),
  ];
}
