import { message, type Notes } from '#core/common';
import { MAX_NESTING } from '#core/conllu';
import { type Sentence, UNSET, type Word } from '#core/model';
import type { Losses } from '../losses.js';
import { nestingError } from './read.js';

const escaped = (text: string): string => text.replace(/[[\]\\]|^#$|\s/g, '\\$&');

/** For each word of a stretch, its highest ancestor within the stretch. A cycle is cut where it closes. */
function topsOf(words: readonly Word[]): (Word | undefined)[] {
  const tops = new Map<Word, Word | undefined>(words.map((word) => [word, undefined]));
  return words.map((word) => {
    const path = new Set([word]);
    let top = word;
    while (!tops.get(top) && top.parent && tops.has(top.parent) && !path.has(top.parent)) {
      path.add((top = top.parent));
    }
    top = tops.get(top) ?? top;
    for (const passed of path) tops.set(passed, top);
    return top;
  });
}

/** Brackets keep the order of the words. An arc that crosses another is hung from the bracket around it. */
export function writeBrackets(sentence: Sentence, losses: Losses, notes: Notes): string {
  if (sentence.words.some((word) => word.ancestors.length >= MAX_NESTING)) throw nestingError(sentence.line);
  const moved: Word[] = [];

  const writeStretch = (words: readonly Word[], head: Word | undefined, depth: number): string[] => {
    const tops = topsOf(words);
    const phrases: string[] = [];
    for (let start = 0, end = 0; start < words.length; start = end) {
      if (depth >= MAX_NESTING) throw nestingError(sentence.line);
      const top = tops[start];
      while (end < words.length && tops[end] === top) end++;
      const run = words.slice(start, end);
      if (top && run.includes(top)) phrases.push(writePhrase(top, run, head, depth));
      else phrases.push(...writeStretch(run, head, depth + 1));
    }
    return phrases;
  };

  const writePhrase = (word: Word, run: readonly Word[], head: Word | undefined, depth: number): string => {
    const isRoot = word.head?.kind === 'root';
    if (word.parent !== head || (isRoot && word.deprel === UNSET)) moved.push(word);
    const deprel = head || isRoot ? word.deprel : UNSET;
    if (deprel !== word.deprel) losses.add('deprel');
    const place = run.indexOf(word);
    const before = writeStretch(run.slice(0, place), word, depth + 1);
    const after = writeStretch(run.slice(place + 1), word, depth + 1);
    return `[${[escaped(deprel), ...before, escaped(word.form), ...after].join(' ')}]`;
  };

  const text = writeStretch(sentence.words, undefined, 0).join(' ');
  if (moved.length > 0) {
    losses.add('non-projective arcs');
    notes.add(
      message('Line {{line}}: the tree is not projective, so these words got another head: {{words}}.', {
        line: sentence.line,
        words: moved.map(({ id, form }) => `${id} ${form}`).join(', '),
      }),
    );
  }
  return `${text}\n`;
}
