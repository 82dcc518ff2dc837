import type { Command } from '#core/commands';
import { UserError } from '#core/common';
import { readAttributes, UNSET } from '#core/model';
import type { Question, Subject } from './question.js';
import { currentFirst, rank } from './ranking.js';
import { tiersOf } from './usage.js';

function textQuestion(
  name: string,
  command: (text: string) => Command,
  more: Partial<Question> = {},
): Question {
  return { name, kind: 'text', commands: (text) => [command(text.trim())], ...more };
}

const formOf = ({ token }: Subject): string => token.form;

/** Spaces part the words, unless there is a `|`: some languages have spaces inside words. */
function partsOf(text: string): string[] {
  return text.split(text.includes('|') ? '|' : /\s+/).flatMap((part) => part.trim() || []);
}

function pairOf(text: string): { key: string; value?: string } {
  const equals = text.indexOf('=');
  return equals < 0
    ? { key: text }
    : { key: text.slice(0, equals).trim(), value: text.slice(equals + 1).trim() };
}

export const FORM = textQuestion('form', (value) => ({ kind: 'form', value }), { initial: formOf });

export const LEMMA = textQuestion('lemma', (value) => ({ kind: 'lemma', value: value || UNSET }), {
  initial: ({ token }) => (token.lemma === UNSET ? '' : token.lemma),
  offer: async (subject) => {
    const { form, upos, lemma } = subject.token;
    const tiers = await tiersOf(subject, 'lemma', [{ form, upos }, { form }]);
    const offer = rank({ tiers, listed: [form, form.toLowerCase()], current: [lemma] });
    return lemma === UNSET ? offer : { choices: offer.choices };
  },
});

/** One key of MISC, as the row that shows it. */
export function miscValue(key: string): Question {
  return textQuestion('miscValue', (value) => ({ kind: 'misc', key, value: value || null }), {
    initial: ({ token }) => token.miscValue(key) ?? '',
  });
}

/** A column of CoNLL-U Plus. */
export function columnValue(column: string): Question {
  return textQuestion('columnValue', (value) => ({ kind: 'set', column, value: value || UNSET }), {
    initial: ({ token }) => token.extra[column] ?? '',
  });
}

export const MISC: Question = {
  name: 'misc',
  help: 'misc',
  kind: 'text',
  offer: async (subject) => {
    const { form, misc } = subject.token;
    const tiers = await tiersOf(subject, 'miscItem', [{ form }]);
    const { choices } = rank({ tiers, current: misc.split('|'), listed: ['SpaceAfter=No'] });
    return { choices: currentFirst(choices) };
  },
  commands: (text, { token }) => {
    const { key, value } = pairOf(text.trim());
    const held = readAttributes(token.misc).find((attribute) => attribute.key === key);
    if (value === undefined && !held) throw new UserError('Write a key and a value, such as Gloss=dog.');
    return [{ kind: 'misc', key, value: !value || held?.value === value ? null : value }];
  },
};

const ONCE = { isOnce: true };
const IN_PARTS = { ...ONCE, initial: formOf, help: 'parts' };

export const META = textQuestion('meta', (text) => ({ kind: 'meta', ...pairOf(text) }), {
  ...ONCE,
  help: 'meta',
});
export const SPLIT = textQuestion('split', (text) => ({ kind: 'split', parts: partsOf(text) }), IN_PARTS);
export const EXPAND = textQuestion('expand', (text) => ({ kind: 'expand', parts: partsOf(text) }), IN_PARTS);
export const ADD_SENTENCE = textQuestion('addSentence', (text) => ({ kind: 'add-sentence', text }), ONCE);

export function insertion(side: 'before' | 'after'): Question {
  return textQuestion(
    side === 'after' ? 'insertAfter' : 'insertBefore',
    (form) => ({ kind: 'insert', form, side }),
    ONCE,
  );
}
