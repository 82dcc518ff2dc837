import { readSentence, writeSentence } from '#core/conllu';
import type { Columns, Sentence, Token } from '#core/model';

export interface RepairContext {
  readonly columns: Columns;
  /** The line to mend, from 0. Without it, and for a fault that spans lines, the whole sentence is mended. */
  readonly line?: number;
  /** An id that no sentence has, made from `wanted` or else from the sentence's place. */
  readonly freeId: (wanted?: string) => string;
}

/** Takes a sentence's text to the mended text. It returns it unchanged where it has nothing safe to do. */
export type Repair = (text: string, context: RepairContext) => string;

export function ofSentence(mend: (sentence: Sentence, context: RepairContext) => void): Repair {
  return (text, context) => {
    const sentence = readSentence(text, context.columns, 0);
    mend(sentence, context);
    return writeSentence(sentence);
  };
}

export function ofTokens(mend: (token: Token, sentence: Sentence) => void): Repair {
  return ofSentence((sentence, { line }) => {
    for (const token of sentence.tokens) {
      if (line === undefined || line === sentence.lineOf(token)) mend(token, sentence);
    }
  });
}
