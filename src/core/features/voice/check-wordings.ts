import { type Message, message, UserError } from '#core/common';
import { readPronunciation, type SpeechLanguage } from '#core/features/speech';
import { type Expansion, NOTHING, words } from './grammar/expansion.js';
import { matchWords } from './grammar/match.js';
import { fillCommand, readPattern, slotNames } from './grammar/pattern.js';
import { parseOrders } from './orders.js';
import type { CustomWordings } from './scene.js';
import { labelField } from './slots/label-slots.js';

/** The slots that a user's phrase may have, each with a value on which its commands are tried. */
const SLOT_SAMPLES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    word: '1',
    head: '2',
    other: '3',
    relation: 'obj',
    tag: 'NOUN',
    feature: 'Number=Plur',
    text: '"x"',
    letters: '"x"',
    number: '1',
  }),
);

/** What is wrong with a user's phrase, if anything. A faulty one is left out of the grammar. */
export function faultOfPhrase({ say, means }: CustomWordings['phrases'][number]): Message | undefined {
  const isLabel = labelField(means) !== undefined;
  const slot = (name: string): Expansion | undefined => {
    if (isLabel || !SLOT_SAMPLES.has(name.replace(/^word\?$/, 'word'))) return undefined;
    return name.endsWith('?') ? NOTHING : words(name);
  };
  try {
    if (matchWords(readPattern(say, slot), []).length > 0)
      return message('A phrase needs a word that is always said.');
  } catch (error) {
    if (error instanceof UserError) return error.detail;
    throw error;
  }
  if (isLabel) return undefined;
  const unsaid = slotNames(means).find((name) => !slotNames(say).includes(name));
  if (unsaid)
    return message('The commands use {{slot}}, which the phrase does not have.', { slot: `{${unsaid}}` });
  const parsed = parseOrders(fillCommand(means, SLOT_SAMPLES));
  if (!parsed.ok) return parsed.reason;
  return parsed.orders.length > 0
    ? undefined
    : message('Write what the phrase means: commands, or a tag, relation or feature.');
}

/** The phones of `/ˈkɒpjʊlə/` or `K AA P Y AH L AH`; undefined for plain words that sound like the word. */
export function readPhonetic(
  sounds: string,
  language: SpeechLanguage,
): ReturnType<typeof readPronunciation> | undefined {
  const read = readPronunciation(sounds, language);
  const isPhones = read.phones.join(' ') === sounds.replace(/\d/g, '').trim() && read.unknown.length === 0;
  return isPhones || /^\s*[/[]|^[A-Z\d]{1,3}( [A-Z\d]{1,3})+$/.test(sounds) ? read : undefined;
}

export function faultOfPronunciation(
  { word, sounds }: CustomWordings['pronunciations'][number],
  language: SpeechLanguage,
): Message | undefined {
  if (!/^\S+$/.test(word.trim()) || !/\p{L}/u.test(sounds))
    return message('Write one word, and how it sounds.');
  const [sound] = readPhonetic(sounds, language)?.unknown ?? [];
  return sound ? message('The speech model has no sound “{{sound}}”.', { sound }) : undefined;
}
