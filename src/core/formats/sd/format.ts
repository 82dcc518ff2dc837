import { groupBy, Notes } from '#core/common';
import { checkedLines, LINE_END, Treebank } from '#core/conllu';
import type { Sentence, Word } from '#core/model';
import type { Format } from '../format.js';
import { type Losses, writeSentences } from '../losses.js';
import { EXAMPLE_START, exampleLines } from './examples.js';
import { readSd, RELATION } from './read.js';

function writeSd({ words }: Sentence, losses: Losses): string {
  const byForm = groupBy(words, (word) => word.form);
  const nameOf = (word: Word): string => {
    const isUnclear = byForm.get(word.form)?.length !== 1 || /-\d+'*$|.,|,.|^ROOT$/i.test(word.form);
    const form = word.form.replaceAll('\\', '\\\\');
    return isUnclear ? `${form}-${words.indexOf(word) + 1}` : form;
  };
  const rootName = words.some((word) => word.form === 'ROOT') ? 'ROOT-0' : 'ROOT';
  const relations = words.flatMap((word) => {
    const head = word.parent ? nameOf(word.parent) : word.head?.kind === 'root' && rootName;
    if (!head && word.deprel !== '_') losses.add('deprel');
    return head ? `${word.deprel.replace(/[\s(\\#]/g, '\\$&')}(${head}, ${nameOf(word)})` : [];
  });
  const text = words.map((word) => word.form.replace(/[\s\\/]/g, '\\$&')).join(' ');
  // The line of words must not pass for a comment, a fence or a relation.
  const guarded = RELATION.test(text) ? text.replaceAll('(', '\\(') : text;
  return `${[guarded.replace(/^[#~`]/, '\\$&'), ...relations].join('\n')}\n\n`;
}

const RELATION_LINE = /^[\p{L}_][\p{L}\d_:@-]{0,60}\((?:\S+ ){0,3}\S+ ?, ?\S+(?: \S+){0,3}\)$/u;
/** Each sentence has a line of words, and most have a relation for every word. */
const LEAST_RELATION_SHARE = 0.25;

function detect(sample: string): boolean {
  const lines = sample.split(LINE_END, 200).map((line) => line.trim().slice(0, 500));
  const filled = lines.filter((line) => !/^(?:#|~~~|```|$)/.test(line));
  const relationCount = filled.filter((line) => RELATION_LINE.test(line)).length;
  return EXAMPLE_START.test(sample) || relationCount > filled.length * LEAST_RELATION_SHARE;
}

export const sdFormat: Required<Format> = {
  name: 'sd',
  label: 'SDParse',
  extensions: ['sd', 'sdparse'],
  detect,
  read(text) {
    const notes = new Notes();
    const { lines, hasOtherText } = exampleLines(checkedLines(text));
    const output = Treebank.of(readSd(lines, notes));
    return { output, dropped: hasOtherText ? ['text outside the examples'] : [], notes: notes.all };
  },
  write: (treebank) => writeSentences(treebank, ['head', 'deprel'], writeSd),
};
