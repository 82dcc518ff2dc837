import { layerKey } from './corpus/layer-items.js';
import { FIELDS, isField, isLayerName } from './corpus/property.js';
import type { Query } from './query.js';
import type { UsageField } from './results/usage.js';
import { namesOf } from './tree/names.js';
import { isGrew } from './tree/parse.js';
import { STRUCTURES } from './tree/request.js';

/** What may be written at the caret. */
export interface Completion {
  /** The start of it that has been typed. */
  readonly typed: string;
  /** Words of the language. */
  readonly words: readonly string[];
  /** Values of the corpus. With `item`, the keys of a list field, or the values of one key. */
  readonly usage?: { readonly fields: readonly UsageField[]; readonly item?: { readonly key?: string } };
  /** Whether a value with special characters is to be put in quotes. */
  readonly quotes?: boolean;
}

type Offer = Omit<Completion, 'typed'>;

const PLAIN_FIELDS: readonly string[] = ['form', 'lemma', 'upos', 'xpos', 'deprel'];
const ITEM_FIELDS = ['feature', 'miscItem'] as const;
/** A name such as `PARSEME:MWE` that is being typed, after a colon in a sequence or as a feature in a request. */
const TYPED_COLUMN = /(?<=^[^{]*:|\{[^]*[[,.]\s*)[A-Z][A-Z\d_]*:[A-Z\d_]*$/;
const KEYWORDS = ['pattern', 'with', 'without', 'global', 'commands'];
const COMMANDS = ['add_edge', 'del_edge', 'del_feat', 'shift', 'shift_in', 'shift_out'];
const STRUCTURE_WORDS = STRUCTURES.flatMap((name) => [`is_${name}`, `is_not_${name}`]);
const RELATIONS: Offer = { words: [], usage: { fields: ['deprel'] } };

/** `before` is the query up to the caret. */
export function completionAt(before: string): Completion {
  const column = /=\d+:[A-Z]+:$|-\[[^\]]*$/.test(before) ? undefined : TYPED_COLUMN.exec(before)?.[0];
  if (column) return { typed: column, words: [], usage: { fields: ['layerKey'], item: {} } };
  const isLabel = /(?:-\[[^\]]*|deprel=[^+]*|label\s*(?:=|<>)\s*[\w:@]*)$/.test(before);
  const typed = (isLabel ? /[\w:@]*$/ : /(?:(?<=[=|>]\s*)")?[\p{L}\p{M}\p{N}_]*$/u).exec(before)?.[0] ?? '';
  const lead = before.slice(0, before.length - typed.length);
  return { typed, ...(isLabel ? RELATIONS : isGrew(lead) ? offerInRequest(lead) : offerInSequence(lead)) };
}

function valuesOf(name: string, fields: readonly UsageField[]): Offer {
  const usage = PLAIN_FIELDS.includes(name)
    ? { fields: [name as UsageField] }
    : { fields, item: { key: name } };
  return { words: [], usage, quotes: true };
}

function offerInSequence(lead: string): Offer {
  const group = /(feats|misc)=!?(?:any)?\([^)]*$/.exec(lead)?.[1];
  const name = /([\w[\]]+)=[^=:+,(]*$/.exec(lead)?.[1];
  const fields = [group === 'misc' ? 'miscItem' : 'feature'] as const;
  if (name && (group || PLAIN_FIELDS.includes(name))) return valuesOf(name, fields);
  if (group) return { words: [], usage: { fields, item: {} } };
  if (lead.endsWith(':')) return { words: FIELDS, usage: { fields: ['layerKey'], item: {} } };
  const column = /:((?:[A-Z]\w*:)*\w+)=[^=:+,(]*$/.exec(lead)?.[1];
  if (column && isLayerName(column) && !isField(column.toLowerCase()))
    return valuesOf(layerKey(column), ['layerItem']);
  return name ? { words: [] } : { words: lead.trim() === '' ? ['pattern'] : [], usage: { fields: ['upos'] } };
}

function offerInRequest(lead: string): Offer {
  const code = lead.replace(/"(?:[^"\\]|\\.)*"|%.*/g, 'x');
  const block = /(\w+)\s*\{[^{}]*$/.exec(code)?.[1];
  if (!block || !KEYWORDS.includes(block)) return { words: KEYWORDS };
  if (code.endsWith('meta.')) return { words: [], usage: { fields: ['metaKey'] } };
  if (code.endsWith('global.')) return { words: STRUCTURE_WORDS };
  const name = /(\w+(?::\w+)*)\s*(?:=|<>)\s*(?:\w+\s*\|\s*)*$/.exec(code)?.[1];
  if (block === 'global')
    return name ? { words: [] } : { words: STRUCTURE_WORDS, usage: { fields: ['metaKey'] } };
  if (name) return valuesOf(name.replace(/__([a-z]+)$/, '[$1]'), [...ITEM_FIELDS, 'layerItem']);
  if (/\[[^\]]*$|\w\.$/.test(code)) {
    return {
      words: ['upos', 'lemma', 'form', 'xpos'],
      usage: { fields: [...ITEM_FIELDS, 'layerKey'], item: {} },
    };
  }
  return { words: block === 'commands' ? COMMANDS : [] };
}

/** Cluster keys that make sense for a query, in a corpus with these extra columns and keys of spans. */
export function suggestKeys(query: Query, layerKeys: readonly string[] = []): string[] {
  const fields = ['lemma', 'form', 'upos', ...layerKeys];
  if (query.kind === 'sequence') {
    const prefixes =
      query.tokens.length > 1 ? ['', ...query.tokens.map((_, place) => `${place + 1}.`)] : [''];
    return prefixes.flatMap((prefix) => [...fields, 'deprel', 'feats'].map((field) => prefix + field));
  }
  const names = [...namesOf(query.request.pattern)];
  const nodes = names.flatMap(([name, kind]) => (kind === 'node' ? name : []));
  const [first, second] = nodes;
  return [
    ...names.flatMap(([name, kind]) =>
      (kind === 'node' ? fields : ['label', 'length']).map((field) => `${name}.${field}`),
    ),
    ...(second ? [nodes.join('#'), `${first} <-> ${second}`, `length(${first},${second})`] : []),
  ];
}
