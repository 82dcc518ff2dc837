import { readSentence } from '#core/conllu';
import { conllu } from './conllu.js';

/** Every kind of token and arc, with forms that mean something to XML or TeX. */
export const AWKWARD_SENTENCE = readSentence(
  conllu(String.raw`
    # sent_id = a<b>&c
    1 <b> _ SYM _ _ 2 a&b 2:a&b
    2 & _ SYM _ _ 0 root 0:root
    3-4 50%\x
    3 50% _ NUM _ _ 2 obj 2:obj|4.1:nsubj
    4 \x _ X _ _ 3 flat 3:flat
    4.1 [1] _ X _ _ _ _ 2:conj
    5 |{$#_^~"--} _ PUNCT _ _ 9 punct
  `),
);
