import { recordingName } from '#core/model';
import { type Attributes, element, escapeXml } from '../svg/markup.js';
import type { Interval, Tier } from '../tiers/tier.js';

const MIME_TYPES: Readonly<Record<string, string>> = { wav: 'audio/x-wav', mp3: 'audio/mpeg' };
/** The schema demands a date. A fixed one makes the same treebank give the same bytes. */
const DATE = '1970-01-01T00:00:00Z';

const DOCUMENT = {
  AUTHOR: '',
  DATE,
  FORMAT: '3.0',
  VERSION: '3.0',
  'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
  'xsi:noNamespaceSchemaLocation': 'http://www.mpi.nl/tools/elan/EAFv3.0.xsd',
};

function block(name: string, attributes: Attributes, lines: readonly string[]): string[] {
  const [open = '', close = ''] = element(name, attributes, '\n').split(/\n(?=<\/[^\n]*$)/);
  return [open, ...lines.map((line) => `    ${line}`), close];
}

function header(soundUrl: string | undefined, annotationCount: number): string[] {
  const isUrl = soundUrl !== undefined && /^[a-z]{2,}:/i.test(soundUrl);
  const isRelative = soundUrl !== undefined && !isUrl && !/^([a-z]:)?[/\\]/i.test(soundUrl);
  const name = recordingName(soundUrl ?? '');
  const media = element('MEDIA_DESCRIPTOR', {
    MEDIA_URL: isUrl ? soundUrl : `file:///${soundUrl?.replaceAll('\\', '/').replace(/^\//, '')}`,
    MIME_TYPE: MIME_TYPES[/\.(wav|mp3)$/i.exec(name)?.[1]?.toLowerCase() ?? ''] ?? 'audio/*',
    RELATIVE_MEDIA_URL: isRelative && soundUrl.replace(/^(?!\.\.?\/)/, './'),
  });
  return block('HEADER', { MEDIA_FILE: '', TIME_UNITS: 'milliseconds' }, [
    ...(soundUrl === undefined ? [] : [media]),
    element('PROPERTY', { NAME: 'lastUsedAnnotationId' }, `${annotationCount}`),
  ]);
}

/** A tier beside the transcript has a type of its own, so that it is not read as a speaker. */
const isOther = ({ name, parent }: Tier): boolean => parent === undefined && !/(^| - )sentences$/.test(name);

/** An ELAN document. The tiers need distinct names, and intervals that lie within those of their parent. */
export function writeEaf(tiers: readonly Tier[], soundUrl?: string): string {
  const intervals = tiers.flatMap((tier) => tier.intervals);
  const slots = intervals
    .flatMap(({ beginMs, endMs }) => [beginMs, endMs])
    .map((ms, place) => ({ ms: Math.max(0, Math.round(ms)), place }))
    .sort((a, b) => a.ms - b.ms);
  const slotIds = new Map(slots.map(({ place }, order) => [place, `ts${order + 1}`]));
  let count = 0;
  const annotation = ({ text }: Interval): string[] => {
    const references = { TIME_SLOT_REF1: slotIds.get(2 * count), TIME_SLOT_REF2: slotIds.get(2 * count + 1) };
    const value = element('ANNOTATION_VALUE', {}, escapeXml(text));
    return block(
      'ANNOTATION',
      {},
      block('ALIGNABLE_ANNOTATION', { ANNOTATION_ID: `a${++count}`, ...references }, [value]),
    );
  };
  const tierLines = tiers.flatMap((tier) => {
    const { name, parent, speaker, intervals: own } = tier;
    const type = isOther(tier) ? 'other' : parent === undefined ? 'sentence' : 'part';
    const attributes = { LINGUISTIC_TYPE_REF: type, PARENT_REF: parent, PARTICIPANT: speaker, TIER_ID: name };
    return block('TIER', attributes, own.flatMap(annotation));
  });
  const slotLines = slots.map(({ ms, place }) =>
    element('TIME_SLOT', { TIME_SLOT_ID: slotIds.get(place), TIME_VALUE: ms }),
  );
  const alignable = { GRAPHIC_REFERENCES: 'false', TIME_ALIGNABLE: 'true' };
  const lines = block('ANNOTATION_DOCUMENT', DOCUMENT, [
    ...header(soundUrl, count),
    ...block('TIME_ORDER', {}, slotLines),
    ...tierLines,
    element('LINGUISTIC_TYPE', { LINGUISTIC_TYPE_ID: 'sentence', ...alignable }),
    ...(tiers.some(isOther)
      ? [element('LINGUISTIC_TYPE', { LINGUISTIC_TYPE_ID: 'other', ...alignable })]
      : []),
    element('LINGUISTIC_TYPE', { LINGUISTIC_TYPE_ID: 'part', CONSTRAINTS: 'Included_In', ...alignable }),
    element('CONSTRAINT', {
      DESCRIPTION: 'Within the time of the parent, with gaps',
      STEREOTYPE: 'Included_In',
    }),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join('\n')}\n`;
}
