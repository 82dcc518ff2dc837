import { type JsonPath, type Message, message } from '#core/common';
import type { Span } from '#core/edits';
import { isTree, NO_HEAD, ROOT_RELATION } from '#core/model';
import {
  canonicalText,
  type EnrichedDocument,
  type EnrichedToken,
  hasReached,
  STAGE_LAYERS,
  STAGES,
} from './document.js';

export interface Flaw {
  readonly path: JsonPath;
  readonly code: string;
  readonly message: Message;
  readonly sentence?: string;
}

type Placed = EnrichedToken & { readonly place: number };

const isSameSpan = (a?: Span | null, b?: Span | null): boolean => a?.start === b?.start && a?.end === b?.end;

/** What the schema cannot say of a document: its spans, its references and its trees. */
export function findFlaws(document: EnrichedDocument): Flaw[] {
  const check = new Check(document);
  // Each step relies on those before it.
  for (const step of ['layers', 'sentences', 'tokens', 'annotations', 'trees'] as const) {
    if (check.flaws.length === 0) check[step]();
  }
  return check.flaws;
}

class Check {
  readonly flaws: Flaw[] = [];
  readonly #tokens: ReadonlyMap<string | null | undefined, Placed>;

  constructor(private readonly document: EnrichedDocument) {
    this.#tokens = new Map(document.tokens?.map((token, place) => [token.id, { ...token, place }]));
  }

  layers(): void {
    const { document } = this;
    if (document.text !== canonicalText(document.text)) {
      this.#report(['text'], 'text', message('The text is not in canonical form.'));
    }
    for (const stage of STAGES) {
      for (const name of STAGE_LAYERS[stage]) {
        const isDue = hasReached(document.stage, stage);
        const values = { name, stage: document.stage };
        if (isDue && !document[name])
          this.#report(['stage'], 'stage', message('The stage "{{stage}}" needs "{{name}}".', values));
        if (!isDue && document[name])
          this.#report([name], 'stage', message('The stage "{{stage}}" comes before "{{name}}".', values));
      }
    }
    for (const name of ['sentences', 'tokens', 'expressions', 'chunks'] as const) {
      const seen = new Set<string>();
      document[name]?.forEach(({ id }, at) => {
        if (seen.has(id)) this.#report([name, at], 'id', message('The id "{{id}}" is used twice.', { id }));
        seen.add(id);
      });
    }
  }

  sentences(): void {
    const { sentences = [], tokens = [], text } = this.document;
    const inhabited = new Set(tokens.map(({ sentence }) => sentence));
    sentences.forEach(({ id, span }, at) => {
      this.#within(
        ['sentences', at],
        span,
        { start: sentences[at - 1]?.span.end ?? 0, end: text.length },
        id,
      );
      if (!inhabited.has(id))
        this.#report(['sentences', at], 'reference', message('The sentence has no words.'), id);
    });
  }

  tokens(): void {
    const { sentences = [], tokens = [], text } = this.document;
    const spans = new Map(sentences.map(({ id, span }) => [id, span]));
    tokens.forEach(({ sentence, span, form, multiword }, at) => {
      const [path, outer, before] = [['tokens', at], spans.get(sentence), tokens[at - 1]];
      if (!outer) return this.#unknown(path, sentence);
      const shares = (other?: EnrichedToken): boolean =>
        isSameSpan(other?.multiword, multiword) && other?.sentence === sentence;
      const start = Math.max(outer.start, (before?.multiword ?? before?.span)?.end ?? 0);
      if (!multiword || !shares(before))
        this.#within(path, multiword ?? span, { start, end: outer.end }, sentence);
      if (multiword) this.#within(path, span, multiword, sentence);
      if (multiword && !shares(before) && !shares(tokens[at + 1])) {
        this.#report(path, 'span', message('A multiword token needs two words or more.'), sentence);
      }
      const found = text.slice(span.start, span.end);
      if (found !== form && !isSameSpan(span, multiword)) {
        this.#report(
          path,
          'span',
          message('The form is "{{form}}", but its span holds "{{found}}".', { form, found }),
          sentence,
        );
      }
    });
  }

  annotations(): void {
    const { tokens = [], tags, expressions, chunks, heads, relations } = this.document;
    tags?.forEach(({ token, span }, at) => this.#anchored(['tags', at], [token], span));
    expressions?.forEach((one, at) => this.#anchored(['expressions', at], one.tokens, one.span));
    chunks?.forEach((one, at) => {
      this.#anchored(['chunks', at], one.tokens, one.span);
      const [previous, own] = [
        this.#tokens.get(chunks[at - 1]?.tokens.at(-1)),
        this.#tokens.get(one.tokens[0]),
      ];
      if (previous && own && previous.place >= own.place) {
        this.#report(
          ['chunks', at],
          'span',
          message('The chunk overlaps or precedes the one before it.'),
          own.sentence,
        );
      }
    });
    const members = new Map(chunks?.map((chunk) => [chunk.id, chunk.tokens]));
    heads?.forEach(({ chunk, token, span }, at) => {
      this.#anchored(['heads', at], [token], span);
      if (members.get(chunk)?.includes(token)) return;
      this.#report(
        ['heads', at],
        'reference',
        message('"{{token}}" is no token of a chunk "{{chunk}}".', { token, chunk }),
      );
    });
    relations?.forEach(({ dependent, head, span, headSpan }, at) => {
      this.#anchored(['relations', at], [dependent], span);
      if (head !== null) this.#anchored(['relations', at], [head], headSpan);
    });
    if (tags)
      this.#oneEach(
        'tags',
        tokens,
        tags.map(({ token }) => token),
      );
    if (heads)
      this.#oneEach(
        'heads',
        chunks ?? [],
        heads.map(({ chunk }) => chunk),
      );
    if (relations)
      this.#oneEach(
        'relations',
        tokens,
        relations.map(({ dependent }) => dependent),
      );
  }

  trees(): void {
    const trees = new Map<string, { at: number; firstPlace: number; heads: number[] }>();
    const places = new Map(
      this.document.relations?.map((relation, at) => [relation.dependent, { ...relation, at }]),
    );
    for (const { id, sentence, place } of this.document.relations ? this.#tokens.values() : []) {
      const { head, deprel, at } = places.get(id)!;
      const tree = trees.get(sentence) ?? { at, firstPlace: place, heads: [NO_HEAD] };
      const above = this.#tokens.get(head);
      trees.set(sentence, tree);
      tree.heads.push(!above ? 0 : above.sentence === sentence ? above.place - tree.firstPlace + 1 : NO_HEAD);
      if (above && deprel === ROOT_RELATION) {
        this.#report(
          ['relations', at],
          'tree',
          message('The relation "root" is for the word without a head.'),
          sentence,
        );
      }
    }
    for (const [sentence, { at, heads }] of trees) {
      if (isTree(heads)) continue;
      this.#report(
        ['relations', at],
        'tree',
        message('The relations of the sentence are not one tree with one root.'),
        sentence,
      );
    }
  }

  #report(path: JsonPath, code: string, text: Message, sentence?: string): void {
    this.flaws.push({ path, code, message: text, sentence });
  }

  #unknown(path: JsonPath, id: string): void {
    this.#report(path, 'reference', message('Nothing has the id "{{id}}".', { id }));
  }

  #within(path: JsonPath, span: Span, room: Span, sentence: string): void {
    if (room.start <= span.start && span.start < span.end && span.end <= room.end) return;
    const values = { span: `${span.start}-${span.end}`, room: `${room.start}-${room.end}` };
    this.#report(
      path,
      'span',
      message('The span {{span}} is empty or not within {{room}}.', values),
      sentence,
    );
  }

  /** The tokens must follow each other in one sentence, and the span must be theirs. */
  #anchored(path: JsonPath, ids: readonly string[], span: Span | null): void {
    const missing = ids.find((id) => !this.#tokens.has(id));
    if (missing !== undefined) return this.#unknown(path, missing);
    const run = ids.map((id) => this.#tokens.get(id)!);
    const {
      sentence,
      place,
      span: { start },
    } = run[0]!;
    if (run.some((token, offset) => token.sentence !== sentence || token.place !== place + offset)) {
      this.#report(
        path,
        'reference',
        message('The tokens do not follow each other in one sentence.'),
        sentence,
      );
    } else if (!isSameSpan(span, { start, end: run.at(-1)!.span.end })) {
      this.#report(
        path,
        'span',
        message('The span is not that of {{ids}}.', { ids: ids.join(' ') }),
        sentence,
      );
    }
  }

  #oneEach(name: string, owners: readonly { id: string }[], references: readonly string[]): void {
    const counts = new Map<string, number>();
    for (const id of references) counts.set(id, (counts.get(id) ?? 0) + 1);
    for (const { id } of owners.filter((owner) => counts.get(owner.id) !== 1)) {
      const text = message('"{{id}}" has {{count}} entries in "{{name}}" instead of one.', {
        id,
        name,
        count: counts.get(id) ?? 0,
      });
      this.#report([name], 'reference', text, this.#tokens.get(id)?.sentence);
    }
  }
}
