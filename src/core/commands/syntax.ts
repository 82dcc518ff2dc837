import type { Command } from './command.js';

/** What may fill a slot. `text` is written in quotes; a name such as `relation` only where it must be. */
type SlotType =
  | 'id'
  | 'head'
  | 'number'
  | 'side'
  | 'text'
  | 'relation'
  | 'tag'
  | 'column'
  | 'key'
  | 'pair'
  | 'layer'
  | 'label'
  | 'entity';

export interface Slot {
  /** The property of the command that it fills. A pair fills `key` and `value`. */
  readonly name: string;
  readonly type: SlotType;
  readonly repeats?: boolean;
}

export interface Optional {
  readonly optional: readonly Part[];
}

/** A string is a keyword. */
export type Part = string | Slot | Optional;

const slot = (name: string, type: SlotType): Slot => ({ name, type });
const several = (name: string, type: SlotType): Slot => ({ name, type, repeats: true });
const optional = (...parts: Part[]): Optional => ({ optional: parts });

const WORD = optional(slot('word', 'id'));
const HEAD = slot('head', 'head');
const DEPREL = slot('deprel', 'relation');
const VALUE = slot('value', 'text');
const FORM = slot('form', 'text');
const WORDS = optional(several('words', 'id'));
const LAYER = slot('layer', 'layer');
const LABEL = slot('label', 'label');
const OF = optional('of', slot('id', 'entity'));

/** The command language. Reading, writing and completing commands all follow this table. */
export const SYNTAX: Readonly<Record<Command['kind'], readonly [string, ...Part[]]>> = {
  attach: ['attach', WORD, 'to', HEAD, optional('as', DEPREL)],
  root: ['root', WORD],
  detach: ['detach', WORD],
  relation: ['relation', WORD, DEPREL],
  form: ['form', WORD, VALUE],
  lemma: ['lemma', WORD, VALUE],
  tag: ['tag', WORD, slot('value', 'tag')],
  xpos: ['xpos', WORD, VALUE],
  feature: ['feature', WORD, slot('key', 'pair')],
  misc: ['misc', WORD, slot('key', 'pair')],
  set: ['set', WORD, slot('column', 'column'), VALUE],
  meta: ['meta', slot('key', 'key'), optional(VALUE)],
  comment: ['comment', slot('position', 'number'), slot('text', 'text')],
  link: ['link', WORD, 'to', HEAD, 'as', DEPREL],
  unlink: ['unlink', WORD, 'from', HEAD, optional('as', DEPREL)],
  empty: ['empty', 'after', WORD],
  split: ['split', WORD, 'into', several('parts', 'text')],
  merge: ['merge', WORDS, optional('as', FORM)],
  insert: ['insert', FORM, slot('side', 'side'), WORD],
  delete: ['delete', WORD],
  expand: ['expand', WORD, 'into', several('parts', 'text')],
  group: ['group', optional(slot('range', 'id')), optional('as', FORM)],
  ungroup: ['ungroup', WORD],
  renumber: ['renumber'],
  mark: ['mark', LAYER, WORDS, OF, optional('as', LABEL)],
  unmark: ['unmark', LAYER, WORDS, OF],
  retype: ['retype', LAYER, WORDS, OF, 'as', LABEL],
  resize: ['resize', LAYER, WORDS, OF, 'to', several('extent', 'id')],
  refer: ['refer', WORDS, OF, 'to', slot('entity', 'entity')],
  'split-sentence': ['split', 'sentence', 'before', WORD],
  'join-sentence': ['join', 'sentence'],
  'add-sentence': ['add', 'sentence', slot('text', 'text'), optional(slot('side', 'side'))],
  'delete-sentence': ['delete', 'sentence'],
  select: ['select', slot('word', 'id')],
  next: ['next'],
  previous: ['previous'],
  undo: ['undo'],
  redo: ['redo'],
  save: ['save'],
};

export const COMMAND_KINDS = Object.keys(SYNTAX) as readonly Command['kind'][];

export const ID_PATTERN = /^\d+(?:[-.]\d+)?$/;

const PLACEHOLDERS: Readonly<Record<SlotType, string>> = {
  id: 'ID',
  head: 'HEAD',
  number: 'N',
  side: 'before|after',
  text: '"TEXT"',
  relation: 'RELATION',
  tag: 'UPOS',
  column: 'COLUMN',
  key: 'KEY',
  pair: 'KEY=VALUE',
  layer: 'mention|expression|name',
  label: 'TYPE',
  entity: 'ENTITY',
};

function describePart(part: Part): string {
  if (typeof part === 'string') return part;
  if ('optional' in part) return `[${part.optional.map(describePart).join(' ')}]`;
  return PLACEHOLDERS[part.type] + (part.repeats ? '…' : '');
}

/** How a command is written, such as `attach [ID] to HEAD [as RELATION]`. */
export function usageOf(kind: Command['kind']): string {
  return SYNTAX[kind].map(describePart).join(' ');
}
