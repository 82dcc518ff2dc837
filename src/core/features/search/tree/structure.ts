import { EMPTY_NODE_TOKEN, NO_NODE } from '../corpus/segment.js';
import type { Structure } from './request.js';
import type { Scope } from './scope.js';

/** Judges a sentence's basic tree, with the edge from its anchor. */
export function hasStructure({ graph, start, end, vocabularies }: Scope, structure: Structure): boolean {
  const { parent, token } = graph;
  if (structure === 'projective') return isProjective(parent, start, end);
  if (isCyclic(parent, start, end)) return structure === 'cyclic';
  if (structure !== 'tree') return structure === 'forest';
  for (let node = start + 1; node < end; node++) {
    if (parent[node] === NO_NODE && vocabularies.token.texts[token[node]!] !== EMPTY_NODE_TOKEN) return false;
  }
  return true;
}

function isCyclic(parent: Int32Array, start: number, end: number): boolean {
  for (let word = start; word < end; word++) {
    let steps = 0;
    for (let node = word; node !== NO_NODE; node = parent[node]!) if (++steps > end - start) return true;
  }
  return false;
}

/** Two edges cross when one has an end under the other, and its second end beyond it. */
function isProjective(parent: Int32Array, start: number, end: number): boolean {
  for (let word = start; word < end; word++) {
    if (parent[word] === NO_NODE) continue;
    const [low, high] = [Math.min(word, parent[word]!), Math.max(word, parent[word]!)];
    for (let other = start; other < end; other++) {
      const head = parent[other]!;
      if (head === NO_NODE) continue;
      const isInside = other > low && other < high;
      if (isInside ? head < low || head > high : other !== low && other !== high && head > low && head < high)
        return false;
    }
  }
  return true;
}
