import type { Columns } from '#core/model';
import { type Evidence, matchByEvidence, type SentenceMatch, type ValueAt } from './match-sentences.js';
import { matchVersions, Outlines } from './pair-versions.js';

/** A row of the store, as far as recognising it in a changed file goes. Equal texts have equal digests. */
export interface KnownSentence {
  readonly sentenceId: string | null;
  /** Of the text that the file had; null when it had none. */
  readonly savedDigest: string | null;
  /** Of the unsaved text, where there is one. */
  readonly editedDigest: string | null;
}

export interface DiskSentence {
  readonly sentenceId: string | null;
  readonly digest: string;
}

/** For each sentence on disk, the known sentence that it is a version of, if any. Texts are read only where all else fails. */
export function matchSentences(
  known: readonly KnownSentence[],
  disk: readonly DiskSentence[],
  reader: { readonly columns: Columns; savedText(known: number): string; diskText(at: number): string },
): (SentenceMatch | undefined)[] {
  const digest: ValueAt = (at) => disk[at]?.digest;
  const id: ValueAt = (at) => disk[at]?.sentenceId;
  const isSaved = (at: number): boolean => known[at]?.savedDigest !== null;
  const texts: Evidence[] = [
    [(at) => known[at]?.savedDigest, digest],
    [(at) => known[at]?.editedDigest, digest],
  ];
  return matchByEvidence(known.length, disk.length, {
    anywhere: [
      ...texts,
      [(at) => (isSaved(at) ? known[at]?.sentenceId : null), id],
      [(at) => known[at]?.sentenceId, id],
    ],
    inGap: texts,
    pairRest(left, changed) {
      const gone = left.filter(isSaved);
      if (gone.length === 0 || changed.length === 0) return [];
      const saved = new Outlines(
        gone.map((at) => reader.savedText(at)),
        reader.columns,
      );
      const found = new Outlines(
        changed.map((at) => reader.diskText(at)),
        reader.columns,
      );
      return matchVersions(saved, found).map((match) => match && gone[match.known]);
    },
  });
}
