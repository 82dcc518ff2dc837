import { UNIVERSAL_TAGS } from '#core/model';
import type { TierRole } from './roles.js';

const named = (names: string): RegExp => new RegExp(`(?<!\\p{L})(?:${names})(?!\\p{L})`, 'iu');

/** What linguists and their tools call tiers. The first match counts, so that `word-gls` holds glosses. */
const NAMES: readonly (readonly [TierRole, RegExp])[] = [
  [
    'none',
    named('\\p{L}*(?:marker|gestur)\\p{L}*|gest|gestes?|gaze|syll\\p{L}*|ipa|phoneti\\p{L}+|title|hn|cf'),
  ],
  ['note', named('notes?|notas?|nt|comm?ent\\p{L}*|kommentar|cmt|lit')],
  [
    'translation',
    named('translat\\p{L}*|tradu\\p{L}+|übersetzung|перевод|terjemahan|ft\\p{L}?|free|phrase-gls'),
  ],
  ['gloss', named('glos\\p{L}*|глосс\\p{L}*|gls?|ge|mgl')],
  ['xpos', named('[ux]?pos|ps|msa|part.of.speech|word.?class|wortart|tags?')],
  ['lemma', named('lemm?a(?:s|ta)?|lemmes?|lem|лемма')],
  ['id', named('ref|reference|segnum|id')],
  ['morphemes', named('morph(?:[eè]me?)?s?|morfemas?|морф\\p{L}*|mb|mph')],
  ['words', named('words?|wd|mots?|tokens?|w[oö]rt(?:er)?|pala[bv]ras?|слов[оа]|ort(?:-mau)?')],
  ['phones', named('phon(?:e|[eè]me)?s?|segments?|mau')],
  [
    'text',
    named(
      'sentences?|phrases?|utterances?|transcript(?:ion)?|te?xt?[eo]?|orth(?:o|ography)?|ipus?|spe*ch|äußerung',
    ),
  ],
];

/** The role that a tier's name suggests. `xpos` stands for tags of any kind. */
export function roleOfName(name: string): TierRole | undefined {
  // FLEx's names end in a language code, which may spell a role, as Indonesian's `id` does.
  const withoutLanguage = name.replace(/(?<=(?:phrase|word|morph)-(?:txt|gls|pos|msa|punct))-.*/, '');
  const withoutSpeaker = withoutLanguage.replace(/(?<=.)@.*/, '').replace(/^.* - /, '');
  // `MB-Spch` is the speech of someone with these initials.
  const withoutInitials = withoutSpeaker.replace(/^\p{Lu}{2}(?!\p{L})/u, '');
  const roleOf = (text: string): TierRole | undefined => NAMES.find(([, pattern]) => pattern.test(text))?.[0];
  return roleOf(withoutInitials) ?? roleOf(withoutSpeaker);
}

/** What is left of a name without its role: `L1` of `L1 - words (overlap 1)`, `words@L1` and `L1 phones`. */
export function groupOfName(name: string, role: TierRole | undefined): string {
  const bare = name.replace(/ \((overlap \d+|points)\)$/, '');
  const pattern = NAMES.find(([each]) => each === role)?.[1] ?? /$/;
  const marked = role && (/^(.*) - (?:words|phones|sentences)$/.exec(bare) ?? /.@(.+)/.exec(bare))?.[1];
  return marked ?? bare.replace(pattern, '').replace(/^[\s"@_:()-]+|[\s"@_:()-]+$/g, '');
}

/** Tags go to UPOS only if all of them are UD's. */
export function roleOfTags(tags: readonly string[]): TierRole {
  const universal = new Set<string>(UNIVERSAL_TAGS);
  return tags.every((tag) => universal.has(tag)) ? 'upos' : 'xpos';
}
