import { groupBy, UserError } from '#core/common';
import { byTime, type Interval, type Tier } from './tier.js';
import { oneLine } from './transcript.js';

/** What one speaker says, in order of time and without pauses. Any of the lists may be empty. */
export interface Voice {
  readonly speaker: string;
  readonly sentences: readonly Interval[];
  readonly words: readonly Interval[];
  readonly phones: readonly Interval[];
  readonly tiers: readonly Tier[];
}

const named = (names: string): RegExp => new RegExp(`(?<!\\p{L})(${names})(?!\\p{L})`, 'iu');

const WORDS = named('words?|wd|mots?|tokens?|w[oö]rt(er)?|palabras?|ort(-mau)?');
const PHONES = named('phon(e|[eè]me)?s?|segments?|mau');
const SENTENCES = named('sentences?|phrases?|utterances?|transcript(ion)?|te?xt?e?|ortho|ipus?');
const COMMENTARY = /marker|comment|notes?\b|gloss|translat|traduc|gesture|syll|\bpos\b|\bft\b|lemma/i;
const PAUSE = /^(|sp|sil|<sil>|<eps>|<p:>|_|#)$/;

/** The labelled intervals of some tiers. Words that share a point are parted again. */
function spoken(tiers: readonly Tier[]): Interval[] {
  const labelled = tiers.flatMap(({ kind, intervals }) =>
    intervals.flatMap((interval) => {
      const label = oneLine(interval.text);
      return (kind === 'points' ? label.split(' ') : [label]).map((text) => ({ ...interval, text }));
    }),
  );
  return labelled.filter(({ text }) => !PAUSE.test(text)).sort(byTime);
}

/** `L1` for `L1 - words (overlap 1)`, `words@L1` and `L1 phones`. */
function groupOf({ name }: Tier): string {
  const bare = name.replace(/ \((overlap \d+|points)\)$/, '');
  const prefix = /^(.*) - (words|phones|sentences)$/.exec(bare)?.[1];
  const role = [WORDS, PHONES, SENTENCES].find((pattern) => pattern.test(bare)) ?? /$/;
  return prefix ?? oneLine(bare.replace(role, '').replace(/^[\s"@_:()-]+|[\s"@_:()-]+$/g, ''));
}

function voiceOfWords(group: string, wordTiers: readonly Tier[], tiers: readonly Tier[]): Voice {
  const beside = (role: RegExp): Tier[] =>
    tiers.filter(
      (tier) =>
        tier.kind === 'intervals' &&
        !wordTiers.includes(tier) &&
        role.test(tier.name) &&
        groupOf(tier) === group,
    );
  const parent = tiers.find(({ name }) => name === wordTiers[0]?.parent);
  const sentenceTiers = parent ? [parent] : beside(SENTENCES).slice(0, 1);
  const phoneTiers = beside(PHONES);
  return {
    speaker: wordTiers[0]?.speaker ?? (parent ? (parent.speaker ?? '') : group.replace(/ ?#\d+$/, '')),
    sentences: spoken(sentenceTiers),
    words: spoken(wordTiers),
    phones: spoken(phoneTiers),
    tiers: [...wordTiers, ...sentenceTiers, ...phoneTiers],
  };
}

/** A tier whose name does not say what it holds has sentences if a good part of its labels have several words. */
function voiceOfTier(tier: Tier, speaker: string): Voice {
  const intervals = spoken([tier]);
  const phrases = intervals.filter(({ text }) => / |[\p{sc=Han}\p{sc=Hiragana}\p{sc=Thai}]{5}/u.test(text));
  const hasSentences = SENTENCES.test(tier.name) || phrases.length > intervals.length / 4;
  const [sentences, words] = hasSentences ? [intervals, []] : [[], intervals];
  return { speaker: tier.speaker ?? speaker, sentences, words, phones: [], tiers: [tier] };
}

/** The tiers that pass each test in turn; a test that none passes is skipped. */
function preferring(tiers: readonly Tier[], ...tests: ((tier: Tier) => boolean)[]): readonly Tier[] {
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), tiers);
}

function voicesOfWordTiers(wordTiers: readonly Tier[], tiers: readonly Tier[]): Voice[] {
  // In ELAN several tiers may divide one parent into words; the first stands for them.
  const isRival = (tier: Tier): boolean => {
    const first = wordTiers.find(({ parent }) => parent !== undefined && parent === tier.parent);
    return first !== undefined && groupOf(first) !== groupOf(tier);
  };
  const groups = groupBy(
    wordTiers.filter((tier) => !isRival(tier)),
    groupOf,
  );
  const voices = [...groups].map(([group, own]) => voiceOfWords(group, own, tiers));
  const used = new Set(voices.flatMap((voice) => voice.tiers));
  const wordless = tiers.filter((tier) => !used.has(tier) && /(^| - )sentences$/.test(tier.name));
  return [...voices, ...wordless.map((tier) => voiceOfTier(tier, groupOf(tier).replace(/ ?#\d+$/, '')))];
}

/** Finds the transcript among tiers: those with the chosen name, else those named as words, else the likeliest. */
export function findVoices(allTiers: readonly Tier[], chosenName?: string): Voice[] {
  const tiers = allTiers.filter((tier) => spoken([tier]).length > 0);
  const chosen = tiers.filter(({ name }) => chosenName === undefined || name === chosenName);
  if (chosenName !== undefined && chosen.length === 0) {
    const values = { name: chosenName, names: tiers.map(({ name }) => `"${name}"`).join(', ') };
    throw new UserError('No tier with labels is named "{{name}}". There are: {{names}}.', values);
  }
  const wordTiers = chosen.filter(
    ({ name }) => WORDS.test(name) && !COMMENTARY.test(name.replace(/.* - /, '')),
  );
  if (wordTiers.length > 0) return voicesOfWordTiers(wordTiers, tiers);
  const likeliest = preferring(
    chosen,
    ({ kind }) => kind === 'intervals',
    ({ name }) => !COMMENTARY.test(name),
    ({ name }) => !PHONES.test(name),
    ({ parent }) => parent === undefined,
    ({ speaker }) => speaker !== undefined,
    ({ name }) => SENTENCES.test(name),
  );
  return likeliest.map((tier) => voiceOfTier(tier, likeliest.length > 1 ? groupOf(tier) : ''));
}
