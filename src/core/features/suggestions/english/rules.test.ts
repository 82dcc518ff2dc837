import { expect, test } from 'vitest';
import { enrichedToSentences } from '#core/formats';
import { runPipeline } from '../pipeline/run.js';

const TOKENS = [
  ["I can't, won’t and cannot.", "I ca+n't , wo+n’t and can+not ."],
  ["She'd've seen Jo's and the girls' dogs", "She+'d+'ve seen Jo+'s and the girls+' dogs"],
  ["We're gonna e-mail a well-known 'cats' fan", "We+'re gon+na e-mail a well - known ' cats ' fan"],
  ["Figs, pears etc. at 5pm o'clock :)", "Figs , pears etc. at 5 pm o'clock :)"],
];

const TREES = [
  [
    'The old gardener trained a pear against the wall.',
    'det:3 amod:3 nsubj:4 root:0 det:6 obj:4 case:9 det:9 obl:4 punct:4',
  ],
  ["Figs don't ripen.", 'nsubj:4 aux:4 advmod:4 root:0 punct:4'],
  [
    'Every branch was tied by Mary Smith.',
    'det:2 nsubj:pass:4 aux:pass:4 root:0 case:6 obl:agent:4 flat:6 punct:4',
  ],
  ['Is the orchard empty?', 'cop:4 det:3 nsubj:4 root:0 punct:4'],
  [
    'She says that the winter is a problem.',
    'nsubj:2 root:0 mark:8 det:5 nsubj:8 cop:8 det:8 ccomp:2 punct:2',
  ],
  ['If it rains, we want to leave.', 'mark:3 nsubj:3 advcl:6 punct:3 nsubj:6 root:0 mark:8 xcomp:6 punct:6'],
  ['The man who bought the farm died.', 'det:2 nsubj:7 nsubj:4 acl:relcl:2 det:6 obj:4 root:0 punct:7'],
  [
    "We gave them Tom's apples, pears and cherries.",
    'nsubj:2 root:0 iobj:2 nmod:poss:6 case:4 obj:2 punct:8 conj:6 cc:10 conj:6 punct:2',
  ],
  ['There are two dogs because of you.', 'expl:2 root:0 nummod:4 nsubj:2 case:7 fixed:5 obl:2 punct:2'],
];

const sentences = enrichedToSentences(
  await runPipeline([...TOKENS, ...TREES].map(([text]) => text).join('\n'), { sentencePerLine: true }),
);
const sentenceOf = (text: string) => sentences.find((sentence) => sentence.text === text);

test.each(TOKENS)('the words of %s', (text, expected) => {
  const tokens = sentenceOf(text).surfaceTokens.map((token) =>
    token.kind === 'word' ? [token] : token.words,
  );
  expect(tokens.map((words) => words.map(({ form }) => form).join('+')).join(' ')).toBe(expected);
});

test.each(TREES)('the tree of %s', (text, expected) => {
  expect(
    sentenceOf(text)
      .words.map(({ deprel, head }) => `${deprel}:${head.id}`)
      .join(' '),
  ).toBe(expected);
});

test('the parts of contractions get their own lemmas and tags', () => {
  expect(sentences[0].words.map(({ lemma, upos }) => `${lemma}/${upos}`).join(' ')).toBe(
    'I/PRON can/AUX not/PART ,/PUNCT will/AUX not/PART and/CCONJ can/AUX not/PART ./PUNCT',
  );
});
