import { type Message, message } from '#core/common';
import { UNIVERSAL_RELATIONS, UNIVERSAL_TAGS, UNSET } from '#core/model';
import { labelOf, ROOT_TYPE } from './types.js';

const COLOURS = {
  '#cfe0f7': 'NOUN PROPN PRON',
  '#cfecd0': 'VERB AUX',
  '#f7ecc1': 'ADJ ADV NUM',
  '#e8dcf3': 'ADP CCONJ SCONJ DET PART',
};

/** The types in some documents, and the values of each attribute. */
export interface UsedTypes {
  readonly tags: Set<string>;
  readonly relations: Set<string>;
  readonly attributes: Map<string, Set<string>>;
}

/** brat has no escapes in a label: a bar would part it, and `<x>` would be an undefined macro. */
function shownLabel(type: string): string {
  return labelOf(type)
    .replace(/<.*>/s, (macro) => macro.replaceAll('<', '‹').replaceAll('>', '›'))
    .replaceAll('|', '¦')
    .replace(/[\s\p{Cc}]/gu, ' ')
    .trim();
}

/** Tells of the types in some .ann files that an annotation.conf does not declare, apart from those that were `known`. */
export function noteUndeclared(
  configuration: string,
  annotations: readonly string[],
  known: readonly string[] = [],
): Message[] {
  const typesIn = (texts: readonly string[]): Set<string> =>
    new Set(
      texts.flatMap((text) => Array.from(text.matchAll(/^[TRA]\S*\t(\S+)/gm), ([, type = '']) => type)),
    );
  const declared = new Set([
    ...Array.from(configuration.matchAll(/^[ \t!]*([\w-]+)/gm), ([, type]) => type),
    ...typesIn(known),
  ]);
  const types = [...typesIn(annotations)]
    .filter((type) => !declared.has(type))
    .sort()
    .join(', ');
  return types
    ? [message('annotation.conf does not declare {{types}}, which brat will mark as errors.', { types })]
    : [];
}

function sections(parts: Readonly<Record<string, readonly string[]>>): string {
  return Object.entries(parts)
    .map(([name, lines]) => `[${name}]\n\n${lines.map((line) => `${line}\n`).join('')}`)
    .join('\n');
}

/** brat's three configuration files. They offer UD's labels and those in use, between any two words. */
export function bratConfiguration(used: UsedTypes): Record<string, string> {
  const tags = [...new Set([...UNIVERSAL_TAGS, ...used.tags])].sort();
  const relations = [...new Set([...UNIVERSAL_RELATIONS, ...used.relations])].sort();
  const features = [...used.attributes.keys()].sort();
  const labels = [...new Set([...tags, ...relations, ...features])]
    .filter((type) => ![type, ''].includes(shownLabel(type)))
    .map((type) => `${type} | ${shownLabel(type)}`);
  const attributes = features.map((type) => {
    const values = [...(used.attributes.get(type) ?? [])].sort();
    // brat takes an attribute with one value for a tick box, and writes it back without the value.
    return `${type}\tArg:<ENTITY>, Value:${(values.length > 1 ? values : [...values, UNSET]).join('|')}`;
  });
  return {
    'annotation.conf': sections({
      entities: tags,
      relations: relations.map((type) => `${type}\tArg1:<ENTITY>, Arg2:<ENTITY>`),
      events: [],
      attributes,
    }),
    'visual.conf': sections({
      labels,
      drawing: [
        'SPAN_DEFAULT\tfgColor:black, bgColor:#ececec, borderColor:darken',
        'ARC_DEFAULT\tcolor:#444444, arrowHead:triangle-5',
        ...(tags.includes(ROOT_TYPE) ? [`${ROOT_TYPE}\tbgColor:white`] : []),
        ...Object.entries(COLOURS).flatMap(([colour, names]) =>
          names.split(' ').map((tag) => `${tag}\tbgColor:${colour}`),
        ),
      ],
    }),
    'tools.conf': sections({
      options: ['Tokens\ttokenizer:whitespace', 'Sentences\tsplitter:newline', 'Validation\tvalidate:all'],
    }),
  };
}
