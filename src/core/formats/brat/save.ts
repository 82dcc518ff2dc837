import { Notes, UserError } from '#core/common';
import { type Treebank, writeSentence } from '#core/conllu';
import type { Conversion } from '../format.js';
import { AnnEditor } from './ann-editor.js';
import { checkSavable, checkSaved, textChanged } from './check-saved.js';
import { noteUndeclared } from './config.js';
import { saveSentence } from './save-sentence.js';
import { buildDocument, type BuiltSentence } from './standalone.js';
import type { BratDocument } from './standoff.js';

/**
 * The documents with the edits of the treebank that `openBrat` made of them. Only the lines that an edit concerns change,
 * and never the text. An edit that brat cannot hold is a `UserError`. Types that `configuration`, the text of an
 * annotation.conf, lacks are noted.
 */
export function saveBrat(
  documents: readonly BratDocument[],
  treebank: Treebank,
  configuration?: string,
): Conversion<BratDocument[]> {
  const notes = new Notes();
  let next = 0;
  const output = documents.map((document) => {
    const start = next;
    const edits = build(document).flatMap((old, place) => {
      if (treebank.texts[next++] === writeSentence(old.sentence)) return [];
      const edited = treebank.sentence(start + place);
      if (!edited) throw textChanged(old.sentence);
      checkSavable(old.sentence, edited);
      return { old, edited, place };
    });
    if (edits.length === 0) return document;

    const file = new AnnEditor(document.annotations);
    const lemmaType = /^#\S*\s+(lemma) /im.exec(document.annotations)?.[1];
    for (const { old, edited } of edits) saveSentence(file, old, edited, lemmaType);
    const line = file.findOrphan();
    if (line > 0) {
      throw new UserError(
        '{{file}}, line {{line}} refers to a word or an arc that has been removed. Undo that, or save as CoNLL-U.',
        { file: document.name, line },
      );
    }
    const saved = { ...document, annotations: file.text };
    const read = build(saved);
    for (const { old, edited, place } of edits) {
      if ((read[place]?.source.end ?? Infinity) < old.source.end) {
        throw new UserError(
          'Sentence {{sentence}} runs over a line break or a full stop, and without an arc across that it would be read as two. Add one, or save as CoNLL-U.',
          { sentence: old.sentence.id ?? '' },
        );
      }
      checkSaved(old.sentence, edited, read[place], notes);
    }
    return saved;
  });
  const extra = treebank.sentence(next);
  if (extra) throw textChanged(extra);

  const changed = (list: readonly BratDocument[]): string[] =>
    list.filter((_, place) => output[place] !== documents[place]).map(({ annotations }) => annotations);
  const undeclared =
    configuration === undefined ? [] : noteUndeclared(configuration, changed(output), changed(documents));
  return { output, dropped: [], notes: [...notes.all, ...undeclared] };
}

function build(document: BratDocument): BuiltSentence[] {
  return [...buildDocument(document, { file: document.name, notes: new Notes(), dropped: new Set() })];
}
