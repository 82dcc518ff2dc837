import { groupBy, UserError } from '#core/common';
import type { Span } from '#core/edits';
import { Comment, edgeMs, type Sentence, setTimes, type TimeSpan } from '#core/model';
import { sentenceOfSpans } from '../tiers/transcript.js';
import { itemsOf, type Ledger } from './ledger.js';
import { wordsOfPhrase } from './lines.js';
import type { Phrase, Unit } from './phrase.js';
import { locate, transcriptionSpans } from './tokens.js';
import { annotateWord, notesOf } from './word.js';

const MOST_CHARACTERS = 100_000;

export function checkUtteranceLength(text: string): void {
  if (text.length <= MOST_CHARACTERS) return;
  throw new UserError('The utterance that begins "{{start}}" has more than {{most}} characters. Divide it.', {
    start: text.slice(0, 30),
    most: MOST_CHARACTERS,
  });
}

/** An utterance's times go to its first and last word, unless its words have times of their own. */
export function setUtteranceTimes({ words }: Sentence, { beginMs, endMs }: Partial<TimeSpan>): void {
  const [first, last] = [words[0], words.at(-1)];
  if (!first || !last) return;
  if (words.some((word) => (edgeMs(word, 'beginMs') ?? Infinity) < (edgeMs(word, 'endMs') ?? 0))) return;
  if (edgeMs(first, 'beginMs') === undefined) setTimes(first, { beginMs });
  if (edgeMs(last, 'endMs') === undefined) setTimes(last, { endMs });
}

function inRow(forms: readonly string[]): Span[] {
  let end = -1;
  return forms.map((form) => ({ start: end + 1, end: (end += 1 + form.length) }));
}

/** The words are tokens as they are; what the text has between them, such as punctuation, is tokenised. */
function sentenceOfWords(text: string, placed: ReadonlyMap<Span, Unit>, ledger: Ledger): Sentence {
  let start = 0;
  const spans = [...placed.keys(), undefined].flatMap((span) => {
    const between = transcriptionSpans(text, { start, end: span?.start ?? text.length });
    start = span?.end ?? 0;
    return span ? [...between, span] : between;
  });
  const sentence = sentenceOfSpans(text, spans);
  spans.forEach((span, place) => {
    const [word, unit] = [sentence.words[place], placed.get(span)];
    if (!word || !unit) return;
    ledger.take(itemsOf(unit, 'words'));
    annotateWord(word, unit, ledger);
  });
  return sentence;
}

function describe(sentence: Sentence, phrase: Phrase, ledger: Ledger): void {
  const add = (key: string, value: string): void => {
    let free = key;
    for (let count = 2; sentence.meta(free) !== undefined; count++) free = `${key}_${count}`;
    if (value) sentence.comments.push(Comment.of(free, value));
  };
  add('sound_url', ledger.clean(phrase.soundUrl ?? ''));
  add('speaker', ledger.take(itemsOf(phrase, 'speaker')) || ledger.clean(phrase.speaker ?? ''));
  const translations = phrase.items.filter(({ tier }) => tier.role === 'translation');
  for (const [tier, items] of groupBy(translations, (item) => item.tier)) {
    add(`text_${tier.language ?? 'und'}`, ledger.take(items));
  }
  for (const [name, items] of notesOf(phrase)) add(`note${name}`, ledger.take(items));
}

/** Undefined if the phrase has neither text nor words. A text that its words do not spell is kept as a comment. */
export function sentenceOfPhrase(phrase: Phrase, ledger: Ledger): Sentence | undefined {
  const written = ledger.take(itemsOf(phrase, 'text')) || ledger.take(itemsOf(phrase, 'words'));
  const formOf = (unit: Unit): string => ledger.clean(unit.form ?? ledger.textOf(itemsOf(unit, 'words')));
  const units = wordsOfPhrase(phrase, written).filter(formOf);
  const forms = units.map(formOf);
  if (!written && units.length === 0) return undefined;
  checkUtteranceLength(written);

  const located = written ? locate(written, forms) : undefined;
  const spans = located ?? inRow(forms);
  const placed = new Map(
    units.flatMap((unit, place) => (spans[place] ? [[spans[place], unit] as const] : [])),
  );
  const sentence = sentenceOfWords(located ? written : forms.join(' '), placed, ledger);
  if (written && !located) sentence.setMeta('original_text', written);
  setUtteranceTimes(sentence, phrase.times ?? {});
  describe(sentence, phrase, ledger);
  return sentence;
}
