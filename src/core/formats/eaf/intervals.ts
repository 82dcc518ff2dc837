import { groupBy, UserError } from '#core/common';
import type { Interval } from '../tiers/tier.js';
import { childrenAt, type XmlElement } from '../xml.js';

function contentOf(annotation: XmlElement): Pick<Interval, 'id' | 'text'> {
  return {
    id: annotation.attributes.ANNOTATION_ID,
    text: childrenAt(annotation, 'ANNOTATION_VALUE')[0]?.text.trim() ?? '',
  };
}

/** A file's time slots, as times in the recording. */
export class Slots {
  readonly #givenMs = new Map<string, number | undefined>();
  /** For slots without a time: where they were put, and the last time before them. */
  readonly #filledMs = new Map<string, number>();
  readonly #earlierMs = new Map<string, number>();

  constructor(root: XmlElement, originMs: number) {
    let lastMs = originMs;
    for (const { attributes } of childrenAt(root, 'TIME_ORDER', 'TIME_SLOT')) {
      const { TIME_SLOT_ID: id = '', TIME_VALUE: value } = attributes;
      if (value && !Number.isFinite(Number(value))) {
        throw new UserError('The time slot {{id}} has "{{value}}" for its milliseconds.', { id, value });
      }
      this.#givenMs.set(id, value ? (lastMs = Number(value) + originMs) : undefined);
      if (!value) this.#earlierMs.set(id, lastMs);
    }
  }

  /** A tier's annotations with times of their own. Slots without a time are spread, as in ELAN, between those around them. */
  intervalsOf(tier: XmlElement): Interval[] {
    const spans = childrenAt(tier, 'ANNOTATION', 'ALIGNABLE_ANNOTATION').map((annotation) => ({
      annotation,
      begin: this.#slot(annotation, 'TIME_SLOT_REF1'),
      end: this.#slot(annotation, 'TIME_SLOT_REF2'),
    }));
    const next = new Map(spans.map(({ begin, end }) => [begin, end]));
    for (const { begin } of spans) this.#fillAfter(begin, next);
    return spans.map(({ annotation, begin, end }) => {
      const given = { beginMs: this.#givenMs.get(begin), endMs: this.#givenMs.get(end) };
      const beginMs = this.#timeMs(begin) ?? this.#earlierMs.get(begin) ?? 0;
      const endMs = this.#timeMs(end) ?? Math.max(beginMs, this.#earlierMs.get(end) ?? 0);
      const isWhole = given.beginMs !== undefined && given.endMs !== undefined;
      return { beginMs, endMs, ...(isWhole ? {} : { given }), ...contentOf(annotation) };
    });
  }

  #timeMs(slot: string): number | undefined {
    return this.#givenMs.get(slot) ?? this.#filledMs.get(slot);
  }

  #slot({ attributes }: XmlElement, reference: string): string {
    const slot = attributes[reference] ?? '';
    if (this.#givenMs.has(slot)) return slot;
    const values = { id: attributes.ANNOTATION_ID ?? '', slot };
    throw new UserError(
      'Annotation {{id}} refers to the time slot "{{slot}}", which does not exist.',
      values,
    );
  }

  #fillAfter(first: string, next: ReadonlyMap<string, string>): void {
    const fromMs = this.#timeMs(first);
    if (fromMs === undefined) return;
    const open = new Set<string>();
    let slot = next.get(first);
    for (; slot !== undefined && this.#timeMs(slot) === undefined && !open.has(slot); slot = next.get(slot))
      open.add(slot);
    const stepMs = ((this.#timeMs(slot ?? first) ?? fromMs) - fromMs) / (open.size + 1);
    [...open].forEach((each, place) => this.#filledMs.set(each, fromMs + (place + 1) * stepMs));
  }
}

function inChainOrder(members: readonly XmlElement[]): XmlElement[] {
  const after = new Map(
    members.toReversed().map((member) => [member.attributes.PREVIOUS_ANNOTATION || undefined, member]),
  );
  const chain = new Set<XmlElement>();
  for (
    let next = after.get(undefined);
    next && !chain.has(next);
    next = after.get(next.attributes.ANNOTATION_ID)
  ) {
    chain.add(next);
  }
  return [...new Set([...chain, ...members])];
}

/**
 * Annotations without slots share out their parent's time, in the order of their chain. The only times that they are
 * given are the parent's own: its beginning for the first, and its end for the last.
 */
export function symbolicIntervals(
  annotations: readonly XmlElement[],
  parents: ReadonlyMap<string | undefined, Interval>,
  isAssociation: boolean,
): Interval[] {
  return [...groupBy(annotations, ({ attributes }) => attributes.ANNOTATION_REF)].flatMap(
    ([parentId, members]) => {
      const parent = parents.get(parentId);
      if (!parent) return [];
      const edgeMs = (place: number): number =>
        place === members.length
          ? parent.endMs
          : parent.beginMs + (place * (parent.endMs - parent.beginMs)) / members.length;
      const { beginMs, endMs } = parent.given ?? parent;
      const isTimed = isAssociation && members.length === 1 && !parent.given;
      return inChainOrder(members).map((member, place): Interval => {
        const given = { ...(place === 0 && { beginMs }), ...(place === members.length - 1 && { endMs }) };
        return {
          beginMs: edgeMs(place),
          endMs: edgeMs(place + 1),
          ...(isTimed ? {} : { given }),
          parentId,
          ...contentOf(member),
        };
      });
    },
  );
}
