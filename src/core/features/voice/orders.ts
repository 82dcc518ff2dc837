import { type Command, formatCommand, isEditCommand, parseCommands, readTerms } from '#core/commands';
import type { Refusal } from '#core/common';

/** What voice can ask of the window beyond the command language. The first three take an argument. */
const REQUESTS = [
  'search',
  'go to sentence',
  'menu',
  'next hit',
  'previous hit',
  'next mention',
  'previous mention',
  'accept suggestion',
  'accept all suggestions',
  'help',
  'sleep',
  'wake',
  'stop listening',
] as const;

export interface Request {
  readonly kind: 'request';
  readonly name: (typeof REQUESTS)[number];
  readonly argument: string;
}

export type Order = Command | Request;

/** Reads commands and requests that are separated by `;`. */
export function parseOrders(text: string): { ok: true; orders: Order[] } | Refusal {
  const orders: Order[] = [];
  for (const terms of readTerms(text).filter((each) => each.length > 0)) {
    const source = text.slice(terms[0]?.start, terms.at(-1)?.end);
    const name = REQUESTS.find((request) => `${source} `.startsWith(`${request} `));
    const parsed = name ? undefined : parseCommands(source);
    if (parsed && !parsed.ok) return parsed;
    if (name) orders.push({ kind: 'request', name, argument: source.slice(name.length).trim() });
    else orders.push(...(parsed?.commands ?? []));
  }
  return { ok: true, orders };
}

export function formatOrders(orders: readonly Order[]): string {
  return orders
    .map((order) =>
      order.kind === 'request' ? `${order.name} ${order.argument}`.trim() : formatCommand(order),
    )
    .join('; ');
}

/** Whether it removes a word, a sentence or anything else that a menu item can. */
export function isDeletion(order: Order): boolean {
  if (order.kind === 'request')
    return order.name === 'menu' && /delete|remove|discard|revert/i.test(order.argument);
  return order.kind === 'delete' || order.kind === 'delete-sentence';
}

const SHIFTING: readonly Order['kind'][] = [
  'split',
  'merge',
  'insert',
  'delete',
  'expand',
  'renumber',
  'split-sentence',
  'delete-sentence',
  'add-sentence',
  'next',
  'previous',
];

/** Whether the words may have other numbers after it, or be those of another sentence. */
export function shiftsWords(order: Order): boolean {
  return order.kind === 'request'
    ? /search|sentence|hit|mention/.test(order.name)
    : SHIFTING.includes(order.kind);
}

export function changesSpans({ kind }: Order): boolean {
  return ['mark', 'unmark', 'resize', 'refer'].includes(kind);
}

export function isEdit(order: Order): boolean {
  return order.kind !== 'request' && isEditCommand(order);
}

/** The IDs of the words that it is about. */
export function wordsNamedBy(order: Order): string[] {
  const ids = ['word' in order && order.word, 'head' in order && order.head, 'words' in order && order.words];
  return ids.flatMap((id) => id || []);
}
