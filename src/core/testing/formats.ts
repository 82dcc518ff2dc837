import * as fc from 'fast-check';
import { exportText, importText, readConllu, type Treebank, writeConllu } from '#core';
import { cellOf } from '#core/conllu';
import { conllu } from './conllu.js';

/** A sentence with one of everything. */
export const RICH = conllu(`
  # sent_id = wall-1
  # text = Figs can't climb, vines can.
  1 Figs fig NOUN NNS Number=Plur 4 nsubj 4:nsubj Gloss=fig
  2-3 can't _ _ _ _ _ _ _ _
  2 ca can AUX MD VerbForm=Fin 4 aux 4:aux
  3 n't not PART RB Polarity=Neg 4 advmod 4:advmod
  4 climb climb VERB VB VerbForm=Inf 0 root 0:root SpaceAfter=No
  5 , , PUNCT , _ 7 punct 7:punct
  6 vines vine NOUN NNS Number=Plur 7 nsubj:outer 7.1:nsubj
  7 can can AUX MD _ 4 conj 7.1:aux SpaceAfter=No
  7.1 climb climb VERB VB _ _ _ 4:conj
  8 . . PUNCT . _ 4 punct 4:punct`);

/** The named columns of each word, one string a sentence: `Figs/4 ca/4`. */
export function columns(treebank: Treebank, names: string): string[] {
  return [...treebank].map(({ words }) =>
    words
      .map((word) =>
        names
          .split(' ')
          .map((name) => cellOf(word, name))
          .join('/'),
      )
      .join(' '),
  );
}

export function asConllu(text: string, from?: string): string {
  return writeConllu(importText(text, from).output);
}

export function write(text: string, to: string) {
  return exportText(readConllu(text), to);
}

const PIECES = [...'ab1"\\/[](),#<>@;-_=|:%\'', 'ROOT', 'NOUN', '-1', '->', 'é', '𐰀', 'a b', '" a', '>" a'];
const field = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(''));

/** CoNLL-U of a few trees, whose fields are full of the signs that the notations use. */
export const awkwardTreebank = fc
  .array(
    fc.array(fc.tuple(fc.array(field, { minLength: 6, maxLength: 6 }), fc.nat(), fc.nat()), {
      minLength: 1,
      maxLength: 6,
    }),
    { minLength: 1, maxLength: 3 },
  )
  .map((sentences) =>
    sentences
      .map((words) => {
        const order = words.map((_, place) => place).sort((a, b) => words[a][2] - words[b][2]);
        const lines = words.map(([[form, lemma, upos, xpos, feats, deprel], choice], place) => {
          const rank = order.indexOf(place);
          const head = rank === 0 ? 0 : order[choice % rank] + 1;
          return [place + 1, form, lemma, upos, xpos, feats, head, rank ? deprel : 'root', '_', '_'].join(
            '\t',
          );
        });
        return `${lines.join('\n')}\n\n`;
      })
      .join(''),
  )
  .filter((text) => importText(text, 'conllu').notes.length === 0);
