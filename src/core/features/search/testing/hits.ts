import { columnsOf, splitSentences } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { indexTexts } from '../corpus/segment-builder.js';
import { Vocabularies } from '../corpus/vocabularies.js';
import { parseQuery } from '../query.js';
import { QueryError } from '../scanner.js';
import { Search } from '../search.js';

export const CORPUS =
  conllu(`
    # sent_id = one
    # speaker = Ana
    1 The the DET DT Definite=Def 4 det 4:det
    2 old old ADJ JJ Degree=Pos 4 amod 4:amod
    3 unripe unripe ADJ JJ Degree=Pos 4 amod 4:amod Gloss=not.ripe
    4 pears pear NOUN NNS Number=Plur 6 nsubj:pass 6:nsubj:pass Time=120
    5 were be AUX VBD Number=Plur|Tense=Past 6 aux:pass 6:aux:pass
    6 picked pick VERB VBN Tense=Past|VerbForm=Part 0 root 0:root SpaceAfter=No|Time=260
    7 + + PUNCT _ _ 6 punct 6:punct Case=Odd`) +
  conllu(`
    # sent_id = two
    1-2 She's
    1 She she PRON PRP Number=Sing|Number[psor]=Plur 2 nsubj 2:nsubj
    2 's have VERB VBZ Tense=Pres 0 root 0:root
    3 figs fig NOUN NNS Number=Plur 2 obj 2:obj
    4 he he PRON PRP Number=Sing 2 conj 4.1:nsubj
    4.1 has have VERB _ _ _ _ 2:conj
    5 ripe _ ADJ _ _ 3 amod 3:amod`);

/** A search with the whole text loaded, and the numbers of its sentences. */
export function searchIn(text: string, query: string, options: { enhanced?: boolean; keys?: string[] } = {}) {
  const { header, texts } = splitSentences(text);
  const vocabularies = new Vocabularies('onDemand');
  const search = new Search(vocabularies, parseQuery(query, options), options);
  search.load(indexTexts(vocabularies, texts, columnsOf(header)));
  return { search, sentences: [...texts.keys()] };
}

/** The forms of each hit in CORPUS, sorted. */
export function hits(query: string, options: { enhanced?: boolean } = {}) {
  const { search, sentences } = searchIn(CORPUS, query, options);
  return sentences
    .flatMap((sentence) => search.lines(sentence))
    .map(({ words }) => words.map(({ form }) => form).join(' '))
    .sort();
}

/** The characters at fault and the message. */
export function faultOf(read: () => unknown) {
  try {
    read();
  } catch (error) {
    if (error instanceof QueryError) return [error.source.slice(error.start, error.end), error.message];
    throw error;
  }
  return undefined;
}
