import { dirname, relative } from 'node:path';
import { droppedNotes, type Message, UserError } from '#core/common';
import { Treebank } from '#core/conllu';
import { importTimes, phonesOfSentence } from '#core/features/alignment';
import { writeAtomically } from '#main/files/atomic-write.js';
import type { AudioDesk, Seat } from './desk.js';
import { readTierFile, TIER_FORMATS } from './tier-file.js';

export interface ImportSummary {
  readonly matchedCount: number;
  /** The sentences that got times. */
  readonly keys: readonly number[];
  readonly notes: readonly Message[];
}

/** Gives the sentences of a recording the times of a TextGrid or an ELAN file, as one step of undo. */
export async function importTierFile(desk: AudioDesk, seat: Seat, path: string): Promise<ImportSummary> {
  const [tiers, entries] = await Promise.all([readTierFile(path), desk.entriesOf(seat)]);
  const sentences = entries.map(({ key }) => desk.sentenceOf(seat.document, key));
  const { alignments, matchedCount, notes } = importTimes(sentences, tiers);
  if (matchedCount === 0) throw new UserError('{{path}} has none of the words of this treebank.', { path });
  const timed = new Map(
    entries.flatMap(({ key }, at) => (alignments[at]?.words.length ? [[key, alignments[at]] as const] : [])),
  );
  desk.keep(seat.document, timed, 'import times');
  return { matchedCount, keys: [...timed.keys()], notes };
}

/** Writes the words, phones and sentences of a recording, and says what that leaves out. */
export async function exportTierFile(
  desk: AudioDesk,
  seat: Seat,
  format: keyof typeof TIER_FORMATS,
  path: string,
): Promise<Message[]> {
  const [entries, audioPath] = await Promise.all([desk.entriesOf(seat), desk.pathOf(seat)]);
  const sentences = entries.map(({ key }) => desk.sentenceOf(seat.document, key));
  const phones = entries.map(({ key }, at) =>
    sentences[at] ? phonesOfSentence(sentences[at], desk.data.record(key)) : [],
  );
  for (const sentence of sentences) {
    if (audioPath !== undefined)
      sentence.setMeta('sound_url', relative(dirname(path), audioPath).replaceAll('\\', '/'));
  }
  const { output, dropped, notes } = TIER_FORMATS[format].write(Treebank.of(sentences), {
    phonesAt: (index) => phones[index] ?? [],
    durationMs: desk.timeline(seat.document).durationMs(seat.source),
  });
  await writeAtomically(path, output);
  return [...notes, ...droppedNotes(dropped)];
}
