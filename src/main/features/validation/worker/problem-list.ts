import { parse } from 'node:path';
import { sentenceIdOf } from '#core/conllu';
import { idDispenser } from '#core/edits';
import { type Finding, type Fix, mend, type RepairContext } from '#core/features/validation';
import type { StoreReader } from '#main/store/store-reader.js';
import type { Replacement } from '#main/workbench/editing/editor.js';
import type { DocumentProblems } from './document-problems.js';

export interface Problem extends Finding {
  readonly documentId: number;
  readonly key: number;
  /** The position of its sentence, from 0; -1 until the background check has come that far. */
  readonly index: number;
  readonly sentenceId: string | undefined;
  readonly fix: Fix | undefined;
}

/** A sentence that has problems, and how many of them the list holds before it. */
interface Stop {
  readonly document: DocumentProblems;
  readonly key: number;
  readonly offset: number;
  readonly count: number;
}

/** The problems of all documents with one code, or with any, in the order of their sentences. */
export class ProblemList {
  readonly length: number = 0;
  readonly #stops: Stop[] = [];

  constructor(
    private readonly reader: StoreReader,
    private readonly documents: readonly DocumentProblems[],
    readonly code: string | null,
  ) {
    for (const document of documents) {
      for (const row of document.mirror.rows) {
        const count = document.countIn(row, code);
        if (count > 0) this.#stops.push({ document, key: row.key, offset: this.length, count });
        this.length += count;
      }
    }
  }

  slice(start: number, end: number): Problem[] {
    const stops = this.#stops.filter(({ offset, count }) => offset < end && offset + count > start);
    return stops.flatMap(({ document, key, offset }) =>
      problemsOf(this.reader, document, key, this.code).slice(Math.max(0, start - offset), end - offset),
    );
  }

  /** Where the problems of a sentence are in the list, or would be. */
  placeOf(documentId: number, key: number): { offset: number; count: number } {
    const rank = this.documents.findIndex(({ id }) => id === documentId);
    const own = this.documents[rank];
    const later = new Set(this.documents.slice(rank + 1));
    const index = own?.mirror.indexOf(key) ?? -1;
    const stop = this.#stops.find(
      ({ document, key }) => later.has(document) || (document === own && own.mirror.indexOf(key) >= index),
    );
    return { offset: stop?.offset ?? this.length, count: stop?.key === key ? stop.count : 0 };
  }

  /** The edit that a fix makes of every sentence in the list for which it is the right one. */
  mendAll(fixName: string): Replacement[] {
    const menders = new Map(this.documents.map((document) => [document, new Mender(this.reader, document)]));
    return this.#stops.flatMap(({ document, key }) => {
      const mended = this.code === null ? undefined : menders.get(document)?.mend(key, this.code);
      return mended?.fix.name === fixName ? mended.replacement : [];
    });
  }
}

/** Plans the fixes of one edit to a document. */
export class Mender {
  readonly #freeId: (wanted: string) => string;

  constructor(
    private readonly reader: StoreReader,
    private readonly document: DocumentProblems,
  ) {
    this.#freeId = idDispenser((id) => reader.sentences.keyWithId(document.id, id) !== undefined);
  }

  mend(key: number, code: string, line?: number): { fix: Fix; replacement: Replacement } | undefined {
    const { columns, link, mirror } = this.document;
    const before = this.reader.sentences.find(key)?.text;
    const byPlace = (): string =>
      `${parse(link.name).name.replace(/[\s/]+/g, '-')}-${mirror.indexOf(key) + 1 || 1}`;
    const context: RepairContext = { columns, line, freeId: (wanted) => this.#freeId(wanted ?? byPlace()) };
    const mended = before ? mend(before, code, context) : undefined;
    return before && mended
      ? { fix: mended.fix, replacement: { key, before, after: mended.text } }
      : undefined;
  }
}

export function problemsOf(
  reader: StoreReader,
  document: DocumentProblems,
  key: number,
  code: string | null,
): Problem[] {
  const text = reader.sentences.find(key)?.text;
  if (!text) return [];
  const place = {
    documentId: document.id,
    key,
    index: document.mirror.indexOf(key),
    sentenceId: sentenceIdOf(text),
  };
  const mender = new Mender(reader, document);
  return document
    .findingsOf(key, text)
    .filter((finding) => (code ?? finding.code) === finding.code)
    .map((finding) => ({ ...finding, ...place, fix: mender.mend(key, finding.code, finding.line)?.fix }));
}
