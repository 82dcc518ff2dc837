import type { Message } from '#core/common';
import type { Code, Grade } from './codes.js';

export interface Place {
  /** Counted from 0 within the sentence's text; in a `TreebankFinding`, from 1 within its file. */
  readonly line: number;
  /** The ID of the token on that line, when the finding is about that token and not the whole sentence. */
  readonly tokenId?: string;
}

export interface Finding extends Grade, Place {
  /** A code of UD's validator, or that of a project's own rule. */
  readonly code: string;
  /** The field at fault, such as `FEATS`. `HEAD` and `DEPREL` stand for the token's arc. */
  readonly column?: string;
  readonly message: Message;
}

/** Takes note of a broken rule. It returns false when that rule is switched off. */
export type Report = (code: Code, place: Place, message: Message, column?: string) => boolean;
