import { message } from '#core/common';
import type { Treebank } from '#core/conllu';
import { readAttributes, UNSET, type Word } from '#core/model';
import { attributesOf, type BratDetails, FREE_NOTE, lemmaNoteOf, readDetails } from './details.js';
import type { Entity, Report } from './standoff.js';

/** Gives the words of an exported treebank the features, lemmas and XPOS that were changed in brat. */
export class DetailTaker {
  #featureNames: Set<string> | undefined;

  constructor(
    private readonly exported: Treebank,
    private readonly carried: BratDetails,
  ) {}

  take(entity: Entity, word: Word, { file, notes, dropped }: Report): void {
    const { hasFeatures, hasLemmas } = this.carried;
    if (!hasFeatures && !hasLemmas && entity.attributes.length + entity.remarks.length === 0) return;
    // Both sides are read alike, so that a value which brat cannot spell exactly is not taken for a change.
    const sent = readDetails({
      attributes: hasFeatures ? attributesOf(word) : [],
      remarks: [{ type: FREE_NOTE, text: (hasLemmas && lemmaNoteOf(word)?.trim()) || '' }],
    });
    const found = readDetails(entity);

    for (const name of new Set([...namesIn(sent), ...namesIn(found)])) {
      const value = found.feature(name);
      if (value === sent.feature(name)) continue;
      if (hasFeatures || this.#isFeature(name)) word.setFeature(name, value ?? null);
      else dropped.add('attributes');
    }
    if (found.xpos !== sent.xpos) word.xpos = found.xpos;
    if (found.misc !== sent.misc && found.misc !== UNSET) dropped.add('notes');
    if (found.lemma === sent.lemma) return;
    word.lemma = found.lemma;
    if (word.lemma.includes(' ') && !word.form.includes(' ')) {
      const values = { file, line: entity.line, form: word.form, lemma: word.lemma };
      notes.add(
        message('{{file}}, line {{line}}: all of "{{lemma}}" was taken for the lemma of "{{form}}".', values),
      );
    }
  }

  /** Where features were not exported, an attribute that the treebank does not know may be the annotators' own flag. */
  #isFeature(name: string): boolean {
    if (!this.#featureNames) {
      const names = (this.#featureNames = new Set());
      for (const { words } of this.exported) for (const own of words.flatMap(namesIn)) names.add(own);
    }
    return this.#featureNames.has(name);
  }
}

function namesIn({ feats }: Word): string[] {
  return readAttributes(feats).map(({ key }) => key);
}
