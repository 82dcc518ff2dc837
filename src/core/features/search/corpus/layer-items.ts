import { getOrAdd } from '#core/common';
import { mayHaveSpans, readSpans, SPAN_KINDS } from '#core/layers';
import { extraColumns, type Node, type Sentence, UNSET } from '#core/model';

// What a node has beyond the ten columns is one text of `key=value` items between tabs. The key of a column is its
// name in capitals, and those of spans are in lower case, so that they never meet.

/** The keys under which a word has the types of the spans that it lies in or is the head of, and their entities. */
const SPAN_KEYS: readonly string[] = [...SPAN_KINDS.flatMap((kind) => [kind, `${kind}_head`]), 'entity'];

/** Stands between the values of a span key, as a word may lie in several spans. */
export const BETWEEN_SPANS = '|';

export function isSpanKey(name: string): boolean {
  return SPAN_KEYS.includes(name);
}

export function layerKey(name: string): string {
  return isSpanKey(name) ? name : name.toUpperCase();
}

export function layerItems(text: string): [key: string, value: string][] {
  if (text === UNSET) return [];
  return text
    .split('\t')
    .map((item) => [item.slice(0, item.indexOf('=')), item.slice(item.indexOf('=') + 1)]);
}

export function layerValue(text: string, key: string): string | undefined {
  return layerItems(text).find(([other]) => other === key)?.[1];
}

/** The text of each node that has anything beyond the ten columns. */
export function layerTexts(sentence: Sentence): Map<Node, string> {
  const columns = extraColumns(sentence.columns);
  const { nodes } = sentence;
  const hasSpans = columns.length > 0 || nodes.some(({ misc }) => mayHaveSpans(misc));
  const values = new Map<Node, Map<string, string[]>>();
  const add = (node: Node, key: string, value: string | undefined): void => {
    const own = getOrAdd(
      getOrAdd(values, node, () => new Map<string, string[]>()),
      key,
      () => [],
    );
    if (!own.includes(value || UNSET)) own.push(value || UNSET);
  };
  for (const name of columns) for (const node of nodes) add(node, name.toUpperCase(), node.extra[name]);
  for (const { kind, label, id, head, nodes: members } of hasSpans ? readSpans(sentence) : []) {
    for (const node of members) {
      add(node, kind, label);
      if (kind === 'mention') add(node, 'entity', id);
    }
    add(head, `${kind}_head`, label);
  }
  const spell = ([key, own]: [string, string[]]): string => `${key}=${own.sort().join(BETWEEN_SPANS)}`;
  return new Map([...values].map(([node, items]) => [node, [...items].map(spell).join('\t')]));
}
