import { groupBy, Notes } from '#core/common';
import { LINE_END, Treebank } from '#core/conllu';
import type { Sentence, Word } from '#core/model';
import type { Format } from '../format.js';
import { type Losses, writeSentences } from '../losses.js';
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

export const sdFormat: Required<Format> = {
  name: 'sd',
  label: 'SDParse',
  extensions: ['sd', 'sdparse'],
  detect: (sample) =>
    sample
      .split(LINE_END, 200)
      .some((line) =>
        /^[\p{L}_][\p{L}\d_:@-]{0,60}\((?:\S+ ){0,3}\S+ ?, ?\S+(?: \S+){0,3}\)$/u.test(
          line.trim().slice(0, 500),
        ),
      ),
  read(text) {
    const notes = new Notes();
    return { output: Treebank.of(readSd(text, notes)), dropped: [], notes: notes.all };
  },
  write: (treebank) => writeSentences(treebank, ['head', 'deprel'], writeSd),
};
