import * as fc from 'fast-check';
import type { Sentence } from '#core/model';
import * as sentences from './sentences.js';

const { PLUS, ...STANDARD } = sentences;

export const files = fc
  .tuple(
    fc.oneof(
      { weight: 8, arbitrary: fc.shuffledSubarray(Object.values(STANDARD), { minLength: 1, maxLength: 3 }) },
      fc.constant([PLUS]),
    ),
    fc.constantFrom('\n', '\r\n'),
    fc.boolean(),
  )
  .map(([texts, lineEnd, isCut]) =>
    (isCut ? texts.join('').trimEnd() : texts.join('')).replaceAll('\n', lineEnd),
  );

/** Commands that keep a sentence complete. `@` is any token, `%` a word, `>` the word after it, and `$` a form. */
export const COMPLETE_EDITS = [
  ...[
    'attach % to @',
    'attach % to @ as nmod',
    'root %',
    'relation % obl',
    'form @ $',
    'lemma @ $',
    'feature % Case=Nom',
  ],
  ...[
    'split % into $ $',
    'split % into $ $ $',
    'merge % >',
    'merge %',
    'insert $ after @',
    'insert $ before @',
    'delete @',
  ],
  ...[
    'expand % into $ $',
    'group %->',
    'ungroup @',
    'split sentence before %',
    'link % to @ as obj',
    'next',
    'previous',
  ],
];
export const ALL_EDITS = [
  ...COMPLETE_EDITS,
  ...[
    'detach @',
    'empty after @',
    'empty after 0',
    'unlink @ from @',
    'link @ to @ as dep',
    'misc @ Gloss=$',
    'meta note $',
  ],
  ...['join sentence', 'join sentence', 'add sentence "a, b"', 'add sentence "c" before', 'delete sentence'],
];

const FORMS = ['"a"', '"-"', '"x y"', '"𐰀"', '"#"', '"_"', '"\\""', '"书"'];

export const steps = (templates: string[]) =>
  fc.array(fc.tuple(fc.constantFrom(...templates), fc.array(fc.nat(50), { minLength: 4, maxLength: 4 })), {
    minLength: 5,
    maxLength: 30,
  });

export function commandFor(sentence: Sentence | undefined, [template, numbers]: [string, number[]]): string {
  let place = 0;
  let word = 1;
  const pick = (choices) => choices[numbers[place++] % choices.length];
  return template.replace(/[@%>$]/g, (sign) => {
    if (sign === '$') return pick(FORMS);
    if (sign === '>') return `${word + 1}`;
    const id = pick((sign === '@' ? sentence?.tokens : sentence?.words) ?? [])?.id ?? '1';
    word = parseInt(id);
    return id;
  });
}
