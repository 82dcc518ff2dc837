import { groupBy, UserError } from '#core/common';
import type { TimeSpan } from '#core/model';
import type { Interval, Tier } from '../tiers/tier.js';
import { childrenAt as children, readXml, type XmlElement as Element } from '../xml.js';

export interface ElanDocument {
  readonly tiers: Tier[];
  /** The recording that it links to, relative to the file where it says so. */
  readonly soundUrl: string | undefined;
}

function attribute(element: Element | undefined, name: string): string | undefined {
  return element?.attributes[name] || undefined;
}

function valueOf(annotation: Element): string {
  return children(annotation, 'ANNOTATION_VALUE')[0]?.text.trim() ?? '';
}

function annotationsOf(tier: Element, kind: string): Element[] {
  return children(tier, 'ANNOTATION').flatMap((annotation) => children(annotation, kind));
}

/** A slot without a time stands, as in ELAN, between its neighbours on the tier. */
function alignedIntervals(
  tier: Element,
  slots: ReadonlyMap<string, number | undefined>,
): [string, Interval][] {
  const annotations = annotationsOf(tier, 'ALIGNABLE_ANNOTATION');
  const timeOf = (annotation: Element, reference: string): number | undefined => {
    const slot = attribute(annotation, reference) ?? '';
    if (slots.has(slot)) return slots.get(slot);
    const values = { id: attribute(annotation, 'ANNOTATION_ID') ?? '', slot };
    throw new UserError(
      'Annotation {{id}} refers to the time slot "{{slot}}", which does not exist.',
      values,
    );
  };
  const times = annotations.flatMap((each) => [
    timeOf(each, 'TIME_SLOT_REF1'),
    timeOf(each, 'TIME_SLOT_REF2'),
  ]);
  const filled = interpolate(times);
  return annotations.map((annotation, place) => {
    const [beginMs, endMs] = times.slice(2 * place, 2 * place + 2);
    const span = { beginMs: filled[2 * place] ?? 0, endMs: filled[2 * place + 1] ?? 0 };
    const given = beginMs === undefined || endMs === undefined ? { given: { beginMs, endMs } } : {};
    return [attribute(annotation, 'ANNOTATION_ID') ?? '', { ...span, ...given, text: valueOf(annotation) }];
  });
}

function interpolate(times: readonly (number | undefined)[]): number[] {
  const filled: number[] = [];
  times.forEach((time, place) => {
    if (time === undefined && place < times.length - 1) return;
    const from = filled.at(-1) ?? time ?? 0;
    const steps = place + 1 - filled.length;
    for (let step = 1; step <= steps; step++) filled.push(from + (((time ?? from) - from) * step) / steps);
  });
  return filled;
}

/** Annotations without slots share out their parent's time, in the order of their chain. */
function symbolicIntervals(tier: Element, spans: ReadonlyMap<string, TimeSpan>): [string, Interval][] {
  const families = groupBy(
    annotationsOf(tier, 'REF_ANNOTATION'),
    (each) => attribute(each, 'ANNOTATION_REF') ?? '',
  );
  return [...families].flatMap(([parent, members]) => {
    const span = spans.get(parent);
    if (!span) return [];
    const stepMs = (span.endMs - span.beginMs) / members.length;
    return inChainOrder(members).map((member, place): [string, Interval] => {
      const beginMs = span.beginMs + place * stepMs;
      const interval = { beginMs, endMs: beginMs + stepMs, text: valueOf(member), given: {} };
      return [attribute(member, 'ANNOTATION_ID') ?? '', interval];
    });
  });
}

function inChainOrder(members: readonly Element[]): Element[] {
  const after = new Map(members.map((member) => [attribute(member, 'PREVIOUS_ANNOTATION'), member]));
  const chain = new Set<Element>();
  for (
    let next = after.get(undefined);
    next && !chain.has(next);
    next = after.get(attribute(next, 'ANNOTATION_ID'))
  ) {
    chain.add(next);
  }
  return [...new Set([...chain, ...members])];
}

function readSlots(root: Element): Map<string, number | undefined> {
  return new Map(
    children(children(root, 'TIME_ORDER')[0], 'TIME_SLOT').map((slot) => {
      const [id = '', value] = [attribute(slot, 'TIME_SLOT_ID'), attribute(slot, 'TIME_VALUE')];
      if (value === undefined || Number.isFinite(Number(value)))
        return [id, value === undefined ? undefined : Number(value)];
      throw new UserError('The time slot {{id}} has "{{value}}" for its milliseconds.', { id, value });
    }),
  );
}

function soundUrlOf(root: Element): string | undefined {
  const media = children(children(root, 'HEADER')[0], 'MEDIA_DESCRIPTOR');
  const sound = media.find((each) => attribute(each, 'MIME_TYPE')?.startsWith('audio')) ?? media[0];
  return (
    attribute(sound, 'RELATIVE_MEDIA_URL')?.replace(/^(file:\/?)?(\.\/)?/, '') ??
    attribute(sound, 'MEDIA_URL')
  );
}

/** The tiers of an ELAN .eaf file, in the order of the file. */
export function readEaf(xml: string): ElanDocument {
  const root = readXml(xml);
  if (root.name !== 'ANNOTATION_DOCUMENT')
    throw new UserError('This is not an ELAN file: it has no ANNOTATION_DOCUMENT.');
  const slots = readSlots(root);
  const elements = children(root, 'TIER');
  const spans = new Map<string, Interval>();
  const read = new Map<Element, Interval[]>();
  const readTier = (element: Element): Interval[] => {
    const known = read.get(element);
    if (known) return known;
    read.set(element, []);
    const parent = elements.find((other) => attribute(other, 'TIER_ID') === attribute(element, 'PARENT_REF'));
    if (parent) readTier(parent);
    const entries = [...alignedIntervals(element, slots), ...symbolicIntervals(element, spans)];
    for (const [id, interval] of entries) spans.set(id, interval);
    const intervals = entries.map(([, interval]) => interval);
    read.set(element, intervals);
    return intervals;
  };
  const tiers = elements.map((element): Tier => ({
    name: attribute(element, 'TIER_ID') ?? '',
    kind: 'intervals',
    intervals: readTier(element),
    parent: attribute(element, 'PARENT_REF'),
    speaker: attribute(element, 'PARTICIPANT'),
  }));
  return { tiers, soundUrl: soundUrlOf(root) };
}
