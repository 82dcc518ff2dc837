import { type Message, message } from '#core/common';
import type { Code } from '../codes.js';
import { type Entry, labelsOf, type Table } from '../entry.js';
import type { Report } from '../finding.js';
import { type Bracket, type MentionId, readMentionId } from './brackets.js';
import type { MakeClaim } from './precedents.js';

const ENTITY_TYPES =
  'person place organization animal plant object substance time number abstract event other'.split(' ');

interface OpenMention {
  readonly id: MentionId;
  readonly start: Entry;
  /** The position of its head within it, from 1; 0 where none is given. */
  readonly head: number;
}

/** A discontinuous mention whose last part has not closed yet. */
interface Series extends Omit<OpenMention, 'head'> {
  readonly values: string;
  readonly nodes: Entry[];
  closedPart: number;
}

const isSameSeries = (a: MentionId, b: MentionId): boolean =>
  a.entity === b.entity && a.partCount === b.partCount;

/** Follows the brackets of one sentence, in the order in which they stand. */
export class MentionChecker {
  readonly #open: OpenMention[] = [];
  readonly #series: Series[] = [];
  /** The nodes of each entity's finished mentions, by their lines. */
  readonly #spans = new Map<string, Map<string, readonly Entry[]>>();
  #node!: Entry;
  #starting = new Set<string>();
  #ending = new Map<string, MentionId>();

  constructor(
    private readonly table: Table,
    private readonly fields: readonly string[],
    private readonly claim: MakeClaim,
    private readonly report: Report,
  ) {}

  /** Returns the entities of which a mention starts at this node. */
  add(node: Entry, brackets: readonly Bracket[]): ReadonlySet<string> {
    [this.#node, this.#starting, this.#ending] = [node, new Set(), new Map<string, MentionId>()];
    for (const { kind, values } of brackets) {
      const id = readMentionId(values[kind === 'closing' ? 0 : this.fields.indexOf('eid')] ?? '');
      const most = kind === 'closing' ? 1 : this.fields.length;
      if (values.length > most) {
        this.#fault(
          'too-many-entity-attributes',
          message('The bracket {{bracket}} has {{count}} fields, and may have {{most}}.', {
            bracket: values.join('-'),
            count: values.length,
            most,
          }),
        );
      }
      if (!id.isSound) {
        this.#fault(
          'spurious-entity-id',
          message('{{id}} is no id. The parts of a mention are numbered as in e1[1/2] and e1[2/2].', {
            id: id.text,
          }),
        );
      }
      if (kind !== 'closing') this.#openMention(id, values);
      if (kind !== 'opening') this.#closeMention(id);
    }
    return this.#starting;
  }

  end(): void {
    const place = { line: this.table.entries.at(-1)?.line ?? 0 };
    const list = (mentions: readonly Omit<OpenMention, 'head'>[]): { ids: string; words: string } => ({
      ids: mentions.map(({ id }) => id.text).join(', '),
      words: labelsOf(mentions.map(({ start }) => start)),
    });
    if (this.#open.length > 0) {
      this.report(
        'cross-sentence-mention',
        place,
        message(
          'A mention that opens at {{words}} is never closed. Close {{ids}} in this sentence.',
          list(this.#open),
        ),
      );
    }
    if (this.#series.length > 0) {
      this.report(
        'cross-sentence-mention',
        place,
        message(
          'A mention that opens at {{words}} lacks its last part. Finish {{ids}} in this sentence.',
          list(this.#series),
        ),
      );
    }
  }

  #openMention(id: MentionId, values: readonly string[]): void {
    const field = (name: string): string | undefined => values[this.fields.indexOf(name)];
    if (id.partCount > 1) this.#openPart(id, values.toSpliced(this.fields.indexOf('eid'), 1).join('-'));
    this.#checkEntity(id.entity, field('etype') ?? '', field('identity') ?? '');
    const head = field('head');
    const isPosition = /^[1-9]\d*$/.test(head ?? '');
    if (head !== undefined && !isPosition) {
      this.#fault(
        'spurious-mention-head',
        message('The head of {{id}} is "{{head}}". Give its position within the mention, from 1.', {
          id: id.text,
          head,
        }),
      );
    }
    this.#open.push({ id, start: this.#node, head: isPosition ? Number(head) : 0 });
    if (id.part === 1) this.#starting.add(id.entity);
  }

  #openPart(id: MentionId, values: string): void {
    const series = id.part > 1 ? this.#series.findLast((one) => isSameSeries(one.id, id)) : undefined;
    if (!series) this.#series.push({ id, start: this.#node, values, nodes: [], closedPart: id.part });
    if (id.part === 1) return;
    if (series?.closedPart !== id.part - 1) {
      this.#fault(
        'misplaced-mention-part',
        message('{{id}} does not follow part {{part}} of its mention. Number the parts in order.', {
          id: id.text,
          part: id.part - 1,
        }),
      );
    } else if (series.values !== values) {
      this.#fault(
        'mention-attribute-mismatch',
        message('{{id}} has {{values}}, but its first part has {{first}}. Make them alike.', {
          id: id.text,
          values,
          first: series.values,
        }),
      );
    }
  }

  #checkEntity(id: string, type: string, identity: string): void {
    if (type !== '' && !ENTITY_TYPES.includes(type)) {
      this.#fault(
        'spurious-entity-type',
        message('"{{type}}" is not one of the entity types {{types}}.', {
          type,
          types: ENTITY_TYPES.join(', '),
        }),
      );
    }
    const precedent = this.claim(`entity ${id}`, type, identity);
    if (!precedent) return;
    const {
      sentenceId: sentence,
      values: [firstType = '', firstIdentity = ''],
    } = precedent;
    if (precedent.isInOtherDocument) {
      this.#fault(
        'entity-across-newdoc',
        message(
          '{{id}} is an entity of an earlier document, in sentence {{sentence}}. Give this one another id.',
          { id, sentence },
        ),
      );
    }
    if (type !== firstType) {
      this.#fault(
        'entity-type-mismatch',
        message(
          'Entity {{id}} has the type "{{value}}" here, but "{{first}}" at its first mention, in sentence {{sentence}}.',
          { id, value: type, first: firstType, sentence },
        ),
      );
    }
    if (identity !== firstIdentity) {
      this.#fault(
        'entity-identity-mismatch',
        message(
          'Entity {{id}} has the identity "{{value}}" here, but "{{first}}" at its first mention, in sentence {{sentence}}.',
          { id, value: identity, first: firstIdentity, sentence },
        ),
      );
    }
  }

  #closeMention(id: MentionId): void {
    const innermost = this.#open.at(-1);
    if (innermost && innermost.id.text !== id.text) {
      this.#fault(
        'ill-nested-entities-warning',
        message('{{id}} closes while {{other}}, which opens at {{word}}, is still open.', {
          id: id.text,
          other: innermost.id.text,
          word: innermost.start.label,
        }),
      );
    }
    const mention = takeLast(this.#open, (one) => one.id.text === id.text);
    if (!mention) {
      this.#fault(
        'ill-nested-entities',
        message('No mention of {{id}} is open here. Open one, or remove the bracket.', { id: id.text }),
      );
      return;
    }
    const nodes = this.table.nodes.filter(
      ({ line }) => line >= mention.start.line && line <= this.#node.line,
    );
    const series = id.partCount > 1 ? this.#series.findLast((one) => isSameSeries(one.id, id)) : undefined;
    if (series) {
      series.closedPart = id.part;
      series.nodes.push(...nodes);
    }
    if (id.part !== id.partCount) return;
    takeLast(this.#series, (one) => one === series);
    this.#checkSpan(mention, series?.nodes ?? nodes);
  }

  #checkSpan({ id, start, head }: OpenMention, nodes: readonly Entry[]): void {
    if (head > nodes.length) {
      this.#fault(
        'mention-head-out-of-range',
        message('The head of {{id}} is at position {{head}}, but the mention ends at {{length}}.', {
          id: id.text,
          head,
          length: nodes.length,
        }),
      );
    }
    const lines = nodes.map(({ line }) => line).join();
    const twin = this.#ending.get(`${start.line} ${lines}`);
    if (twin) {
      this.#fault(
        'same-span-entity-mentions',
        message('{{id}} and {{other}} cover the same words. Keep one mention.', {
          id: id.text,
          other: twin.text,
        }),
      );
    } else this.#ending.set(`${start.line} ${lines}`, id);

    const spans = this.#spans.get(id.entity) ?? new Map<string, readonly Entry[]>();
    for (const other of spans.values()) {
      if (!cross(nodes, other)) continue;
      this.#fault(
        'crossing-mentions-same-entity',
        message('Two mentions of {{id}} overlap, and neither holds the other. One starts at {{word}}.', {
          id: id.entity,
          word: other[0]?.label ?? '',
        }),
      );
    }
    this.#spans.set(id.entity, spans.set(lines, nodes));
  }

  #fault(code: Code, text: Message): void {
    this.report(code, this.#node, text, 'MISC');
  }
}

function takeLast<Item>(items: Item[], fits: (item: Item) => boolean): Item | undefined {
  const place = items.findLastIndex(fits);
  return place < 0 ? undefined : items.splice(place, 1)[0];
}

function cross(first: readonly Entry[], second: readonly Entry[]): boolean {
  const [a, b] = [new Set(first), new Set(second)];
  const sharedCount = [...a].filter((node) => b.has(node)).length;
  return sharedCount > 0 && sharedCount < Math.min(a.size, b.size);
}
