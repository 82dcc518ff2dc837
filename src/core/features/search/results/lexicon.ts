import { sumBy } from '#core/common';
import { UNSET } from '#core/model';
import { ENTRY_FIELDS, type EntryField } from '../corpus/vocabularies.js';
import { type Corpus, histogram } from './usage.js';

export const ANNOTATED_FIELDS = ['lemma', 'upos', 'xpos', 'feats'] as const satisfies EntryField[];
export type AnnotatedField = (typeof ANNOTATED_FIELDS)[number];

export interface AmbiguousForm {
  readonly form: string;
  readonly count: number;
  /** Most frequent first. `values` has one for each field that was compared. */
  readonly analyses: readonly { readonly values: readonly string[]; readonly count: number }[];
}

/** The forms whose words differ in any of these fields, most frequent first. Unannotated words are left out. */
export function findAmbiguousForms(
  corpora: readonly Corpus[],
  fields: readonly AnnotatedField[],
): AmbiguousForm[] {
  const places = fields.map((field) => ENTRY_FIELDS.indexOf(field));
  const forms = new Map<string, Map<string, number>>();
  for (const corpus of corpora) {
    const { texts } = corpus.vocabularies.entry;
    histogram(corpus, 'entry', texts.length).forEach((count, entry) => {
      const [form = '', ...annotation] = texts[entry]!.split('\t');
      if (count === 0 || annotation.every((cell) => cell === UNSET)) return;
      const analysis = places.map((place) => annotation[place - 1]).join('\t');
      const analyses = forms.get(form) ?? new Map<string, number>();
      forms.set(form, analyses.set(analysis, (analyses.get(analysis) ?? 0) + count));
    });
  }
  return [...forms]
    .filter(([, analyses]) => analyses.size > 1)
    .map(([form, counts]) => {
      const analyses = [...counts].map(([analysis, count]) => ({ values: analysis.split('\t'), count }));
      return {
        form,
        count: sumBy(analyses, ({ count }) => count),
        analyses: analyses.sort((a, b) => b.count - a.count),
      };
    })
    .sort((a, b) => b.count - a.count || (a.form < b.form ? -1 : 1));
}
