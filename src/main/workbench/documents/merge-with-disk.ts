import { getOrAdd, type Message } from '#core/common';
import { terminated } from '#core/conllu';
import { ENTITY_KEY } from '#core/layers';
import {
  carryChange,
  followFarPointers,
  mergeSentence,
  mergeTreebanks,
  type MergeVersion,
  partRivalEntities,
  reviewConflict,
  type Three,
  VERSIONS,
} from '#core/merge';
import type { OpenDocument } from './open-document.js';

/** A sentence as it was last saved, as it is here, and as it is on disk. */
interface Row extends Three<string | null> {
  readonly key: number;
}

/**
 * Merges the sentences that changed on disk, by their keys, with the unsaved edits. Null stands for one that is gone.
 * It returns what had to be done to a layer for the two sides to fit together.
 */
export function mergeWithDisk(
  document: OpenDocument,
  onDisk: ReadonlyMap<number, string | null>,
  revision: number,
): Message[] {
  const { sentences, unsaved, journal, conflicts } = document.store;
  const rowOf = (key: number): Row => {
    const ours = sentences.find(key)?.text ?? null;
    const { savedText: base = ours } = unsaved.find(key) ?? {};
    return { key, base, ours, theirs: onDisk.has(key) ? (onDisk.get(key) ?? null) : base };
  };
  const setText = ({ key, ours, theirs }: Row, text: string | null): void => {
    if (text !== ours) sentences.setText(key, text, revision);
    unsaved.setSavedText(key, theirs);
  };

  const passages = findPassages(document, onDisk, rowOf);
  for (const rows of passages) {
    for (const row of rows) {
      setText(row, row.ours);
      const { key, ours, theirs } = row;
      document.conflicts.set({ key, source: 'disk', passage: rows[0]?.key ?? key, ours, theirs, base: null });
    }
  }

  const inPassages = new Set(passages.flat().map(({ key }) => key));
  const rows = keysToMerge(document, onDisk)
    .filter((key) => !inPassages.has(key))
    .map(rowOf);
  const warnings: Message[] = [];
  const contexts = rows.map(({ key }) => document.conflicts.contextOf(key));
  const parted = partRivalEntities(
    rows.map((row, at) => ({ ...row, ...contexts[at] })),
    document.columns,
    warnings,
  );
  const merged = parted.map((versions) => ({ ...mergeSentence(versions, document.columns), versions }));
  followFarPointers(merged, document.columns, warnings).forEach(({ text, outcomes, versions }, at) => {
    const [row, context] = [rows[at]!, contexts[at]!];
    const { key } = row;
    if (row.theirs === row.base && text === row.ours) return;
    const change =
      row.theirs === row.base ? ([row.ours, text] as const) : ([row.base, versions.theirs] as const);
    const earlier = conflicts.of(key).find(({ source }) => source === 'disk');
    setText(row, text);
    if (row.ours === row.base) journal.retire(key);
    else if (text !== row.ours) journal.rewrite(key, (step) => carryChange(change, step, context, 'onto'));

    // What is still open from an earlier change of the file stays so, with the file's newest reading.
    const theirs = earlier
      ? carryChange(change, reviewConflict(earlier, row.ours, context).theirs, context, 'change')
      : outcomes?.theirs;
    if (theirs !== undefined) {
      const base = outcomes?.base ?? null;
      document.conflicts.set({
        key,
        source: 'disk',
        passage: earlier?.passage ?? key,
        ours: text,
        theirs,
        base,
      });
    }
    document.conflicts.follow(key);
  });
  return warnings;
}

/** Those that changed on disk; or all, where the work of one side may bear on a sentence that only the other touched. */
function keysToMerge({ store, id }: OpenDocument, onDisk: ReadonlyMap<number, string | null>): number[] {
  const [ours, theirs] = [store.unsaved.list(id).map(({ text }) => text), [...onDisk.values()]];
  const hasEntities = [ours, theirs].every((texts) => texts.some((text) => text?.includes(`${ENTITY_KEY}=`)));
  const hasPointers = store.sentences.marks.hasPointers(id) || theirs.some((text) => /\d@/.test(text ?? ''));
  const reachesFar = ours.length > 0 && (hasEntities || hasPointers);
  return reachesFar ? store.sentences.allInOrder(id).map(({ key }) => key) : [...onDisk.keys()];
}

/** Sentences that one side split or joined where the other worked. Merged one by one, they would double or drop words. */
function findPassages(
  document: OpenDocument,
  onDisk: ReadonlyMap<number, unknown>,
  rowOf: (key: number) => Row,
): Row[][] {
  const { store, id, link } = document;
  const edited = new Set(store.unsaved.keys(id));
  if (edited.size === 0) return [];
  const runs: number[][] = [[]];
  for (const { key, isDeleted } of store.sentences.allInOrder(id)) {
    if (edited.has(key) || onDisk.has(key)) runs.at(-1)?.push(key);
    else if (!isDeleted && runs.at(-1)?.length) runs.push([]);
  }
  const shared = runs.filter(
    (keys) => keys.length > 1 && keys.some((key) => edited.has(key)) && keys.some((key) => onDisk.has(key)),
  );
  return shared.flatMap((keys) => passagesIn(keys.map(rowOf), link.header));
}

function passagesIn(run: readonly Row[], header: string): Row[][] {
  const rowsIn = (version: MergeVersion): Row[] => run.filter((row) => row[version] !== null);
  const rows = { base: rowsIn('base'), ours: rowsIn('ours'), theirs: rowsIn('theirs') };
  const [base, ours, theirs] = VERSIONS.map((version) => ({
    header,
    texts: rows[version].map((row) => terminated(row[version] ?? '')),
  }));
  const groups = new Map<Row, Set<Row>>();
  for (const { positions } of mergeTreebanks(base, ours!, theirs!).sentences) {
    const members = VERSIONS.flatMap((version) =>
      positions[version].flatMap((at) => rows[version][at] ?? []),
    );
    const group = new Set(members.flatMap((row) => [...getOrAdd(groups, row, () => new Set([row]))]));
    for (const row of group) groups.set(row, group);
  }
  const isContested = (passage: Row[]): boolean =>
    new Set(VERSIONS.map((version) => passage.map((row) => row[version] ?? '').join(''))).size ===
    VERSIONS.length;
  return [...new Set(groups.values())]
    .filter(({ size }) => size > 1)
    .map((group) => run.filter((row) => group.has(row)))
    .filter(isContested);
}
