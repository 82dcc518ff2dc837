import type { Command } from '#core/commands';
import type { Suggestion } from '#core/layout';
import type { Sentence, Token } from '#core/model';

/** What a question is about: the selected token when its turn comes. */
export interface Subject {
  readonly documentId: number;
  readonly sentence: Sentence;
  readonly token: Token;
  readonly ghost: Suggestion | undefined;
}

export interface Choice {
  readonly value: string;
  /** Words to show beside the value, by which it can be found too. */
  readonly detail?: string;
  /** Other words by whose start it can be found. */
  readonly keywords?: readonly string[];
  /** How often the treebank has it, and whether that is for this very form. */
  readonly count?: number;
  readonly isForForm?: boolean;
  readonly isCurrent?: boolean;
  readonly isSuggested?: boolean;
  /** What was typed, offered because no list has it. */
  readonly isNew?: boolean;
}

/** The choices for a subject, best first, and the one to take if nothing is typed. */
export interface Offer {
  readonly choices: readonly Choice[];
  readonly preferred?: string;
}

export interface Question {
  /** Its title is `tree:ask.NAME`, or for another feature's question the whole dictionary key. */
  readonly name: string;
  /** A line on how to answer, under `tree:hint`. */
  readonly help?: string;
  /**
   * `label` and `node` take one of the choices, and Space answers; the arrows walk the sentence for a `node`.
   * `text` takes what is typed, and any choices only complete it.
   */
  readonly kind: 'label' | 'node' | 'text';
  readonly offer?: (subject: Subject) => Offer | Promise<Offer>;
  /** The text to start from. */
  readonly initial?: (subject: Subject) => string;
  /** Whether text that matches no choice looks like a deliberate new value, and not like a slip. */
  readonly isWellFormed?: (text: string) => boolean;
  /** The commands that carry out an answer. */
  readonly commands: (value: string, subject: Subject) => Command[];
  /** The question that follows an answer, for an edit that takes two. */
  readonly followUp?: (value: string) => Question;
  /** Runs once an answer has been carried out, before anything else has its turn. */
  readonly onDone?: () => void;
  /** Space answers and asks again, for a field that takes several values. */
  readonly repeats?: boolean;
  /** It is not one to ask of word after word. */
  readonly isOnce?: boolean;
}

/** What the user has done in the picker's field. */
export interface Entry {
  /** Null until a key is typed. */
  readonly text: string | null;
  /** How far the arrows have moved from the default choice. */
  readonly offset: number;
}
