import { getOrAdd, type Message, Notes } from '#core/common';
import {
  changedCells,
  clusterReport,
  type ConcordanceLine,
  type ExportFormat,
  hitReport,
  hitSignature,
  JSON_WRITER,
  MOST_HITS,
  type Report,
  type Rewriter,
  sentenceReport,
  TSV_WRITER,
} from '#core/features/search';
import type { ProjectLayers } from '#core/model';
import { writeAtomically } from '#main/files/atomic-write.js';
import { findProjectLayers } from '#main/files/project.js';
import type { StoreReader } from '#main/store/store-reader.js';
import type { Replacement } from '#main/workbench/editing/editor.js';
import type { Choice, HitRow, Preview } from './protocol.js';
import type { Found } from './running-search.js';

// What is made of the sentences that a search has found.

export interface RewritePlan {
  readonly replacements: Replacement[];
  appliedCount: number;
  refusedCount: number;
  /** A few of each kind. */
  warnings: Message[];
}

const CHUNK_CHARACTERS = 1 << 18;

const hitName = (key: number, signature: string): string => `${key}\t${signature}`;
const textOf = (reader: StoreReader, key: number): string => reader.sentences.find(key)?.text ?? '';

/** Gives each document's project layers, read once. */
function layerFinder(reader: StoreReader, notes?: Notes): (documentId: number) => ProjectLayers {
  const known = new Map<number, ProjectLayers>();
  return (documentId) =>
    getOrAdd(known, documentId, () => {
      const { layers, warning } = findProjectLayers(reader.documents.link(documentId)?.path ?? null);
      if (warning) notes?.add(warning);
      return layers;
    });
}

/** The hits from one place among all hits to before another. */
export function rowsOf(
  reader: StoreReader,
  found: Iterable<Found>,
  from: number,
  to: number,
  rewriter?: Rewriter,
): HitRow[] {
  const rows: HitRow[] = [];
  const layersOf = layerFinder(reader);
  for (const { index, search, sentence, key, number, firstHit } of found) {
    if (firstHit >= to) break;
    for (const line of search.lines(sentence, from - firstHit, to - firstHit)) {
      const signature = signatureOf(line);
      const preview = (rule: Rewriter): Preview => {
        const before = textOf(reader, key);
        const { text: after, refusals } = rule.rewrite(
          before,
          index.columns,
          (other) => other === signature,
          search.entityDeclarationAt(sentence),
          layersOf(index.id),
        );
        return { after, changes: changedCells(before, after, index.columns), refusal: refusals[0] ?? null };
      };
      rows.push({
        ...line,
        documentId: index.id,
        key,
        number,
        name: hitName(key, signature),
        preview: rewriter && preview(rewriter),
      });
    }
  }
  return rows;
}

export async function planRewrite(
  reader: StoreReader,
  found: AsyncIterable<Found>,
  rewriter: Rewriter,
  choice: Choice,
): Promise<RewritePlan> {
  const plan: RewritePlan = { replacements: [], appliedCount: 0, refusedCount: 0, warnings: [] };
  const notes = new Notes();
  const layersOf = layerFinder(reader, notes);
  const exceptions = new Set(choice.exceptions);
  for await (const { index, search, sentence, key } of found) {
    const inCell = new Set(search.lines(sentence, 0, MOST_HITS).map(signatureOf));
    const isChosen = (signature: string): boolean =>
      inCell.has(signature) && exceptions.has(hitName(key, signature)) !== choice.isAll;
    const before = textOf(reader, key);
    const {
      text: after,
      appliedCount,
      refusals,
      warnings,
    } = rewriter.rewrite(
      before,
      index.columns,
      isChosen,
      search.entityDeclarationAt(sentence),
      layersOf(index.id),
    );
    for (const warning of warnings) notes.add(warning);
    if (after !== before) plan.replacements.push({ key, before, after });
    plan.appliedCount += appliedCount;
    plan.refusedCount += refusals.length;
  }
  return { ...plan, warnings: notes.all };
}

export function exportHits(
  reader: StoreReader,
  found: AsyncIterable<Found>,
  keys: string[],
  format: ExportFormat,
  path: string,
): Promise<void> {
  const reports: Record<ExportFormat, Report> = {
    tsv: hitReport(TSV_WRITER),
    json: hitReport(JSON_WRITER),
    conllu: sentenceReport(),
    clusters: clusterReport(TSV_WRITER, keys),
  };
  const report = reports[format];
  async function* chunks(): AsyncGenerator<string> {
    // Without a byte-order mark, a spreadsheet takes UTF-8 for its own code page.
    let chunk = format === 'tsv' || format === 'clusters' ? '\uFEFF' : '';
    const names = new Map<number, string>();
    for await (const { index, key, ...place } of found) {
      const file = names.get(index.id) ?? reader.documents.link(index.id)?.name ?? '';
      names.set(index.id, file);
      chunk += report.take({ ...place, file, columns: index.columns, text: () => textOf(reader, key) });
      if (chunk.length < CHUNK_CHARACTERS) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk + report.end();
  }
  return writeAtomically(path, chunks());
}

function signatureOf({ nodes, words, edges }: ConcordanceLine): string {
  const named = Object.values(nodes);
  return hitSignature(named.length > 0 ? named : words.map(({ id }) => id), edges);
}
