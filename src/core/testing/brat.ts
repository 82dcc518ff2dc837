import { type BratDocument, type BratExportOptions, exportBrat, readConllu } from '#core';
import { conllu } from './conllu.js';

export const TRIP = conllu(`
  # sent_id = s1
  # text = Grey herons cannot swim.
  1 Grey grey ADJ JJ Degree=Pos 2 amod 2:amod
  2 herons heron NOUN NNS Number=Plur 4 nsubj 4:nsubj
  3 cannot cannot AUX MD _ 4 aux 4:aux
  4 swim swim VERB VB _ 0 root 0:root SpaceAfter=No
  5 . . PUNCT . _ 4 punct 4:punct

  # sent_id = s2
  # text = Bees hum ants dig
  1 Bees bee NOUN NNS _ 2 nsubj 2:nsubj
  2 hum hum VERB VBP _ 0 root 0:root
  3 ants ant NOUN NNS _ 4 nsubj 4:nsubj
  4 dig dig VERB VBP _ 2 parataxis 2:parataxis

  # sent_id = s3
  # text = Snow melts
  1 Snow snow NOUN NN _ 2 nsubj 2:nsubj
  2 melts melt VERB VBZ _ 0 root 0:root`);

/** The documents of an export, with a change in each .ann file. */
export function exported(
  text: string,
  options: Partial<BratExportOptions> = {},
  change = (annotations: string) => annotations,
): BratDocument[] {
  const files = exportBrat(readConllu(text), { name: 'wall', ...options }).output;
  return [...files.keys()]
    .filter((name) => name.endsWith('.ann'))
    .map((name) => ({
      name,
      text: files.get(name.replace('.ann', '.txt')),
      annotations: change(files.get(name)),
    }));
}

/** The change that an annotator makes in giving a word another tag. */
export const retag = (form: string, tag: string) => (annotations: string) =>
  annotations.replace(new RegExp(`\\t\\S+( \\d+ \\d+\\t${form})$`, 'm'), `\t${tag}$1`);
