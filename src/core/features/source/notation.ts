import { type Refusal, refuse, UserError } from '#core/common';
import { readSentence, Treebank, writeSentence } from '#core/conllu';
import { bracketsFormat, cg3Format, type Conversion, sdFormat } from '#core/formats';
import type { Sentence } from '#core/model';
import { mergeChanges } from './merge.js';

const FORMAT_OF = { cg3: cg3Format, sd: sdFormat, brackets: bracketsFormat };

/** A notation besides CoNLL-U in which one sentence can be shown and edited. */
export type Notation = keyof typeof FORMAT_OF;
export const NOTATIONS = Object.keys(FORMAT_OF) as readonly Notation[];

/** A sentence in a notation. `dropped` names what it does not show, which `mergeNotation` keeps. */
export function showNotation(sentence: Sentence, notation: Notation): Conversion<string> {
  const shown = FORMAT_OF[notation].write(Treebank.of([sentence]), {});
  return { ...shown, output: shown.output.replace(/\n\n$/, '\n') };
}

/**
 * The CoNLL-U text of a sentence after its notation was edited into `text`. Only what the edit changed is changed.
 * A refusal names the line of `text` in `reason.values.line`, where one is at fault.
 */
export function mergeNotation(
  sentence: Sentence,
  notation: Notation,
  text: string,
): { readonly ok: true; readonly text: string } | Refusal {
  const { read } = FORMAT_OF[notation];
  try {
    const [edited, another] = read(text).output;
    if (!edited?.words.length) return refuse('The sentence has no words.');
    if (another) return refuse('This is more than one sentence. To divide a sentence, use "split sentence".');
    const [shown = readSentence('')] = read(showNotation(sentence, notation).output).output;
    if (shown.words.length !== sentence.words.length)
      return refuse('This sentence can be edited as CoNLL-U only.');
    const merged = readSentence(writeSentence(sentence), sentence.columns);
    mergeChanges(merged, shown, edited);
    return { ok: true, text: writeSentence(merged) };
  } catch (error) {
    if (error instanceof UserError) return { ok: false, reason: error.detail };
    throw error;
  }
}
