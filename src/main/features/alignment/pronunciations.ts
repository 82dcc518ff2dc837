import { checkPronunciation, type Lexicon, lexiconKey } from '#core/features/alignment';
import { isPunctuation, timedUnits } from '#core/formats';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import type { AudioDesk } from './desk.js';
import type { AudioTasks } from './tasks.js';

export interface PronunciationRow {
  readonly word: string;
  /** Its pronunciations between commas: as the user typed them, or else in the model's phones. */
  readonly text: string;
  readonly source: 'own' | 'guessed' | 'dictionary';
}

const MOST_GUESSES = 500;

/** The words of a sentence, then the guesses of the whole document, then the user's own. */
export async function listPronunciations(
  desk: AudioDesk,
  tasks: AudioTasks,
  key: number,
): Promise<PronunciationRow[]> {
  const { document } = desk.seatOf(key);
  const options = desk.data.options(document);
  const own = new Map(options.lexicon);
  const here = timedUnits(desk.sentenceOf(document, key))
    .map(({ text }) => text)
    .filter((text) => !isPunctuation(text));
  const guessed = new Set((await desk.timeline(document).entries()).flatMap((entry) => entry.guessed));
  const wanted = [...here, ...[...guessed].slice(0, MOST_GUESSES), ...own.keys()];
  const forms = [...new Map(wanted.map((form) => [lexiconKey(form), form])).values()];
  const said = await tasks.aligner.api.pronounce(forms, options);
  return forms.map((word, at) => {
    const typed = own.get(lexiconKey(word));
    if (typed) return { word, text: typed.join(', '), source: 'own' };
    const text = said[at]?.variants.map((phones) => phones.join(' ')).join(', ') ?? '';
    return { word, text, source: said[at]?.isGuessed ? 'guessed' : 'dictionary' };
  });
}

/** Each word gets the new pronunciations in place of its old; with none, it goes back to the dictionary or a guess. */
export function changeLexicon(desk: AudioDesk, document: OpenDocument, changes: Lexicon): void {
  const { lexicon, model } = desk.data.options(document);
  const entries = new Map(lexicon);
  for (const [word, texts] of changes) {
    for (const text of texts) checkPronunciation(word, text, model);
    if (texts.length === 0) entries.delete(lexiconKey(word));
    else entries.set(lexiconKey(word), texts);
  }
  desk.data.setOptions(document, { lexicon: [...entries] });
  desk.touch(document);
}
