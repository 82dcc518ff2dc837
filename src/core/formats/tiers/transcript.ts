import { segmentSentences, segmentWords, type Span } from '#core/edits';
import { Sentence, Word } from '#core/model';

/** A transcriber's note of a sound or a doubtful word, such as `<laugh>` or `[inaudible]`. */
export const EVENT = /<[\p{L}_:-]+>|\[[\p{L}_:-]+\]|\{[\p{L}_:-]+\}/u;

/** A label on one line, as a CoNLL-U field or comment needs it. */
export function oneLine(label: string): string {
  return label.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** The tokens of a stretch of text. An event is one token. */
export function tokenSpans(text: string, { start, end }: Span, language?: string): Span[] {
  const spans: Span[] = [];
  let from = start;
  for (const { 0: event, index } of text.slice(start, end).matchAll(new RegExp(EVENT, 'gu'))) {
    spans.push(...segmentWords(text, { start: from, end: start + index }, language));
    from = start + index + event.length;
    spans.push({ start: start + index, end: from });
  }
  return [...spans, ...segmentWords(text, { start: from, end }, language)];
}

export function sentenceOfSpans(text: string, spans: readonly Span[]): Sentence {
  const sentence = new Sentence();
  sentence.setRows(
    spans.map(({ start, end }, place) => {
      const word = new Word(text.slice(start, end));
      word.spaceAfter = spans[place + 1]?.start !== end;
      return word;
    }),
  );
  // It is set now so that it stands first.
  sentence.setMeta('sent_id', '1');
  sentence.setMeta('text', text);
  return sentence;
}

export function numberSentences(sentences: Sentence[]): Sentence[] {
  sentences.forEach((sentence, place) => sentence.setMeta('sent_id', `${place + 1}`));
  return sentences;
}

/** The sentences of a plain transcript. A line break ends one, since transcripts seldom have full stops. */
export function readTranscript(transcript: string, language?: string): Sentence[] {
  const lines = transcript.split(/[\r\n\u2028\u2029]+/).map(oneLine);
  const texts = lines.flatMap((line) =>
    segmentSentences(line, { language }).map(({ start, end }) => line.slice(start, end)),
  );
  return numberSentences(
    texts.map((text) => sentenceOfSpans(text, tokenSpans(text, { start: 0, end: text.length }, language))),
  );
}
