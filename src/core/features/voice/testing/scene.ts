import { readSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { Repertoire } from '../repertoire.js';
import type { Scene } from '../scene.js';
import { countUsage } from '../usage.js';

export const BARKS = conllu(`
  # sent_id = barks
  1 The the DET DT Definite=Def 2 det
  2 dog dog NOUN NN Number=Sing 3 nsubj
  3 barks _ VERB VBZ Number[psor]=Plur 0 root
  4 for for ADP IN _ 6 case
  5 the the DET DT Clitic=Kin 6 det
  6 Café café NOUN NN _ 3 obl:tmod
  7-8 don't
  7 do do AUX VB _ 3 aux:pass
  8 n't not PART RB _ 3 advmod:odd
  8.1 bark bark VERB
  9 . . PUNCT . _ 3 punct
`);

/** A sentence with every kind of span. */
export const SPANS = conllu(`
  # global.Entity = eid-etype-head
  1 The the DET _ _ 2 det _ Entity=(c7-person-2
  2 miller miller NOUN _ _ 3 nsubj _ Entity=c7)|NER=B-PER
  3 gave give VERB _ _ 0 root _ PARSEME:MWE=1:VPC.full
  4 up up ADP _ _ 3 compound:prt _ PARSEME:MWE=1
  5 her her PRON _ _ 6 nmod:poss _ Entity=(c8-person-1)
  6 mill mill NOUN _ _ 3 obj
`);

export function repertoireOf(changes: Partial<Scene> = {}, text = BARKS) {
  const sentence = readSentence(text);
  const custom = { phrases: [], pronunciations: [] };
  const scene = {
    language: 'en',
    sentence,
    usage: countUsage([sentence]),
    custom,
    circumstances: [],
    menu: [],
  };
  return new Repertoire({ ...scene, ...changes } as Scene);
}
