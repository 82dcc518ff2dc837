import { UserError } from '#core/common';
import { checkedLines, checkTokenCount, MAX_NESTING } from '#core/conllu';
import { ROOT, type Sentence, UNSET, Word } from '#core/model';
import { asField, buildSentence } from '../build.js';

/** A bracket that is still open. */
interface Phrase {
  readonly line: number;
  deprel?: string;
  word?: Word;
  readonly dependents: Word[];
}

const PIECE = /[[\]]|(?:\\.|[^\s[\]])+/gs;

export function nestingError(line: number): UserError {
  return new UserError('Line {{line}}: brackets nest deeper than the limit of {{limit}}.', {
    line,
    limit: MAX_NESTING,
  });
}

/** A sentence ends with the line on which its last bracket closes. */
export function readBrackets(text: string): Sentence[] {
  const sentences: Sentence[] = [];
  const open: Phrase[] = [];
  let words: Word[] = [];
  let comments: string[] = [];

  checkedLines(text).forEach((content, place) => {
    const line = place + 1;
    if (open.length === 0 && /^\s*#(?:\s|$)/.test(content)) return void comments.push(content);
    for (const [piece] of content.matchAll(PIECE)) {
      if (piece === '[') open.push({ line, dependents: [] });
      else if (piece === ']') close(open, line);
      else addText(asField(piece.replace(/\\([^\p{L}\p{N}])/gu, '$1')), open.at(-1), words, line);
      if (open.length > MAX_NESTING) throw nestingError(line);
      checkTokenCount(words.length, line);
    }
    if (open.length > 0 || words.length === 0) return;
    sentences.push(buildSentence(words, comments));
    [words, comments] = [[], []];
  });
  if (open[0])
    throw new UserError('Line {{line}}: a bracket opens and is never closed.', { line: open[0].line });
  return comments.length > 0 ? [...sentences, buildSentence([], comments)] : sentences;
}

/** In a bracket, the first text is the relation and the rest is the form. Outside, text is an unattached word. */
function addText(text: string, phrase: Phrase | undefined, words: Word[], line: number): void {
  if (phrase && phrase.deprel === undefined && phrase.dependents.length === 0) phrase.deprel = text;
  else if (!phrase?.word) {
    const word = new Word(text);
    words.push(word);
    if (phrase) phrase.word = word;
  } else if (phrase.word === words.at(-1)) phrase.word.form += ` ${text}`;
  else {
    throw new UserError(
      'Line {{line}}: "{{word}}" needs brackets of its own, as these already hold "{{head}}".',
      {
        line,
        word: text,
        head: phrase.word.form,
      },
    );
  }
}

function close(open: Phrase[], line: number): void {
  const phrase = open.pop();
  if (!phrase) throw new UserError('Line {{line}}: a bracket closes that was never opened.', { line });
  const { word, deprel = UNSET, dependents } = phrase;
  if (!word) {
    throw new UserError('Line {{line}}: a bracket must hold a relation and a word, as in [nsubj I].', {
      line,
    });
  }
  word.deprel = deprel;
  for (const dependent of dependents) dependent.head = word;
  const outer = open.at(-1);
  if (outer) outer.dependents.push(word);
  else if (deprel !== UNSET) word.head = ROOT;
}
