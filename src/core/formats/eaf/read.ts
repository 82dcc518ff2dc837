import { UserError } from '#core/common';
import { languageCode } from '../interlinear/language.js';
import { checkTierCount } from '../interlinear/roles.js';
import { CONSTRAINTS, type Interval, type Tier } from '../tiers/tier.js';
import { childrenAt, readXml, type XmlElement } from '../xml.js';
import { Slots, symbolicIntervals } from './intervals.js';

export interface ElanDocument {
  readonly tiers: Tier[];
  /** The recording that it links to, relative to the file where it says so. */
  readonly soundUrl: string | undefined;
  /** What the file has beside its tiers and that recording. */
  readonly dropped?: readonly string[];
}

const OTHER_PARTS = {
  'linked files': ['HEADER', 'LINKED_FILE_DESCRIPTOR'],
  'controlled vocabularies': ['CONTROLLED_VOCABULARY'],
  'links between annotations': ['REF_LINK_SET'],
  licence: ['LICENSE'],
};

/** ELAN's zero lies so far into the recording. */
function originMsOf(media: XmlElement | undefined): number {
  const value = media?.attributes.TIME_ORIGIN ?? '';
  if (Number.isFinite(Number(value))) return Number(value);
  throw new UserError('Line {{line}}: {{found}} stands where a number is due.', {
    line: media?.line ?? 1,
    found: value,
  });
}

function readTiers(root: XmlElement, slots: Slots): Tier[] {
  const elements = childrenAt(root, 'TIER');
  checkTierCount(elements.length);
  const byName = new Map(elements.map((element) => [element.attributes.TIER_ID, element]));
  const constraints = new Map(
    childrenAt(root, 'LINGUISTIC_TYPE').map(({ attributes }) => [
      attributes.LINGUISTIC_TYPE_ID,
      attributes.CONSTRAINTS,
    ]),
  );
  const byId = new Map<string | undefined, Interval>();
  const read = new Map<XmlElement, Tier | undefined>();
  const readTier = (element: XmlElement): Tier => {
    const {
      TIER_ID: name = '',
      PARENT_REF,
      PARTICIPANT = '',
      LINGUISTIC_TYPE_REF: type,
      LANG_REF,
    } = element.attributes;
    const known = read.get(element);
    if (known) return known;
    if (read.has(element))
      throw new UserError('Line {{line}}: the tier "{{name}}" depends on itself.', {
        line: element.line,
        name,
      });
    read.set(element, undefined);
    const above = PARENT_REF ? byName.get(PARENT_REF) : undefined;
    if (above) readTier(above);

    const references = childrenAt(element, 'ANNOTATION', 'REF_ANNOTATION');
    const isChained = references.some(({ attributes }) => attributes.PREVIOUS_ANNOTATION);
    const evident =
      references.length === 0 ? undefined : isChained ? 'Symbolic_Subdivision' : 'Symbolic_Association';
    const constraint = CONSTRAINTS.find((each) => each === constraints.get(type)) ?? evident;
    const intervals = [
      ...slots.intervalsOf(element),
      ...symbolicIntervals(references, byId, constraint === 'Symbolic_Association'),
    ];
    for (const interval of intervals) byId.set(interval.id, interval);
    // `***` is what ELAN writes for a speaker whom a FLEx file does not name.
    const speaker = /[^\s*]/.test(PARTICIPANT) ? PARTICIPANT : undefined;
    const parent = PARENT_REF || undefined;
    const tier: Tier = {
      name,
      kind: 'intervals',
      intervals,
      parent,
      speaker,
      type,
      constraint,
      language: languageCode(LANG_REF),
    };
    read.set(element, tier);
    return tier;
  };
  return elements.map(readTier);
}

/** The tiers of an ELAN .eaf file, in the order of the file, with their times as they are in the recording. */
export function readEaf(xml: string): ElanDocument {
  const root = readXml(xml);
  if (root.name !== 'ANNOTATION_DOCUMENT')
    throw new UserError('This is not an ELAN file: it has no ANNOTATION_DOCUMENT.');
  const media = childrenAt(root, 'HEADER', 'MEDIA_DESCRIPTOR');
  const sound = media.find(({ attributes }) => attributes.MIME_TYPE?.startsWith('audio')) ?? media[0];
  const { RELATIVE_MEDIA_URL, MEDIA_URL } = sound?.attributes ?? {};
  const tiers = readTiers(root, new Slots(root, originMsOf(sound)));

  const orphans = childrenAt(root, 'TIER').flatMap((element, place) => {
    const count = childrenAt(element, 'ANNOTATION').length - (tiers[place]?.intervals.length ?? 0);
    return count > 0 ? `annotations of tier "${tiers[place]?.name}" whose parent is missing (${count})` : [];
  });
  const dropped = [
    ...orphans,
    ...(media.length > 1 ? ['other recordings'] : []),
    ...Object.entries(OTHER_PARTS).flatMap(([part, path]) =>
      childrenAt(root, ...path).length > 0 ? part : [],
    ),
  ];
  return {
    tiers,
    soundUrl: RELATIVE_MEDIA_URL?.replace(/^(file:\/?)?(\.\/)?/, '') || MEDIA_URL || undefined,
    dropped,
  };
}
