import { message } from '#core/common';
import { compareFeatures } from '#core/model';
import type { Entry } from '../entry.js';
import type { Report } from '../finding.js';

const FEATURE = /^[A-Z][A-Za-z\d]*(\[[a-z\d]+\])?=[A-Z\d][A-Za-z\d]*(,[A-Z\d][A-Za-z\d]*)*$/;

export function isSorted<Item>(items: readonly Item[], compare: (a: Item, b: Item) => number): boolean {
  return items.every((item, index) => index === 0 || compare(items[index - 1] as Item, item) <= 0);
}

/** Judges the spelling and order of FEATS. It returns false when the features cannot be relied on. */
export function checkFeatures(node: Entry, report: Report): boolean {
  const items = node.feats.split('|');
  if (!isSorted(items, compareFeatures)) {
    const text = message('Put the features of {{word}} in alphabetical order.', { word: node.label });
    report('unsorted-features', node, text, 'FEATS');
  }
  let isReliable = true;
  const names: string[] = [];
  for (const feature of items) {
    if (FEATURE.test(feature)) {
      names.push(feature.slice(0, feature.indexOf('=')));
      if (feature.includes(',')) checkValues(node, feature, report);
      continue;
    }
    names.push(feature);
    const text = message(
      'Write "{{feature}}" as Name=Value, in letters and digits, each with a capital first.',
      {
        feature,
      },
    );
    if (report('invalid-feature', node, text, 'FEATS')) isReliable = false;
  }
  const name = names.find((candidate, index) => names.indexOf(candidate) < index);
  if (name !== undefined) {
    const text = message('{{word}} has {{name}} more than once. Keep one, or join the values with a comma.', {
      word: node.label,
      name,
    });
    report('repeated-feature', node, text, 'FEATS');
  }
  return isReliable;
}

function checkValues(node: Entry, feature: string, report: Report): void {
  const values = feature.slice(feature.indexOf('=') + 1).split(',');
  if (new Set(values).size < values.length) {
    report(
      'repeated-feature-value',
      node,
      message('Name each value of {{feature}} once.', { feature }),
      'FEATS',
    );
  }
  if (!isSorted(values, compareFeatures)) {
    const text = message('Put the values of {{feature}} in alphabetical order.', { feature });
    report('unsorted-feature-values', node, text, 'FEATS');
  }
}
