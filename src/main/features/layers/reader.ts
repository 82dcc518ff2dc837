import { readSentence } from '#core/conllu';
import { entityDeclarationAt } from '#core/layers';
import { type Direction, sentenceDirection, type ShownSpan, shownSpans } from '#core/layout';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import { type Piece, piecesOf } from './running-text.js';

/** A sentence as running text, with its spans. */
export interface PassageSentence {
  readonly key: number;
  readonly index: number;
  readonly documentName: string | undefined;
  readonly startsParagraph: boolean;
  readonly direction: Direction;
  readonly pieces: readonly Piece[];
  readonly spans: readonly ShownSpan[];
  /** The IDs of its proper nouns. */
  readonly properIds: readonly string[];
}

const MOST_KEPT = 4000;

/** Reads the sentences around the current one again and again, and parses only those that have changed. */
export class PassageReader {
  readonly #kept = new Map<number, { source: string; sentence: PassageSentence }>();

  at(document: OpenDocument, index: number): PassageSentence[] {
    const [key, text] = [document.keyAt(index), document.textAt(index)];
    if (key === undefined || text === undefined) return [];
    const entityDeclaration = entityDeclarationAt(document, index);
    const { projectLayers } = document;
    const source = `${entityDeclaration} ${JSON.stringify(projectLayers)}\n${text}`;
    const kept = this.#kept.get(key);
    if (kept?.source === source) return [{ ...kept.sentence, index }];

    const parsed = Object.assign(readSentence(text, document.columns), { entityDeclaration, projectLayers });
    const spans = shownSpans(parsed);
    const sentence = {
      key,
      index,
      documentName: parsed.meta('newdoc id') ?? undefined,
      startsParagraph: parsed.comments.some((comment) => /^newpar( id)?$/.test(comment.key)),
      direction: sentenceDirection(parsed),
      pieces: piecesOf(parsed, new Set(spans.flatMap(({ ids }) => ids))),
      spans,
      properIds: parsed.words.flatMap(({ id, upos }) => (upos === 'PROPN' ? id : [])),
    };
    if (this.#kept.size >= MOST_KEPT) this.#kept.clear();
    this.#kept.set(key, { source, sentence });
    return [sentence];
  }

  between(document: OpenDocument, from: number, until: number): PassageSentence[] {
    return Array.from({ length: until - from }, (_, at) => this.at(document, from + at)).flat();
  }
}
