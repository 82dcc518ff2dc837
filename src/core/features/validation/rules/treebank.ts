import { message } from '#core/common';
import { universalRelation } from '#core/model';
import type { Table } from '../entry.js';
import type { Place, Report } from '../finding.js';
import { hasEnhancedGraph } from './graph.js';
import type { Metadata } from './metadata.js';

interface GraphFacts {
  /** `copy` is an enhanced graph that only repeats the basic tree. */
  readonly graph: 'none' | 'copy' | 'enhanced';
  /** The two ways to annotate gapping in the enhanced graph, in the order in which the sentence uses them. */
  readonly gaps: readonly (Place & { readonly kind: 'empty' | 'orphan' })[];
}

interface Outline extends Omit<Metadata, 'text'>, GraphFacts {
  readonly start: Place;
  readonly endsJoined: boolean | undefined;
}

/** The little that the rules between sentences need, so that an edit calls for no other sentence to be read. */
export interface SentenceFacts {
  hasCarriageReturn: boolean;
  hasFeatures: boolean;
  /** Missing where a fault stopped the check early. */
  outline?: Outline;
}

export function describeGraph(table: Table): GraphFacts {
  if (!hasEnhancedGraph(table)) return { graph: 'none', gaps: [] };
  const gaps: GraphFacts['gaps'][number][] = [];
  let isCopy = true;
  for (const { kind, line, tokenId, edges, head, deprel } of table.nodes) {
    if (kind === 'empty') gaps.push({ kind, line, tokenId });
    if (edges.some((edge) => universalRelation(edge.deprel) === 'orphan'))
      gaps.push({ kind: 'orphan', line, tokenId });
    isCopy &&= edges.length < 2 && edges.every((edge) => edge.headId === head && edge.deprel === deprel);
  }
  return { graph: isCopy ? 'copy' : 'enhanced', gaps };
}

/** Whether a finding asks for a feature, and so does not hold in a treebank that has none at all. */
export function needsFeatures(code: string): boolean {
  return code === 'pron-det-without-prontype' || code === 'goeswith-missing-typo';
}

const PARALLEL_SERIES = ['alt', 'part'] as const;

/** The rules between sentences. It is shown each in order, with the `Report` that belongs to that sentence. */
export class TreebankRules {
  hasFeatures = false;
  #hasCarriageReturn = false;
  #endsJoined = false;
  readonly #ids = new Set<string>();
  readonly #parallelIds = new Set<string>();
  /** The last number of each series of each parallel sentence, or 0 where it had none. */
  readonly #parallelNumbers = new Map<string, number>();
  readonly #gapKinds = new Set<string>();
  readonly #graphKinds = new Set<GraphFacts['graph']>();
  #firstGraph: { place: Place; report: Report } | undefined;

  /** Line ends are reported once a file. */
  startFile(): void {
    this.#hasCarriageReturn = false;
  }

  add({ hasCarriageReturn, hasFeatures, outline }: SentenceFacts, report: Report): void {
    if (hasCarriageReturn && !this.#hasCarriageReturn) {
      report(
        'non-unix-newline',
        { line: 0 },
        message('Lines end with CR from here on. Convert the file to LF.'),
      );
    }
    this.#hasCarriageReturn ||= hasCarriageReturn;
    this.hasFeatures ||= hasFeatures;
    if (!outline) return;

    const { id, parallelId, start } = outline;
    if (id !== undefined && !addNew(this.#ids, id)) {
      report(
        'non-unique-sent-id',
        start,
        message('An earlier sentence has the id {{id}}. Change one.', { id }),
      );
    }
    if (parallelId !== undefined) this.#checkParallelId(parallelId, start, report);
    if (outline.opensParagraph && this.#endsJoined) {
      const text = message(
        'A paragraph starts here. Remove SpaceAfter=No from the end of the sentence before.',
      );
      report('spaceafter-newdocpar', start, text);
    }
    this.#endsJoined = outline.endsJoined ?? this.#endsJoined;
    this.#checkGraph(outline, report);
    this.#checkGaps(outline, report);
  }

  end(): void {
    if (!this.#firstGraph || this.#graphKinds.has('enhanced')) return;
    const text = message('DEPS only repeats the basic tree in the whole treebank. Enhance it, or clear it.');
    this.#firstGraph.report('edeps-identical-to-basic-trees', this.#firstGraph.place, text);
  }

  #checkParallelId(id: string, start: Place, report: Report): void {
    if (!addNew(this.#parallelIds, id)) {
      report(
        'non-unique-parallel-id',
        start,
        message('An earlier sentence has the id {{id}}. Change one.', { id }),
      );
      return;
    }
    const [corpus, sentence, suffix = ''] = id.split('/');
    for (const series of PARALLEL_SERIES) {
      const key = `${corpus}/${sentence}/${series}`;
      const number = suffix.includes(series) ? parseInt(suffix.split(series)[1] ?? '', 10) : 0;
      const last = this.#parallelNumbers.get(key);
      this.#parallelNumbers.set(key, number);
      if (last === undefined ? number <= 1 : number === (last && last + 1)) continue;
      const text = message(
        '{{id}} is out of step. Number all versions {{series}}1, {{series}}2 and so on, or none.',
        {
          id,
          series,
        },
      );
      report(`parallel-id-${series}`, start, text);
    }
  }

  #checkGraph({ graph, start }: Outline, report: Report): void {
    const isFirstOfItsKind = graph === 'none' ? !this.#graphKinds.has('none') : !this.#firstGraph;
    if (isFirstOfItsKind && this.#graphKinds.size > 0) {
      const text = message(
        'Some sentences have an enhanced graph and some do not. Give DEPS to all or to none.',
      );
      report('edeps-only-sometimes', start, text);
    }
    this.#graphKinds.add(graph);
    if (graph !== 'none') this.#firstGraph ??= { place: start, report };
  }

  #checkGaps({ gaps }: Outline, report: Report): void {
    for (const gap of gaps) {
      const isFirst = addNew(this.#gapKinds, gap.kind);
      if (this.#gapKinds.size < 2 || (gap.kind === 'empty' && !isFirst)) continue;
      const text = message(
        'The enhanced graph shows gaps both by empty nodes and by orphan. Keep to one way.',
      );
      report(
        gap.kind === 'empty' ? 'empty-node-after-eorphan' : 'eorphan-after-empty-node',
        gap,
        text,
        'DEPS',
      );
    }
  }
}

function addNew(seen: Set<string>, value: string): boolean {
  return seen.size < seen.add(value).size;
}
