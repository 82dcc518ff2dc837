import { quoteIfNeeded } from '#core/commands';
import { entityFieldsOf, readSpans, SPAN_KINDS, type SpanKind } from '#core/layers';
import { ENTITY_DECLARATION, type Sentence, UNSET } from '#core/model';
import { rule } from '../grammar/expansion.js';
import type { Scene } from '../scene.js';
import { commonest, countUsage } from '../usage.js';
import { USUAL_TYPE_NAMES } from '../wording/span-phrases.js';
import { wordsOfIdentifier } from '../wording/wording.js';
import { choose, named, type Option, optionSlot, type Slot } from './slot.js';

const MOST_TYPES = 60;
/** A usual type that the treebank lacks gives way to one of its own that is said alike. */
const UNUSED_WEIGHT = 0.1;

function typesInUse({ usage, sentence }: Scene, kind: SpanKind): string[] {
  const own = countUsage([sentence]).spanType.keys();
  const pairs = commonest(usage.spanType, Infinity, [...own]).filter((pair) => pair.startsWith(`${kind}=`));
  return pairs.slice(0, MOST_TYPES).map((pair) => pair.slice(kind.length + 1));
}

/** The kinds of span that a treebank has, or has a place for. */
export function spanKindsOf(scene: Scene): SpanKind[] {
  const { sentence } = scene;
  const isDeclared = {
    mention: Boolean(sentence.meta(ENTITY_DECLARATION) ?? sentence.entityDeclaration),
    expression: sentence.columns.includes('PARSEME:MWE'),
    name: false,
  };
  return SPAN_KINDS.filter((kind) => isDeclared[kind] || typesInUse(scene, kind).length > 0);
}

/** The types of a kind of span, by their usual names, or else by their words or letters. */
export function typeOptions(scene: Scene, kind: SpanKind): Option[] {
  const usual = USUAL_TYPE_NAMES[kind];
  const used = typesInUse(scene, kind).filter((type) => type !== UNSET);
  return [...new Set([...used, ...usual.keys()])].map((type) => {
    const pattern =
      usual.get(type)?.[scene.language] ??
      wordsOfIdentifier(type).replace(
        /\b[A-Z]{2,4}\b/g,
        (letters) => `(${letters}|${letters.toLowerCase().replace(/./g, '$&. ')})`,
      );
    return named(quoteIfNeeded(type), pattern, used.includes(type) ? 1 : UNUSED_WEIGHT, type);
  });
}

/** The entity of the shortest mention that a word lies in. */
export function entityAt(sentence: Sentence, wordId: string): string | undefined {
  return readSpans(sentence)
    .filter(({ kind, nodes }) => kind === 'mention' && nodes.some(({ id }) => id === wordId))
    .sort((a, b) => a.nodes.length - b.nodes.length)[0]?.id;
}

/** An entity is said by its number. What stands before that is taken from the sentence's own ids. */
function entityPrefix(sentence: Sentence): string {
  const own = readSpans(sentence).find(({ kind, id }) => kind === 'mention' && /\d$/.test(id ?? ''));
  return own?.id?.replace(/\d+$/, '') ?? (entityFieldsOf(sentence).isPerDocument ? '' : 'e');
}

/** The slots that name a type of span, or an entity. */
export function spanSlots(scene: Scene, kinds: readonly SpanKind[], number: Slot): Record<string, Slot> {
  const types = kinds.map((kind) => {
    const options = typeOptions(scene, kind);
    return [
      `${kind}Type`,
      { ...optionSlot(options), expansion: rule(`${kind}_type`, choose(options)) },
    ] as const;
  });
  const entity: Slot = {
    ...number,
    read(parts, said) {
      const value = number.read(parts, said);
      return value && quoteIfNeeded(entityPrefix(scene.sentence) + value);
    },
  };
  return { ...Object.fromEntries(types), entity };
}
