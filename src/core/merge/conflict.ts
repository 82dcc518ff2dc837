import { type Message, message } from '#core/common';

export type MergeSide = 'ours' | 'theirs';
export type MergeVersion = MergeSide | 'base';
export type Three<Value> = Readonly<Record<MergeVersion, Value>>;

/** The side taken for each conflict, by its id. The key `rest` stands for all that are not named. */
export type MergeChoices = Readonly<Partial<Record<string, MergeSide>>>;

/** What two sides changed in ways that cannot both hold. */
export interface SentenceConflict {
  /** The same for the same versions, whatever has been chosen. */
  readonly id: string;
  /** A column such as `UPOS`, or `comment`, `tokenisation`, `tree`, `sentence`, `order` or `columns`. */
  readonly field: string;
  /** The key in FEATS, MISC or the comments, or the head of an edge of DEPS. */
  readonly key?: string;
  /** As the merged text has it, or else as the version that has the word does. */
  readonly word?: { readonly id: string; readonly form: string };
  /** Null where a version has nothing there, or is unknown. */
  readonly readings: Three<string | null>;
  readonly message: Message;
}

export const SIDES = ['ours', 'theirs'] as const;
export const VERSIONS = ['base', 'ours', 'theirs'] as const;
export const otherSide = (side: MergeSide): MergeSide => (side === 'ours' ? 'theirs' : 'ours');

export function eachVersion<Value>(valueIn: (version: MergeVersion) => Value): Three<Value> {
  return { base: valueIn('base'), ours: valueIn('ours'), theirs: valueIn('theirs') };
}

/** The side whose value holds, or undefined when both changed it differently. */
export function prevailing<Value>(values: Three<Value>, hasBase = true): MergeSide | undefined {
  if (values.ours === values.theirs) return 'ours';
  if (!hasBase) return undefined;
  return values.base === values.theirs ? 'ours' : values.base === values.ours ? 'theirs' : undefined;
}

/** For what is no annotation, such as a line end: the changed value, and ours if both changed. */
export function preferred<Value>(values: Three<Value>): Value {
  return values[prevailing(values) ?? 'ours'];
}

export type Dispute = Omit<SentenceConflict, 'message' | 'word'> & { readonly tokenKey?: string };

/** Settles each dispute as chosen, and keeps those that are still open. */
export class Arbiter {
  readonly open = new Map<string, Dispute>();

  /** `shown` is the version that stands in for a choice not yet made. */
  constructor(
    readonly choices: MergeChoices,
    readonly shown: MergeVersion,
  ) {}

  sideFor(id: string): MergeVersion {
    return this.choices[id] ?? this.choices.rest ?? this.shown;
  }

  settle(dispute: Dispute): MergeVersion {
    if (!(this.choices[dispute.id] ?? this.choices.rest)) this.open.set(dispute.id, dispute);
    return this.sideFor(dispute.id);
  }
}

export function describeConflict(
  { id, field, key, readings }: Dispute,
  word?: SentenceConflict['word'],
): SentenceConflict {
  const conflict = { id, field, ...(key !== undefined && { key }), ...(word && { word }), readings };
  return { ...conflict, message: messageFor(conflict) };
}

function messageFor({ field, key, word, readings }: Omit<SentenceConflict, 'message'>): Message {
  const values = { ours: readings.ours ?? '_', theirs: readings.theirs ?? '_' };
  switch (field) {
    case 'sentence':
      if (readings.ours === null) return message('We have no such sentence, and they changed or added it.');
      if (readings.theirs === null) return message('They have no such sentence, and we changed or added it.');
      return message('Both sides changed the sentence, in ways that cannot be merged word by word.');
    case 'order':
      return message('The two sides put the sentences in different orders.');
    case 'columns':
      return message('One side removed a column that the other changed.');
    case 'tree':
      return message(
        'Together the changes give a cycle or a second root: ours has {{ours}}, theirs {{theirs}}.',
        values,
      );
    case 'tokenisation':
      return message(
        'One side changed the words where the other worked: ours has "{{ours}}", theirs "{{theirs}}".',
        values,
      );
    case 'comment':
      return message('The comment {{key}} is "{{ours}}" in ours and "{{theirs}}" in theirs.', {
        ...values,
        key: key ?? '',
      });
    default:
      return message('{{field}} of {{id}} "{{form}}" is "{{ours}}" in ours and "{{theirs}}" in theirs.', {
        ...values,
        ...word,
        field: key === undefined ? field : `${field} ${key}`,
      });
  }
}
