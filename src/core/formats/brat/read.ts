import { message, Notes, UserError } from '#core/common';
import { Treebank, writeSentence } from '#core/conllu';
import { Comment, type Sentence } from '#core/model';
import type { Conversion } from '../format.js';
import { type BratSentence, type Characters, charactersOf, sentencesOf } from './lines.js';
import { mergeFromBrat } from './merge.js';
import { buildFromBrat } from './standalone.js';
import { readStandoff, type Report } from './standoff.js';

export interface BratDocument {
  /** The name of the .ann file. */
  readonly name: string;
  /** The content of the .txt file. */
  readonly text: string;
  /** The content of the .ann file. */
  readonly annotations: string;
}

export interface BratImportOptions {
  /** The treebank that was exported. Without one, sentences are built from the documents alone. */
  readonly reference?: Treebank;
  /** For documents that cover only a part of the reference: how many of its sentences come before them. */
  readonly skippedSentences?: number;
}

interface Found {
  readonly source: BratSentence;
  readonly characters: Characters;
  readonly report: Report;
}

/** Reads brat documents, in their order. A mismatch with the text or the reference is a `UserError`. */
export function importBrat(
  documents: readonly BratDocument[],
  options: BratImportOptions = {},
): Conversion<Treebank> {
  const notes = new Notes();
  const dropped = new Set<string>();
  function* find(): Generator<Found, undefined> {
    for (const { name, text, annotations } of documents) {
      const report = { file: name, notes, dropped };
      const entities = readStandoff(annotations, report);
      const characters = charactersOf(text, entities, report);
      for (const source of sentencesOf(characters, entities)) {
        if (source.entities.length > 0 || !options.reference) yield { source, characters, report };
      }
    }
  }
  const { reference, skippedSentences } = options;
  const lastFile = documents.at(-1)?.name ?? '';
  const output = reference ? merge(find(), reference, skippedSentences, lastFile) : build(find());
  const alone = reference ? [] : [message('The sentences were built from brat alone, without a reference.')];
  return { output, dropped: [...dropped], notes: [...alone, ...notes.all] };
}

function build(found: Iterable<Found>): Treebank {
  const texts: string[] = [];
  const counts = new Map<Report, number>();
  for (const { source, characters, report } of found) {
    const sentence = buildFromBrat(source, characters, report);
    if (sentence.words.length === 0) continue;
    const number = (counts.get(report) ?? 0) + 1;
    counts.set(report, number);
    const documentId = report.file.replace(/\.ann$/i, '').replace(/[\s/]/g, '_');
    sentence.comments = [
      ...(number === 1 ? [Comment.of('newdoc id', documentId)] : []),
      Comment.of('sent_id', `${documentId}-${number}`),
      Comment.of('text', sentence.spelledText),
    ];
    texts.push(writeSentence(sentence));
  }
  return new Treebank(texts);
}

function merge(
  found: Iterator<Found, undefined>,
  reference: Treebank,
  skipped: number | undefined,
  lastFile: string,
): Treebank {
  let count = 0;
  const texts = Array.from(reference, (sentence: Sentence) => {
    if (sentence.words.length === 0 || ++count <= (skipped ?? 0)) return writeSentence(sentence);
    const name = sentence.id ?? count;
    const next = found.next().value;
    if (next) mergeFromBrat(sentence, name, next.source, next.characters, next.report);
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
