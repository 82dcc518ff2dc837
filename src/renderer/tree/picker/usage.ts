import type { LabelLists } from '../../../core/validate/labels.js';

export interface Filter {
  readonly form?: string;
  readonly upos?: string;
  readonly headUpos?: string;
}
export type Field = 'upos' | 'xpos' | 'lemma' | 'deprel' | 'feats' | 'feature' | 'enhancedDeprel' | 'miscKey';
export function usageOf(
  _documentId: number,
  _field: Field,
  _filter: Filter,
): Promise<{ value: string; count: number }[]> {
  return Promise.resolve([]);
}
export function currentLabelLists(): LabelLists {
  return {};
}
