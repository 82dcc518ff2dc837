import { type Message, message } from '#core/common';
import type { MultiwordToken, Sentence, Token } from '#core/model';
import { setValue, valueOf } from './cell.js';
import { type ValueLayer, valueLayersOf, type Values } from './value-layers.js';

/** A token's form and lemma before an edit. */
export type Spelling = Pick<Token, 'form' | 'lemma'>;

const valuesOf = (token: Token, { keys }: ValueLayer): Values => keys.map((key) => valueOf(token, key));
const bears = (token: Token, layer: ValueLayer): boolean =>
  valuesOf(token, layer).some((value) => value !== undefined);

function put(sentence: Sentence, token: Token, { keys }: ValueLayer, values: Values = []): void {
  keys.forEach((key, at) => setValue(sentence, token, key, values[at], { goesLast: true }));
}

const keysOf = (tokens: readonly Token[], { keys }: ValueLayer): string =>
  keys.filter((key) => tokens.some((token) => valueOf(token, key) !== undefined)).join(', ');

/** Shares a word's values out among its parts, of which it has become the first. */
export function divideValues(sentence: Sentence, { form }: Spelling, parts: readonly Token[]): Message[] {
  const [first] = parts;
  return valueLayersOf(sentence).flatMap((layer) => {
    if (!first || !bears(first, layer)) return [];
    const shares = layer.divide(
      valuesOf(first, layer),
      form,
      parts.map((part) => part.form),
    );
    if (shares) parts.forEach((part, at) => put(sentence, part, layer, shares[at]));
    const values = { key: keysOf([first], layer), form };
    return shares
      ? []
      : message('{{key}} of "{{form}}" could not be divided, and is whole on the first part.', values);
  });
}

/** Gives the word that is kept the values of all that are merged into it. It has its new form and lemma already. */
export function joinValues(
  sentence: Sentence,
  words: readonly Token[],
  old: readonly Spelling[],
  kept: Token,
): Message[] {
  return valueLayersOf(sentence).flatMap((layer) => {
    if (!words.some((word) => bears(word, layer))) return [];
    const field = layer.spells ?? 'form';
    const joined = layer.join(
      words.map((word) => valuesOf(word, layer)),
      kept[field],
      old.map((each) => each[field]),
    );
    if (joined) put(sentence, kept, layer, joined);
    const values = { key: keysOf(words, layer), form: kept.form };
    return joined ? [] : message('{{key}} of the parts of "{{form}}" could not be joined.', values);
  });
}

/** What belongs to the text passes from the words to their new multiword token. */
export function raiseValues(sentence: Sentence, token: MultiwordToken): void {
  const { words } = token;
  for (const layer of valueLayersOf(sentence).filter(({ onToken }) => onToken === 'instead')) {
    const joined = layer.join(
      words.map((word) => valuesOf(word, layer)),
      token.form,
      words.map(({ form }) => form),
    );
    if (!joined) continue;
    put(sentence, token, layer, joined);
    for (const word of words) put(sentence, word, layer);
  }
}

/** The times and offsets of a multiword token that is about to go pass to its words, unless they have their own. */
export function lowerValues(sentence: Sentence, token: MultiwordToken): void {
  const { words } = token;
  for (const layer of valueLayersOf(sentence).filter(({ onToken }) => onToken)) {
    if (!bears(token, layer) || words.some((word) => bears(word, layer))) continue;
    const shares = layer.divide(
      valuesOf(token, layer),
      token.form,
      words.map(({ form }) => form),
    );
    words.forEach((word, at) => put(sentence, word, layer, shares?.[at]));
  }
}

/** Holds what spells a form or a lemma. The result lets a mere copy follow a new spelling, and tells of the others. */
export function holdSpellings(sentence: Sentence): (isSettled: (token: Token) => boolean) => Message[] {
  const { tokens } = sentence;
  const held = valueLayersOf(sentence).flatMap(({ keys: [key], spells }) =>
    tokens.flatMap((token) => {
      const value = key && spells && valueOf(token, key);
      return value ? { token, key, spells, value, old: token[spells] } : [];
    }),
  );
  return (isSettled) =>
    held.flatMap(({ token, key, spells, value, old }) => {
      if (token[spells] === old || valueOf(token, key) !== value || isSettled(token)) return [];
      if (value !== old || token[spells].includes('|')) {
        return message('{{key}} of "{{form}}" still spells "{{old}}".', { key, form: token[spells], old });
      }
      setValue(sentence, token, key, token[spells]);
      return [];
    });
}
