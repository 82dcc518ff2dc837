import type { Cluster } from './clusters.js';
import { type ConcordanceLine, middleText } from './concordance.js';

interface PlacedHit extends ConcordanceLine {
  readonly file: string;
  /** The sentence's number in its file, from 1. */
  readonly number: number;
}

/** One way of writing results down. */
export interface Writer {
  readonly opening: string;
  hit(hit: PlacedHit, isFirst: boolean): string;
  readonly closing: string;
  clusters(keys: readonly string[], clusters: readonly Cluster[]): string;
}

/** A row that a spreadsheet takes as text: no cell starts a formula, or a quotation that swallows the next cells. */
function tsvRow(cells: readonly (string | number)[]): string {
  const guarded = cells.map((cell) =>
    typeof cell === 'number' ? cell : cell.replace(/[\t\r\n]/g, ' ').replace(/^(?=\s*[=+\-@"＝＋－＠])/, "'"),
  );
  return `${guarded.join('\t')}\n`;
}

export const TSV_WRITER: Writer = {
  opening: tsvRow(['file', 'sentence', 'number', 'ids', 'left', 'match', 'right', 'lemmas', 'tags']),
  hit: (hit) => {
    const list = (field: 'id' | 'lemma' | 'upos'): string => hit.words.map((word) => word[field]).join(' ');
    const texts = [hit.left.trimEnd(), middleText(hit), hit.right.trimStart()];
    return tsvRow([
      hit.file,
      hit.sentenceId ?? '',
      hit.number,
      list('id'),
      ...texts,
      list('lemma'),
      list('upos'),
    ]);
  },
  closing: '',
  clusters: (keys, clusters) =>
    tsvRow([...keys, 'count']) + clusters.map(({ values, count }) => tsvRow([...values, count])).join(''),
};

export const JSON_WRITER: Writer = {
  opening: '[',
  hit: (hit, isFirst) => {
    const { file, sentenceId: sentence, number, words, nodes, edges } = hit;
    const texts = { left: hit.left.trimEnd(), match: middleText(hit), right: hit.right.trimStart() };
    return `${isFirst ? '' : ','}\n${JSON.stringify({ file, sentence, number, ...texts, words, nodes, edges })}`;
  },
  closing: '\n]\n',
  clusters: (_, clusters) => `[${clusters.map((cluster) => `\n${JSON.stringify(cluster)}`).join(',')}\n]\n`,
};

const CONTEXT_CHARACTERS = 36;

/** A corpus must not be able to send commands to the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

/** A concordance for people: the hit in brackets between its contexts, and then its sentence. */
export function textWriter(namesFiles: boolean): Writer {
  return {
    opening: '',
    hit: (hit) => {
      const [left, right] = [[...hit.left], [...hit.right]];
      if (left.length > CONTEXT_CHARACTERS) left.splice(0, left.length - CONTEXT_CHARACTERS + 1, '…');
      if (right.length > CONTEXT_CHARACTERS) right.splice(CONTEXT_CHARACTERS - 1, Infinity, '…');
      const middle = hit.middle.map(({ text, isHit }) => (isHit ? `[${text}]` : text)).join('');
      const indent = ' '.repeat(CONTEXT_CHARACTERS - left.length);
      const text = indent + left.join('') + middle + right.join('');
      const place = `${namesFiles ? `${hit.file}: ` : ''}${hit.sentenceId ?? `#${hit.number}`}`;
      return `${printable(text)}\t${printable(place)}\n`;
    },
    closing: '',
    clusters: (_, clusters) =>
      clusters.map(({ values, count }) => `${[count, ...values.map(printable)].join('\t')}\n`).join(''),
  };
}
