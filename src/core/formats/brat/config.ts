import { UNIVERSAL_RELATIONS, UNIVERSAL_TAGS } from '#core/model';
import { labelOf, ROOT_TYPE } from './types.js';

const COLOURS = {
  '#cfe0f7': 'NOUN PROPN PRON',
  '#cfecd0': 'VERB AUX',
  '#f7ecc1': 'ADJ ADV NUM',
  '#e8dcf3': 'ADP CCONJ SCONJ DET PART',
};

function sections(parts: Readonly<Record<string, readonly string[]>>): string {
  return Object.entries(parts)
    .map(([name, lines]) => `[${name}]\n\n${lines.map((line) => `${line}\n`).join('')}`)
    .join('\n');
}

/** brat's three configuration files. They offer UD's labels and those in use, between any two words. */
export function bratConfiguration(
  usedTags: Iterable<string>,
  usedRelations: Iterable<string>,
): Record<string, string> {
  const tags = [...new Set([...UNIVERSAL_TAGS, ...usedTags])].sort();
  const relations = [...new Set([...UNIVERSAL_RELATIONS, ...usedRelations])].sort();
  // A bar parts the labels of a type, and cannot be escaped.
  const labels = [...new Set([...tags, ...relations])]
    .filter((type) => labelOf(type) !== type && !labelOf(type).includes('|'))
    .map((type) => `${type} | ${labelOf(type)}`);
  return {
    'annotation.conf': sections({
      entities: tags,
      relations: relations.map((type) => `${type}\tArg1:<ENTITY>, Arg2:<ENTITY>`),
      events: [],
      attributes: [],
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
