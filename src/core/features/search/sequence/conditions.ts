import { UserError } from '#core/common';
import { UNSET } from '#core/model';
import { allOf, anyOf, type Mask, not, propertyMask } from '../corpus/mask.js';
import { FIELDS, isField, isLayerName, itemOf, layerOf, wholeField } from '../corpus/property.js';
import type { Vocabularies } from '../corpus/vocabularies.js';
import type { Condition, ConditionGroup, ValueCondition } from './pattern.js';

const FITS = {
  equals: (text: string, value: string) => text === value,
  contains: (text: string, value: string) => text.includes(value),
  startsWith: (text: string, value: string) => text.startsWith(value),
  endsWith: (text: string, value: string) => text.endsWith(value),
};

const LIST_FIELDS = ['feats', 'deps', 'misc'];

export function conditionMask(
  vocabularies: Vocabularies,
  condition: Condition,
  within?: ConditionGroup['key'],
): Mask {
  const mask =
    'conditions' in condition
      ? groupMask(vocabularies, condition, within)
      : valueMask(vocabularies, condition, within);
  return condition.negate ? not(mask) : mask;
}

function groupMask(vocabularies: Vocabularies, group: ConditionGroup, within: ConditionGroup['key']): Mask {
  const masks = group.conditions.map((condition) =>
    conditionMask(vocabularies, condition, group.key ?? within),
  );
  const mask = group.any ? anyOf(masks) : allOf(masks);
  return group.key
    ? allOf([mask, propertyMask(vocabularies, [wholeField(group.key)], (text) => text !== UNSET)])
    : mask;
}

function valueMask(
  vocabularies: Vocabularies,
  condition: ValueCondition,
  within: ConditionGroup['key'],
): Mask {
  const { key, values, match = 'equals' } = condition;
  const fits = (text = ''): boolean => values.some((value) => FITS[match](text, value));
  if (within)
    return propertyMask(vocabularies, [itemOf(within, key)], (text) => text !== undefined && fits(text));
  if (!isField(key)) {
    if (isLayerName(key)) return propertyMask(vocabularies, [layerOf(key)], (text = UNSET) => fits(text));
    throw new UserError('"{{name}}" is not one of the fields {{fields}}.', {
      name: key,
      fields: FIELDS.join(', '),
    });
  }
  const fitsAnItem = (text = ''): boolean => fits(text) || text.split('|').some((item) => fits(item));
  return propertyMask(vocabularies, [wholeField(key)], LIST_FIELDS.includes(key) ? fitsAnItem : fits);
}
