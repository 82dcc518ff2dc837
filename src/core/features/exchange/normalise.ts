import { type Message, message } from '#core/common';
import { Treebank, writeSentence } from '#core/conllu';
import type { Conversion } from '#core/formats';
import {
  compareFeatures,
  readAttributes,
  sortFeatures,
  universalRelation,
  type Word,
  writeAttributes,
} from '#core/model';

/** For each feature of a language, the values that each UPOS may have. It is the shape of UD's feats.json. */
export type FeatureList = Readonly<
  Record<string, { readonly byupos: Readonly<Record<string, Readonly<Record<string, number>>>> }>
>;

export interface Normalisation {
  /** Makes AUX of a VERB whose relation is `aux` or a subtype of it. */
  readonly retagsAuxiliaries?: boolean;
  /** Spells features as this list does, and removes those that it does not allow for the word's UPOS. */
  readonly features?: FeatureList;
}

/** Makes the changes asked for, with a note for each. */
export function normalise(
  treebank: Treebank,
  { retagsAuxiliaries, features }: Normalisation,
): Conversion<Treebank> {
  if (!retagsAuxiliaries && !features) return { output: treebank, dropped: [], notes: [] };
  const notes: Message[] = [];
  const texts = Array.from(treebank, (sentence, place) => {
    for (const word of sentence.words) {
      const change = (field: 'upos' | 'feats', after: string): void => {
        if (word[field] === after) return;
        const where = { sentence: sentence.id ?? place + 1, id: word.id, form: word.form };
        notes.push(
          message('Sentence {{sentence}}, word {{id}} "{{form}}": {{before}} became {{after}}.', {
            ...where,
            before: word[field],
            after,
          }),
        );
        word[field] = after;
      };
      if (retagsAuxiliaries && word.upos === 'VERB' && universalRelation(word.deprel) === 'aux')
        change('upos', 'AUX');
      if (features) change('feats', allowedFeatures(word, features));
    }
    return writeSentence(sentence);
  });
  return { output: new Treebank(texts, treebank.header), dropped: [], notes };
}

function spelledAs(names: readonly string[], wanted: string): string | undefined {
  return names.find((name) => name.toLowerCase() === wanted.trim().toLowerCase());
}

function allowedFeatures({ feats, upos }: Word, list: FeatureList): string {
  const allowed = readAttributes(feats).flatMap(({ key: given, value }) => {
    const key = spelledAs(Object.keys(list), given) ?? '';
    const permitted = Object.entries(list[key]?.byupos[upos] ?? {}).flatMap(([name, count]) =>
      count ? name : [],
    );
    const values = value?.split(',').flatMap((one) => spelledAs(permitted, one) ?? []) ?? [];
    return values.length > 0 ? { key, value: values.sort(compareFeatures).join(',') } : [];
  });
  return sortFeatures(writeAttributes(allowed));
}
