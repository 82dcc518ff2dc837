import { UNIVERSAL_TAGS, UNSET } from '#core/model';
import { asField } from '../build.js';

/** Fields that a tag such as `<xpos:#>` names outright, where a bare tag would be taken for something else. */
const NAMED_FIELDS = ['upos', 'xpos', 'feats', 'deprel', 'deps', 'misc'] as const;
export type NamedField = (typeof NAMED_FIELDS)[number];

/** What one line of a reading says of one word. */
export interface Analysis extends Record<NamedField | 'lemma', string> {
  /** The form of a word within a multiword token. */
  form?: string;
  /** The two numbers of `#2->4`. The head is empty in `#2->`. */
  link?: { readonly self: string; readonly head: string };
  /** Traces, secondary tags and further mappings, which CoNLL-U has no field for. */
  otherTags: string[];
}

const LEMMA = /^"((?:\\.|[^\\])*?)"(?=\s|$)/s;
/** Some tools write a backslash as `"\"`. */
const UNESCAPED_LEMMA = /^"(.*?)"(?=\s|$)/s;
const TAG = /"<.{0,500}?>"(?=\s|$)|\S+/gs;
const LINK = /^#(\d+)(?:->|→)(\d*|_|\?)$/;
const NAMED = new RegExp(`^<(${NAMED_FIELDS.join('|')}):(.+)>$`, 's');
const OTHER =
  /^(?:[<"@§&£#]\S|(?:ID|R|SELECT|REMOVE|IFF|MAP|ADD|REPLACE|SUBSTITUTE|APPEND|COPY|SET[A-Z]+|ADD[A-Z-]+|REM[A-Z]+)(?:\(\S*\))?:\S)/;

export function namedTag(field: NamedField, value: string): string {
  return `<${field}:${value.replace(/[\s%<>\\]/g, encodeURIComponent)}>`;
}

/** The field and value of a tag that `namedTag` wrote. */
export function readNamedTag(tag: string): [NamedField, string] | undefined {
  const [, field, value = ''] = NAMED.exec(tag) ?? [];
  try {
    return field === undefined ? undefined : [field as NamedField, asField(decodeURIComponent(value))];
  } catch {
    return undefined;
  }
}

export function splitTags(tags: string): string[] {
  return tags.match(TAG) ?? [];
}

/** The first tag is UPOS if it is one of the 17, the next bare tag XPOS, and the remaining ones are FEATS. */
export function readAnalysis(text: string): Analysis {
  const [quoted = '', lemma = ''] = LEMMA.exec(text) ?? UNESCAPED_LEMMA.exec(text) ?? [];
  const analysis = blankAnalysis(asField(lemma.replace(/\\([\\"<])/g, '$1')));
  const tags: string[] = [];
  const named: [NamedField, string][] = [];
  for (const tag of splitTags(text.slice(quoted.length))) {
    const [, self, head = ''] = LINK.exec(tag) ?? [];
    const pair = readNamedTag(tag);
    if (self !== undefined) analysis.link ??= { self, head: head.replace(/\D/, '') };
    else if (pair) named.push(pair);
    else if (/^"<.+>"$/s.test(tag) && !analysis.form) analysis.form = asField(tag.slice(2, -2));
    else if (/^@./.test(tag) && analysis.deprel === UNSET) analysis.deprel = tag.slice(1);
    else (OTHER.test(tag) ? analysis.otherTags : tags).push(tag);
  }
  if (UNIVERSAL_TAGS.includes(tags[0] ?? '')) analysis.upos = tags.shift() ?? UNSET;
  if (tags[0]?.includes('=') === false) analysis.xpos = tags.shift() ?? UNSET;
  analysis.feats = tags.join('|') || UNSET;
  for (const [field, value] of named) analysis[field] = value;
  return analysis;
}

/** The sub-readings of a reading that is one word: each is tagged `Cmp`, and has no number of its own. */
export function compoundParts([main = '', ...parts]: readonly string[]): string[] {
  const isOfCompound = (part: string): boolean =>
    /\sCmp(?:[\s/]|$)/.test(part) &&
    [undefined, readAnalysis(main).link?.self].includes(readAnalysis(part).link?.self);
  return parts.every(isOfCompound) ? parts : [];
}

export function blankAnalysis(lemma = UNSET): Analysis {
  return {
    lemma,
    upos: UNSET,
    xpos: UNSET,
    feats: UNSET,
    deprel: UNSET,
    deps: UNSET,
    misc: UNSET,
    otherTags: [],
  };
}

/** The inverse of `readAnalysis`. */
export function writeAnalysis(analysis: Analysis): string {
  const { lemma, upos, xpos, feats, deprel, form, link, otherTags } = analysis;
  const isBare = (tag: string): boolean => /^\S+$/.test(tag) && !OTHER.test(tag);
  const features = feats.split('|');
  const isUposBare = UNIVERSAL_TAGS.includes(upos);
  const isXposBare =
    xpos !== UNSET && isBare(xpos) && !xpos.includes('=') && (isUposBare || !UNIVERSAL_TAGS.includes(xpos));
  const areFeaturesBare = features.every(isBare) && (isXposBare || features[0]?.includes('='));
  const tag = (field: NamedField, bare?: string | false): string[] =>
    analysis[field] === UNSET ? [] : [bare || namedTag(field, analysis[field])];

  return [
    `"${lemma.replace(/\\|"(?=\s)|^<(?=.*>$)/g, '\\$&')}"`,
    ...tag('upos', isUposBare && upos),
    ...tag('xpos', isXposBare && xpos),
    ...tag('feats', areFeaturesBare && features.join(' ')),
    ...(form === undefined ? [] : [`"<${form}>"`]),
    ...tag('deps'),
    ...tag('misc'),
    ...tag('deprel', !/\s/.test(deprel) && `@${deprel}`),
    ...(link ? [`#${link.self}->${link.head}`] : []),
    ...otherTags,
  ].join(' ');
}
