import { getOrAdd, message } from '#core/common';
import { ROOT, UNSET } from '#core/model';
import { type Entry, labelsOf, type Table } from '../entry.js';
import type { Report } from '../finding.js';

const HEAD = /^(0|[1-9]\d*)$/;
const ENHANCED_HEAD = /^(0|[1-9]\d*)(\.[1-9]\d*)?$/;

type Lookup = (id: string) => Entry | undefined;

/** Links the nodes by HEAD and DEPS. It returns true when every head exists and the words form a tree. */
export function buildGraph(table: Table, report: Report): boolean {
  const { nodes, words } = table;
  const find: Lookup = (id) => {
    if (id.includes('.')) return nodes.find((node) => node.tokenId === id);
    const word = words[Number(id) - 1];
    return word?.tokenId === id ? word : undefined;
  };
  let isLinked = true;
  for (const node of nodes) {
    if (node.kind === 'word' && !linkHead(node, find, report)) isLinked = false;
    if (node.deps !== UNSET && !linkEdges(node, find, report)) isLinked = false;
  }
  return isLinked && checkTree(table, report);
}

function linkHead(word: Entry, find: Lookup, report: Report): boolean {
  if (word.head === ROOT.id) return true;
  const parent = find(word.head);
  if (parent?.kind === 'word') {
    word.parent = parent;
    parent.children.push(word);
    return true;
  }
  const values = { word: word.label, head: word.head };
  const text =
    word.head === UNSET
      ? message('{{word}} has no head. Attach it, or make it the root.', values)
      : message('The head "{{head}}" of {{word}} is no word of this sentence. Attach it anew.', values);
  if (!HEAD.test(word.head)) report('invalid-head', word, text, 'HEAD');
  if (!parent) report('unknown-head', word, text, 'HEAD');
  return false;
}

function linkEdges(node: Entry, find: Lookup, report: Report): boolean {
  const items = node.deps.split('|');
  if (!items.every((item) => item.includes(':'))) {
    const text = message('Write DEPS as head:relation pairs joined by "|", not as "{{deps}}".', {
      deps: node.deps,
    });
    report('invalid-deps', node, text, 'DEPS');
    return false;
  }
  for (const item of items) {
    const headId = item.slice(0, item.indexOf(':'));
    const head = headId === ROOT.id ? undefined : find(headId);
    if (head || headId === ROOT.id) {
      node.edges.push({ head, headId, deprel: item.slice(headId.length + 1) });
      continue;
    }
    const text = message(
      'The enhanced head "{{head}}" of {{word}} is no node of this sentence. Link it anew.',
      {
        head: headId,
        word: node.label,
      },
    );
    if (!ENHANCED_HEAD.test(headId)) report('invalid-ehead', node, text, 'DEPS');
    report('unknown-ehead', node, text, 'DEPS');
  }
  return node.edges.length === items.length;
}

/** A fault of the tree is reported on the first token line, and marked on the word that is most to blame. */
function checkTree({ words, start }: Table, report: Report): boolean {
  const loop = words.find((word) => word.parent === word);
  if (loop) {
    const text = message('{{word}} is its own head. Attach it to another word.', { word: loop.label });
    report('head-self-loop', loop, text, 'HEAD');
    return false;
  }
  const roots = words.filter((word) => !word.parent);
  if (roots.length > 1) {
    const text = message('The sentence has several roots: {{words}}. Attach all but one.', {
      words: labelsOf(roots),
    });
    if (report('multiple-roots', { ...start, tokenId: roots[1]?.tokenId }, text, 'HEAD')) return false;
  }
  rankWords(roots);
  const cycle = cycleAbove(words.find((word) => word.rank < 0));
  if (cycle.length === 0) return true;
  const text = message(
    'These words depend on each other in a cycle: {{words}}. Attach one of them elsewhere.',
    {
      words: labelsOf(cycle),
    },
  );
  report('non-tree', { ...start, tokenId: cycle[0]?.tokenId }, text, 'HEAD');
  return false;
}

function rankWords(roots: readonly Entry[]): void {
  const ranked: Entry[] = [];
  const waiting = [...roots];
  for (let word; (word = waiting.pop());) {
    word.rank = ranked.push(word) - 1;
    for (const child of word.children) waiting.push(child);
  }
  for (const word of ranked.reverse()) if (word.parent) word.parent.subtreeSize += word.subtreeSize;
}

function cycleAbove(start: Entry | undefined): Entry[] {
  const path = new Set<Entry>();
  let word = start;
  for (; word && !path.has(word); word = word.parent) path.add(word);
  return word ? [...path].slice([...path].indexOf(word)) : [];
}

export function hasEnhancedGraph({ nodes }: Table): boolean {
  return nodes.some((node) => node.kind === 'empty' || node.edges.length > 0);
}

export function checkEnhancedGraph({ nodes }: Table, report: Report): void {
  const dependents = new Map<Entry | undefined, Entry[]>();
  for (const node of nodes) {
    for (const { head } of node.edges) {
      getOrAdd(dependents, head, () => []).push(node);
    }
  }
  // A set visits what is added to it on the way.
  const reached = new Set(dependents.get(undefined));
  for (const node of reached) dependents.get(node)?.forEach((dependent) => reached.add(dependent));
  if (reached.size === nodes.length) return;
  const adrift = nodes.filter((node) => !reached.has(node));
  const first = adrift.reduce((a, b) => (a.tokenId < b.tokenId ? a : b));
  const text = message('No enhanced path leads from the root to {{words}}. Add the missing link.', {
    words: labelsOf(adrift),
  });
  report('unconnected-egraph', first, text, 'DEPS');
}
