import { message, Notes, UserError } from '#core/common';
import { Treebank } from '#core/conllu';
import { type Row, type Sentence, setTimes, Word } from '#core/model';
import { buildSentence } from '../build.js';
import type { Import } from '../format.js';
import { droppedTier, Ledger } from '../interlinear/ledger.js';
import { type MarkedLine, readMarkedLines } from '../interlinear/marked-lines.js';
import { checkUtteranceLength, setUtteranceTimes } from '../interlinear/sentence.js';
import { numberSentences } from '../tiers/transcript.js';
import { type ChatToken, readMainLine, withoutBullets } from './main-line.js';
import { analyse, attachWords } from './morphology.js';
import { spellAsUniversal } from './universal.js';

interface Utterance {
  readonly main: MarkedLine;
  readonly tiers: MarkedLine[];
  readonly soundUrl: string | undefined;
}

const MARKER = /^([*%][^\s:]+(?=:)|@[^:\t]+(?=:|\s*$)):?/;
const COMMENT_KEYS = new Map([
  ['%eng', 'text_en'],
  ['%xtra', 'translation'],
  ['%com', 'note'],
]);
/** These say only that the file is CHAT, or how CLAN shows it. */
const FRAME = /^@(UTF8|Begin|End|Font|Window|Color words)$/;

class ChatReader {
  readonly dropped = new Set<string>();
  readonly notes = new Notes();
  readonly ledger = new Ledger();

  utterancesOf(text: string): Utterance[] {
    // A tab begins a continued line, but editors turn tabs into spaces.
    const { marked, strayLines } = readMarkedLines(text, MARKER, (line) => /^\s/.test(line));
    if (strayLines[0] !== undefined) {
      throw new UserError('Line {{line}}: a line of CHAT begins with @, * or % and a name, or with a tab.', {
        line: strayLines[0],
      });
    }
    const utterances: Utterance[] = [];
    let soundUrl: string | undefined;
    for (const line of marked) {
      const marker = line.marker.trim();
      checkUtteranceLength(line.value);
      if (marker === '@Begin') soundUrl = undefined;
      if (marker.startsWith('*')) utterances.push({ main: line, tiers: [], soundUrl });
      else if (marker === '@Media') soundUrl = this.ledger.clean(line.value.replace(/,.*/, ''));
      else if (marker.startsWith('%') && utterances.length > 0) utterances.at(-1)?.tiers.push(line);
      else if (!FRAME.test(marker)) this.dropped.add(marker.startsWith('%') ? droppedTier(marker) : marker);
    }
    return utterances;
  }

  sentenceOf({ main, tiers, soundUrl }: Utterance): Sentence | undefined {
    const left = new Set(tiers);
    const find = (...markers: string[]): MarkedLine | undefined =>
      tiers.find(({ marker }) => markers.includes(marker));
    const valueOf = ({ value }: MarkedLine): string => this.ledger.clean(withoutBullets(value));
    const { tokens, times } = readMainLine(main.value.normalize('NFC'));
    const spoken = tokens.filter(({ kind }) => kind !== 'omitted');
    if (!spoken.some(({ kind }) => kind === 'word' || kind === 'aside')) {
      this.dropped.add('utterances without words');
      return undefined;
    }

    const [mor, gra, wor] = [find('%mor', '%umor'), find('%gra', '%ugra'), find('%wor')];
    const analysed = mor && analyse(tokens, valueOf(mor));
    const rows =
      analysed ?? new Map(spoken.map((token): [ChatToken, Row[]] => [token, [new Word(token.form)]]));
    const sentence = buildSentence([...rows.values()].flat());
    if (mor && analysed) left.delete(mor);
    if (gra && (analysed || !mor) && attachWords(sentence.words, valueOf(gra))) left.delete(gra);
    if (wor && timeWords(rows, tokens, readMainLine(wor.value.normalize('NFC')).tokens)) left.delete(wor);
    // The final mark is a token of the line even where %mor and %gra leave it out.
    const last = tokens.at(-1);
    if (last?.kind === 'terminator' && !rows.has(last))
      sentence.setRows([...sentence.rows, finalMark(last, sentence)]);
    if (spoken.some((token) => token !== last && !rows.has(token))) {
      this.dropped.add('words that %mor passes over');
    }
    setUtteranceTimes(sentence, times ?? {});

    const comments = {
      sent_id: '1',
      text: sentence.spelledText,
      original_text: valueOf(main) === sentence.spelledText ? undefined : valueOf(main),
      sound_url: soundUrl,
      speaker: main.marker.slice(1),
    };
    for (const [key, value] of Object.entries(comments)) if (value) sentence.setMeta(key, value);
    for (const tier of [...left].filter(valueOf)) {
      const { marker, line } = tier;
      const key = COMMENT_KEYS.get(marker);
      if (key) sentence.setMeta(key, [sentence.meta(key), valueOf(tier)].filter(Boolean).join(' '));
      else if (![mor, gra, wor].includes(tier)) this.dropped.add(droppedTier(marker));
      else {
        this.dropped.add(`lines of ${droppedTier(marker)} that do not fit`);
        this.notes.add(
          message('Line {{line}}: {{marker}} does not fit the words of its utterance, and was left out.', {
            line,
            marker,
          }),
        );
      }
    }
    return sentence;
  }
}

function finalMark({ form }: ChatToken, { words }: Sentence): Word {
  const root = words.find(({ head }) => head?.kind === 'root');
  return Object.assign(new Word(form), root && { head: root, deprel: 'PUNCT' });
}

/** Gives words the times of a %wor tier, which repeats the line with a time mark after each word. */
function timeWords(
  rows: ReadonlyMap<ChatToken, Row[]>,
  tokens: readonly ChatToken[],
  timed: readonly ChatToken[],
): boolean {
  let next = 0;
  const pairs = timed.flatMap(({ form, times }) => {
    const place = tokens.findIndex((token, at) => at >= next && token.form === form);
    next = Math.max(next, place + 1);
    return times ? [{ token: tokens[place], times }] : [];
  });
  if (pairs.some(({ token }) => !token)) return false;
  for (const { token, times } of pairs) {
    for (const row of (token && rows.get(token)) ?? []) if (row.kind === 'word') setTimes(row, times);
  }
  return true;
}

/** A transcript of TalkBank or CHILDES, with the lemmas and tags of %mor and the trees of %gra. */
export function readChat(text: string): Import {
  const reader = new ChatReader();
  const sentences = reader.utterancesOf(text).flatMap((utterance) => reader.sentenceOf(utterance) ?? []);
  if (sentences.length === 0) throw new UserError('This CHAT file has no utterance with words.');
  spellAsUniversal(sentences);
  const notes = [...reader.notes.all, ...reader.ledger.notes];
  return { output: Treebank.of(numberSentences(sentences)), dropped: [...reader.dropped], notes };
}
