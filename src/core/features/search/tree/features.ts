import { message } from '#core/common';
import { UNSET } from '#core/model';
import { isField, itemOf, layerOf, type Property, type Source } from '../corpus/property.js';
import { EMPTY_NODE_TOKEN } from '../corpus/segment.js';
import type { Scanner } from '../scanner.js';
import { belongsInFeats } from './feature-names.js';

const FEATURE = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*(?:[-:][\p{L}\p{M}\p{N}_]+)*(?:\[[a-z][a-z0-9]*\])?/uy;
const UNSUPPORTED = ['__RAW_MISC__', '__out__', 'position'];
export const MISC_PREFIX = '__MISC__';

export function readFeatureName(scanner: Scanner): string {
  const name = scanner.need(FEATURE, message('Expected a feature such as lemma, upos or Case.'));
  if (UNSUPPORTED.includes(name.text)) {
    scanner.fail(message('Espalier does not support {{syntax}}.', { syntax: name.text }), name);
  }
  // Grew spells the layered feature Number[psor] as Number__psor.
  return name.text.replace(/(?<=[^_])(?<!^__MISC)__([a-z0-9]+)$/, '[$1]');
}

/** `ExtPos/upos` stands for the first of these features that a node has. */
export function readFeatureNames(scanner: Scanner): string[] {
  return scanner.list('/', () => readFeatureName(scanner));
}

const FORM: Source = { field: 'form', read: (text) => text };
const WORD_FORM: Source = { field: 'form', read: (text) => (text === '__0__' ? undefined : text) };

/** Where Grew finds a node's feature in CoNLL-U. Beyond Grew, every column and span can be read by its name. */
export function featureProperty(name: string): Property {
  switch (name) {
    case 'form':
      return [FORM];
    case 'textform':
      return [
        itemOf('misc', name),
        token((text) => (text === EMPTY_NODE_TOKEN ? UNSET : text.split('\t')[0] || undefined)),
        WORD_FORM,
      ];
    case 'wordform':
      return [
        itemOf('misc', name),
        token((text) => (text === EMPTY_NODE_TOKEN ? '__EMPTY__' : undefined)),
        WORD_FORM,
      ];
    default:
      if (isField(name)) return [{ field: name, read: (text) => (text === UNSET ? undefined : text) }];
      if (name.startsWith(MISC_PREFIX)) return [itemOf('misc', name.slice(MISC_PREFIX.length))];
      return belongsInFeats(name)
        ? [itemOf('feats', name)]
        : [itemOf('feats', name), itemOf('misc', name), layerOf(name)];
  }
}

function token(read: Source['read']): Source {
  return { field: 'token', read };
}
