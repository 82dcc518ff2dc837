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
  const spans = hasSpans ? readSpans(sentence) : [];
  const texts = new Map<Node, string>();
  for (const node of nodes) {
    const values = new Map<string, Set<string>>();
    const add = (key: string, value: string | undefined): unknown =>
      values.set(key, (values.get(key) ?? new Set<string>()).add(value || UNSET));
    for (const name of columns) add(name.toUpperCase(), node.extra[name]);
    for (const { kind, label, id, head } of spans.filter((span) => span.nodes.includes(node))) {
      add(kind, label);
      if (head === node) add(`${kind}_head`, label);
      if (kind === 'mention') add('entity', id);
    }
    const items = [...values].map(([key, own]) => `${key}=${[...own].sort().join(BETWEEN_SPANS)}`);
    if (items.length > 0) texts.set(node, items.join('\t'));
  }
  return texts;
}
