import { closedBefore } from '#core/conllu';
import { encodeText } from './text-file.js';
import { type FileSentence, isSavable, type TreebankFile, writeFileSentences } from './treebank-file.js';

/** One write for each sentence would take longer than all the rest. */
const SENTENCES_PER_CHUNK = 500;

/** A file with these sentences, in its own encoding and format, or as CoNLL-U if that format cannot be saved. */
export function treebankBytes(
  file: TreebankFile,
  sentences: readonly FileSentence[],
): AsyncGenerator<Uint8Array> {
  const format = isSavable(file.format) ? file.format : 'conllu';
  function* chunks(): Generator<string> {
    const closed = sentences.map((own, place) => ({
      ...own,
      text: closedBefore(own.text, sentences[place + 1]?.text),
    }));
    const texts = [file.header, ...writeFileSentences(format, closed)];
    for (let start = 0; start < texts.length; start += SENTENCES_PER_CHUNK)
      yield texts.slice(start, start + SENTENCES_PER_CHUNK).join('');
  }
  return encodeText(chunks(), file.encoding);
}
