import { UserError } from '#core/common';
import { startsDocument } from '#core/edits';
import {
  allMarked,
  DECLARATION_MARK,
  DEFAULT_ENTITY_FIELDS,
  documentAround,
  ENTITY_KEY,
  entityDeclarationAt,
  entityFieldsOf,
  entityMark,
  HeldSpans,
  type LayerSpan,
  spanLayersOf,
} from '#core/layers';
import { Comment, ENTITY_DECLARATION, type Sentence } from '#core/model';
import { scopeOfEntities } from './across.js';
import type { Draft } from './draft.js';

/** How far back a new id looks for one to take its shape from. */
const NEARBY_SENTENCES = 50;

interface Holder {
  readonly index: number;
  readonly sentence: Sentence;
  readonly held: HeldSpans;
}

/** The entities of one layer, as the sentence at `index` knows them. */
export class Entities {
  constructor(
    private readonly draft: Draft,
    private readonly index: number,
    private readonly key: string,
  ) {}

  /** The first mention of an entity that has an opening bracket. */
  find(id: string): LayerSpan {
    for (const at of this.#naming(id)) {
      const mention = this.#read(at)?.held.spans.find((span) => span.id === id && span.lacks !== 'start');
      if (mention) return mention;
    }
    throw new UserError('This document has no entity {{id}}.', { id });
  }

  retype(id: string, label: string): void {
    for (const { index, sentence, held } of [...this.#naming(id)].flatMap((at) => this.#read(at) ?? [])) {
      const spans = held.spans.map((span) =>
        span.id === id && (span.lacks !== 'start' || span.closingCount) ? { ...span, label } : span,
      );
      if (!held.isSound || !held.write(sentence, spans)) {
        const values = { key: this.key, sentence: sentence.id ?? index + 1 };
        throw new UserError('{{key}} cannot be read in sentence {{sentence}}. Mend it first.', values);
      }
      this.draft.replace(index, sentence);
    }
  }

  /** An id like those nearby that nothing names yet. It is found by doubling and halving, so few are tried. */
  freeId(): string {
    const { prefix, number } = this.#nearbyId();
    const isTaken = (step: number): boolean => !this.#naming(`${prefix}${number + step}`).next().done;
    let [taken, free] = [0, 1];
    while (isTaken(free)) [taken, free] = [free, free * 2];
    while (free - taken > 1) {
      const middle = Math.floor((taken + free) / 2);
      if (isTaken(middle)) taken = middle;
      else free = middle;
    }
    return `${prefix}${number + free}`;
  }

  #nearbyId(): { prefix: string; number: number } {
    const [from] = scopeOfEntities(this.draft, this.index, this.key);
    for (let at = this.index; at >= Math.max(from, this.index - NEARBY_SENTENCES); at--) {
      const ids = (this.#read(at)?.held.spans ?? []).flatMap(({ id = '' }) => {
        const [, prefix, digits] = /^(.*?)(\d{1,12})$/.exec(id) ?? [];
        return prefix === undefined ? [] : { prefix, number: Number(digits) };
      });
      const [highest] = ids.sort((a, b) => b.number - a.number);
      if (highest) return highest;
    }
    const sentence = this.draft.sentenceAt(this.index);
    return { prefix: sentence && entityFieldsOf(sentence).isPerDocument ? '' : 'e', number: 0 };
  }

  /** The positions of the sentences that may name an entity. A project's own layer has no index, and its document is read. */
  *#naming(id: string): Generator<number> {
    const { draft } = this;
    const [from, until] = scopeOfEntities(draft, this.index, this.key);
    if (this.key === ENTITY_KEY) {
      yield* allMarked(draft, entityMark(id), from, until);
      return;
    }
    for (let at = from; at < Math.min(until, draft.length); at++) {
      if (draft.textAt(at)?.includes(id) && this.#read(at)?.held.spans.some((span) => span.id === id))
        yield at;
    }
  }

  #read(index: number): Holder | undefined {
    const sentence = this.draft.sentenceAt(index);
    const layer = sentence && spanLayersOf(sentence).find(({ key }) => key === this.key);
    return layer && { index, sentence, held: new HeldSpans(layer, [sentence]) };
  }
}

/** Where no `# global.Entity` is in force, the document gets that of a later one, or else CorefUD's. */
export function declareEntities(draft: Draft, index: number): void {
  if (entityDeclarationAt(draft, index) !== undefined) return;
  const [start] = documentAround(draft, index);
  const first = draft.sentenceAt(start);
  if (!first) return;
  const later = draft.findMarked(DECLARATION_MARK, index, 1);
  const fields =
    (later === undefined ? undefined : entityDeclarationAt(draft, later)) ?? DEFAULT_ENTITY_FIELDS;
  first.comments.splice(
    first.comments.findIndex(startsDocument) + 1,
    0,
    Comment.of(ENTITY_DECLARATION, fields),
  );
  draft.replace(start, first);
}
