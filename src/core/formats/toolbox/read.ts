import { message, Notes } from '#core/common';
import type { Edge } from '#core/model';
import type { Import } from '../format.js';
import { readClockMs } from '../interlinear/clock.js';
import { spacedWords, WORD_ROLES } from '../interlinear/lines.js';
import { type MarkedLine, readMarkedLines } from '../interlinear/marked-lines.js';
import { type Item, type Phrase, type Unit, unitOf } from '../interlinear/phrase.js';
import type { TierChoices, TierUse } from '../interlinear/roles.js';
import { checkUtteranceLength } from '../interlinear/sentence.js';
import { treebankOfPhrases } from '../interlinear/treebank.js';
import { alignLines } from './columns.js';
import { markerTiers } from './markers.js';

type Field = MarkedLine & Item;

const MARKER = /^\\(\S+)[ \t]?/;
/** What ELAN adds when it exports. */
const TIME_MARKERS = new Map<string, Edge>([
  ['ELANBegin', 'beginMs'],
  ['EUDICOt0', 'beginMs'],
  ['ELANEnd', 'endMs'],
  ['EUDICOt1', 'endMs'],
]);
const MEDIA_MARKER = 'ELANMediaURL';
/** What Toolbox writes where it found no analysis. */
const FAILURE = /^\*{3}$/;

const isBase = (tier: TierUse | undefined): boolean => tier?.role === 'text' || tier?.role === 'words';

/** Each reference begins a record. In a file without any, each line of text does that follows a translation or none. */
function recordsOf(lines: readonly MarkedLine[], tiers: ReadonlyMap<string, TierUse>): MarkedLine[][] {
  const roleOf = ({ marker }: MarkedLine): string | undefined => tiers.get(marker)?.role;
  const hasReferences = lines.some(
    (line) => line.marker === 'ref' || (roleOf(line) === 'id' && line.marker !== 'id'),
  );
  const isTranslated = lines.some((line) => roleOf(line) === 'translation');
  const records: MarkedLine[][] = [[]];
  let [hasText, isClosed] = [false, false];
  for (const line of lines) {
    const isText = isBase(tiers.get(line.marker));
    const isReference = line.marker === 'ref' || roleOf(line) === 'id';
    if (isReference || (isText && hasText && !hasReferences && (isClosed || !isTranslated))) {
      records.push([]);
      [hasText, isClosed] = [false, false];
    }
    records.at(-1)?.push(line);
    hasText ||= isText;
    isClosed ||= hasText && roleOf(line) === 'translation';
  }
  return records;
}

/** The words of a line of text, with what stands under them in the lines of its bundle. */
function wordsOfBundle(base: Field, below: readonly Field[], notes: Notes): Unit[] {
  const words = spacedWords(base.value);
  const under = (above: Field, field: Field): string[][] | undefined =>
    alignLines(above.value, field.value) ?? alignLines(above.value.trimStart(), field.value.trimStart());
  const give = (units: readonly Unit[], groups: readonly string[][], whole: Field): void => {
    groups.forEach((pieces, place) => {
      const text = pieces.join(' ');
      if (text && !FAILURE.test(text)) units[place]?.items.push({ tier: whole.tier, text, whole });
    });
  };
  const complain = ({ line, marker }: Field): void =>
    notes.add(
      message(
        'Line {{line}}: \\{{marker}} does not line up with the line that it is about, and was left out.',
        { line, marker },
      ),
    );

  const cut = below.find(({ tier }) => tier.role === 'morphemes');
  const groups = cut && under(base, cut);
  if (cut && !groups) complain(cut);
  // A hyphen by itself stands between the parts of a compound.
  const morphemes = (groups ?? []).flatMap((pieces, place) =>
    pieces.map((text) => {
      const unit = cut ? unitOf({ tier: cut.tier, text, whole: cut }) : unitOf();
      if (text !== '-' || pieces.length === 1) words[place]?.parts.push(unit);
      return unit;
    }),
  );
  for (const field of below.filter(({ tier }) => tier.role !== 'morphemes')) {
    const ofMorphemes = cut && groups && under(cut, field);
    const ofWords = under(base, field);
    const skipsMorphemes = field.tier.role === 'lemma' || ofMorphemes?.some(({ length }) => length === 0);
    const isForWords = skipsMorphemes && ofWords?.every(({ length }) => length === 1);
    if (ofMorphemes && !isForWords) give(morphemes, ofMorphemes, field);
    else if (ofWords) give(words, ofWords, field);
    else complain(field);
  }
  return words;
}

function phraseOf(record: readonly MarkedLine[], tiers: ReadonlyMap<string, TierUse>, notes: Notes): Phrase {
  const times: Partial<Record<Edge, number>> = {};
  const items: Item[] = [];
  const bundles: { base: Field; below: Field[] }[] = [];
  for (const line of record.filter(({ value }) => value.trim())) {
    const [tier, edge, text] = [tiers.get(line.marker), TIME_MARKERS.get(line.marker), line.value.trim()];
    checkUtteranceLength(text);
    if (edge && (times[edge] = readClockMs(text)) === undefined) {
      notes.add(
        message('Line {{line}}: "{{text}}" is not a time, and was left out.', { line: line.line, text }),
      );
    }
    if (!tier) continue;
    const field = { ...line, tier, text };
    if (WORD_ROLES.includes(tier.role)) bundles.at(-1)?.below.push(field);
    else items.push(field);
    if (isBase(tier)) bundles.push({ base: field, below: [] });
  }
  // A line that nobody has glossed is cut as any transcription is.
  const isGlossed = bundles.some(({ base, below }) => below.length > 0 || base.tier.role === 'words');
  return {
    items,
    times,
    parts: isGlossed ? bundles.flatMap(({ base, below }) => wordsOfBundle(base, below, notes)) : [],
  };
}

/** An interlinear text of the Field Linguist's Toolbox, or of Shoebox. */
export function readToolbox(text: string, choices: TierChoices = {}): Import {
  const { marked, strayLines } = readMarkedLines(text, MARKER, (_, { marker }) => !marker.startsWith('_'));
  const lines = marked.filter(({ marker }) => !marker.startsWith('_'));
  const notes = new Notes();
  const tiers = markerTiers(
    lines.filter(({ marker }) => !TIME_MARKERS.has(marker) && marker !== MEDIA_MARKER),
    choices,
    notes,
  );
  const soundUrls = lines.filter(({ marker }) => marker === MEDIA_MARKER).map(({ value }) => value.trim());
  const soundUrl = soundUrls.find((url) => /\.(wav|mp3|flac|ogg)$/i.test(url)) ?? soundUrls[0];
  const phrases = recordsOf(lines, tiers).map((record) => ({ ...phraseOf(record, tiers, notes), soundUrl }));
  const result = treebankOfPhrases(phrases, [...tiers.values()]);
  const dropped = [
    ...result.dropped,
    ...(strayLines.length > 0 ? ['lines without a marker'] : []),
    ...(soundUrls.length > 1 ? ['other recordings'] : []),
  ];
  return { ...result, dropped, notes: [...notes.all, ...result.notes] };
}
