import { UserError } from '#core/common';
import { terminated } from '#core/conllu';
import { type Columns, STANDARD_COLUMNS } from '#core/model';
import type { Search } from '../search.js';
import { ClusterCounts } from './clusters.js';
import type { Writer } from './writers.js';

export const EXPORT_FORMATS = ['tsv', 'json', 'conllu', 'clusters'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** A sentence of the segment that a search has loaded. */
interface Place {
  readonly search: Search;
  /** In its segment, from 0. */
  readonly sentence: number;
  readonly file: string;
  /** In its file, from 1. */
  readonly number: number;
  readonly columns: Columns;
  readonly text: () => string;
}

/** Turns the sentences of a corpus into a result. Each call gives its next piece. */
export interface Report {
  take(place: Place): string;
  end(): string;
}

export function countReport(): Report {
  let count = 0;
  return {
    take: ({ search, sentence }) => {
      count += search.count(sentence);
      return '';
    },
    end: () => `${count}\n`,
  };
}

export function hitReport(writer: Writer): Report {
  let isFirst = true;
  return {
    take: ({ search, sentence, file, number }) => {
      let text = '';
      for (const line of search.lines(sentence)) {
        text += (isFirst ? writer.opening : '') + writer.hit({ ...line, file, number }, isFirst);
        isFirst = false;
      }
      return text;
    },
    end: () => (isFirst ? writer.opening : '') + writer.closing,
  };
}

export function clusterReport(writer: Writer, keys: readonly string[]): Report {
  const counts = new ClusterCounts();
  return {
    take: ({ search, sentence }) => {
      search.count(sentence, counts);
      return '';
    },
    end: () => writer.clusters(keys, counts.list()),
  };
}

/** The sentences that have a hit, each once, as CoNLL-U. */
export function sentenceReport(): Report {
  let shared: string | undefined;
  return {
    take: ({ search, sentence, file, columns, text }) => {
      if (!search.hasHit(sentence)) return '';
      const names = columns.join(' ');
      if ((shared ?? names) !== names) {
        throw new UserError('{{path}} has other columns than the files before it. Search it by itself.', {
          path: file,
        });
      }
      const header =
        shared === undefined && names !== STANDARD_COLUMNS.join(' ') ? `# global.columns = ${names}\n` : '';
      shared = names;
      return header + terminated(text());
    },
    end: () => '',
  };
}
