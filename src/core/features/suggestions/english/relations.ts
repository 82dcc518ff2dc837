import { NO_HEAD, ROOT_RELATION } from '#core/model';
import { bareWord, type WordFields } from '../fields.js';
import type { Expression, HeadedChunk, Link } from '../pipeline/analyser.js';
import { completeTree, projectivised } from '../trees.js';
import { buildClauses } from './clauses.js';
import { linkClauses } from './linking.js';
import { buildNominals } from './nominals.js';
import { defaultRelation, Parse } from './phrases.js';
import { hasTag } from './words.js';

/** The rules compare phrases pair by pair. A longer "sentence" is parsed in stretches of this many chunks. */
const MAX_CHUNKS = 150;
/** The relations of words that take no punctuation. */
const FUNCTION_RELATION = /^(?:aux|case|cc|cop|det|fixed|mark)\b/;

/** A tree by rule, without crossing arcs. */
export function englishRelations(
  words: readonly WordFields[],
  expressions: readonly Expression[],
  chunks: readonly HeadedChunk[],
): Link[] {
  const links: (Link | undefined)[] = words.map(() => undefined);
  let root: number | undefined;
  for (let start = 0; start < chunks.length; start += MAX_CHUNKS) {
    const parse = new Parse(words, expressions, chunks.slice(start, start + MAX_CHUNKS));
    buildNominals(parse);
    buildClauses(parse);
    const main = linkClauses(parse)!;
    if (root !== undefined) parse.link(main.head, root, 'parataxis', 'juxtaposition');
    root ??= main.head;
    parse.links.forEach((link, place) => (links[place] ??= link));
  }
  root ??= 0;
  links[root] = { head: 0, deprel: ROOT_RELATION, source: 'rule:main-word' };
  return withPunctuation(words, uncrossed(words, links, root));
}

/** Attaches every word but punctuation, and lifts the arcs that cross. */
function uncrossed(
  words: readonly WordFields[],
  links: readonly (Link | undefined)[],
  root: number,
): (Link | undefined)[] {
  const places = [...words.keys()].filter((place) => links[place] ?? !hasTag(words[place], 'PUNCT'));
  const positions = new Map(places.map((place, at) => [place + 1, at + 1])).set(0, 0);
  const wishes = places.map((place, at) => ({
    head: positions.get(links[place]?.head ?? root + 1) ?? positions.get(root + 1)!,
    dependent: at + 1,
  }));
  const heads = projectivised(
    completeTree(
      places.map((place) => bareWord(words[place]!.form)),
      wishes,
    ),
  );
  const result: (Link | undefined)[] = words.map(() => undefined);
  places.forEach((place, at) => {
    const head = (places[heads[at + 1]! - 1] ?? -1) + 1;
    const link = links[place];
    result[place] =
      link?.head === head
        ? link
        : {
            head,
            deprel: head === 0 ? ROOT_RELATION : defaultRelation(words[place]!),
            source: 'rule:fallback',
          };
  });
  return result;
}

/** Hangs each sign from the phrase that it opens or closes, so that it crosses nothing. */
function withPunctuation(words: readonly WordFields[], links: readonly (Link | undefined)[]): Link[] {
  const parentOf = (place: number): number => (links[place]?.head ?? 0) - 1;
  const [starts, ends] = [[...words.keys()], [...words.keys()]];
  for (const place of words.keys()) {
    for (let above = parentOf(place); above !== NO_HEAD; above = parentOf(above)) {
      starts[above] = Math.min(starts[above]!, place);
      ends[above] = Math.max(ends[above]!, place);
    }
  }
  /** The largest phrase that has this word at its edge. */
  const phraseAt = (edge: number, edges: readonly number[]): number | undefined => {
    if (edges[edge] !== edge) return undefined;
    let top = edge;
    while (edges[parentOf(top)] === edge) top = parentOf(top);
    return FUNCTION_RELATION.test(links[top]!.deprel) ? parentOf(top) : top;
  };

  let [previous, next, hasOpened] = [-1, -1, false];
  return links.map((link, place) => {
    if (link) {
      [previous, hasOpened] = [place, false];
      return link;
    }
    for (next = Math.max(next, place); next < links.length && !links[next];) next++;
    const [left, right] = [phraseAt(previous, ends), phraseAt(next, starts)];
    const { form } = words[place]!;
    const isFronted = left !== undefined && parentOf(left) > place;
    hasOpened ||= /^[([{“‘]$/.test(form) || !(isFronted || /^[)\]}”’]$/.test(form));
    const head = (hasOpened ? (right ?? left) : (left ?? right)) ?? previous;
    return { head: head + 1, deprel: 'punct', source: 'rule:punctuation' };
  });
}
