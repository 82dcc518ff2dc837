import { message, Notes, UserError } from '#core/common';
import { checkTokenCount, Treebank, writeSentence } from '#core/conllu';
import type { MergeChoices, TreebankMerge } from '#core/merge';
import type { Sentence } from '#core/model';
import type { Conversion } from '../format.js';
import type { BratDetails } from './details.js';
import { type BratSentence, type Characters, charactersOf, sentencesOf } from './lines.js';
import { mergeFromBrat } from './merge.js';
import { buildDocument } from './standalone.js';
import { type BratDocument, leaveOut, readStandoff, type Report } from './standoff.js';
import { DetailTaker } from './take-details.js';
import { describeConflicts, mergeIntoSource } from './three-way.js';

/** `hasFeatures` and `hasLemmas` are as they were for the export. With them, what brat lacks has been removed there. */
export interface BratImportOptions extends BratDetails {
  /** The source, as it is now. Without it and without a base, sentences are built from the documents alone. */
  readonly reference?: Treebank;
  /** The treebank as it was exported. With it, only what has been changed in brat since is changed in the reference. */
  readonly base?: Treebank;
  /** For conflicts: `ours` is the reference, and `theirs` is brat. */
  readonly choices?: MergeChoices;
  /** For documents that cover only a part of what was exported: how many of its sentences come before them. */
  readonly skippedSentences?: number;
}

export interface BratImport extends Conversion<Treebank> {
  /** Where there is a base. The notes tell of each open conflict too, and the output has the reference's side. */
  readonly merge?: TreebankMerge;
}

interface Found {
  readonly source: BratSentence;
  readonly characters: Characters;
  readonly report: Report;
}

/** Reads brat documents, in their order. A mismatch with the text or with what was exported is a `UserError`. */
export function importBrat(documents: readonly BratDocument[], options: BratImportOptions = {}): BratImport {
  const { base, reference = base } = options;
  const notes = new Notes();
  const dropped = new Set<string>();
  if (!reference) {
    const output = buildTreebank(documents, { notes, dropped }, true);
    const alone = message('The sentences were built from brat alone, without a reference.');
    return { output, dropped: [...dropped], notes: [alone, ...notes.all] };
  }

  function* find(): Generator<Found, undefined> {
    for (const { name, text, annotations } of documents) {
      const report = { file: name, notes, dropped };
      const entities = readStandoff(annotations, report);
      const characters = charactersOf(text, entities, report);
      // No word was exported in fragments, so such a span is something else that the annotator has marked.
      const words = entities.filter(({ fragments, line }) => {
        if (fragments.length > 1) leaveOut(report, 'discontinuous spans', line);
        return fragments.length === 1;
      });
      for (const source of sentencesOf(characters, words)) {
        checkTokenCount(source.entities.length, source.line);
        if (source.entities.length > 0) yield { source, characters, report };
      }
    }
  }
  const exported = base ?? reference;
  const details = new DetailTaker(exported, options);
  const annotated = overlay(
    find(),
    exported,
    options.skippedSentences,
    documents.at(-1)?.name ?? '',
    details,
  );
  if (!base) return { output: annotated, dropped: [...dropped], notes: notes.all };
  const { merge, output } = mergeIntoSource(base, reference, annotated, options.choices);
  return { output, merge, dropped: [...dropped], notes: [...describeConflicts(merge), ...notes.all] };
}

/** Reads brat documents as a treebank of their own, whose edits `saveBrat` writes back. Nothing is dropped on that way. */
export function openBrat(documents: readonly BratDocument[]): Conversion<Treebank> {
  const dropped = new Set<string>();
  const output = buildTreebank(documents, { notes: new Notes(), dropped }, false);
  const parts = [...dropped].join(', ');
  const unseen = message('Not shown, but kept in the .ann files when you save as brat: {{parts}}', { parts });
  return { output, dropped: [], notes: parts ? [unseen] : [] };
}

function buildTreebank(
  documents: readonly BratDocument[],
  report: Omit<Report, 'file'>,
  partsTrees: boolean,
): Treebank {
  return new Treebank(
    documents.flatMap((document) =>
      Array.from(buildDocument(document, { ...report, file: document.name }, partsTrees), ({ sentence }) =>
        writeSentence(sentence),
      ),
    ),
  );
}

function overlay(
  found: Iterator<Found, undefined>,
  reference: Treebank,
  skipped: number | undefined,
  lastFile: string,
  details: DetailTaker,
): Treebank {
  let count = 0;
  const texts = Array.from(reference, (sentence: Sentence) => {
    if (sentence.words.length === 0 || ++count <= (skipped ?? 0)) return writeSentence(sentence);
    const name = sentence.id ?? count;
    const next = found.next().value;
    if (next) mergeFromBrat(sentence, name, next.source, next.characters, next.report, details);
    else if (skipped === undefined) {
      throw new UserError(
        '{{file}} ends before sentence {{sentence}} of the reference, which begins with "{{form}}".',
        {
          file: lastFile,
          sentence: name,
          form: sentence.words[0]?.form ?? '',
        },
      );
    }
    return writeSentence(sentence);
  });

  const extra = found.next().value;
  if (!extra) return new Treebank(texts, reference.header);
  throw new UserError(
    '{{file}}, sentence {{sentence}}, token 1: brat has "{{found}}" after the last sentence of the reference.',
    {
      file: extra.report.file,
      sentence: extra.source.line,
      found: extra.source.entities[0]?.text ?? '',
    },
  );
}
