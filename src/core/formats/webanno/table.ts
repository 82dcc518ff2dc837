import { UserError } from '#core/common';
import { checkedLines, checkTokenCount, unquoted } from '#core/conllu';

export interface Layer {
  /** The last part of its type's name, such as `Lemma`. */
  readonly name: string;
  /** One for each of its columns. That of a relation's source begins with `BT_`. */
  readonly features: readonly string[];
  readonly firstColumn: number;
}

export interface TokenRow {
  readonly line: number;
  /** Sentence and token, as in `2-5`. A part of a token has `2-5.1`. */
  readonly id: string;
  readonly start: number;
  readonly end: number;
  readonly form: string;
  readonly cells: readonly string[];
}

export interface Block {
  readonly id: string | undefined;
  readonly rows: TokenRow[];
}

/** One of the annotations that are stacked in a cell. */
export interface Value {
  /** Empty where the annotation lacks the feature. */
  readonly text: string;
  /** What the cells of one annotation share, where it covers several tokens. */
  readonly key: string | undefined;
}

const OWN_COLUMNS = 3;
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r' };

const unescaped = (text: string): string =>
  text.replace(/\\([\\[\]|_;*tnr]|->)/g, (_, sign: string) => ESCAPES[sign] ?? sign);

/** The annotations that a token has in a layer, by one of their features. */
export function valuesOf(row: TokenRow, layer: Layer | undefined, feature: string): Value[] {
  const place = layer?.features.findIndex((name) => name === feature || name.startsWith(`${feature}_`)) ?? -1;
  const cell = layer && place >= 0 ? row.cells[layer.firstColumn + place] : undefined;
  if (cell === undefined || cell === '_') return [];
  return (cell.match(/(?:\\.|[^|])+/gs) ?? []).map((item) => {
    const [, text = item, key] = /^((?:\\.|[^\\])*?)\[([\d_]+)\]$/s.exec(item) ?? [];
    return { text: text === '*' ? '' : unescaped(text), key };
  });
}

export function isUsed(layer: Layer, { cells }: TokenRow): boolean {
  return layer.features.some((_, place) => cells[layer.firstColumn + place] !== '_');
}

function readRow(content: string, line: number, columnCount: number): TokenRow {
  const raw = content.split('\t');
  const isAllQuoted = unquoted(raw[0] ?? '') !== undefined;
  const [id = '', range = '', ...rest] = raw.map((cell) => (isAllQuoted && unquoted(cell)) || cell);
  const [, start, end] = /^(\d+)-(\d+)$/.exec(range) ?? [];
  if (!/^\d+-\d+(?:\.\d+)?$/.test(id) || start === undefined || raw.length !== columnCount) {
    const values = { line, format: 'WebAnno TSV' };
    throw new UserError('Line {{line}} does not have the columns of {{format}}.', values);
  }
  // Quotes that are longer than the token's offsets allow were added by a spreadsheet.
  const isQuoted = unescaped(rest[0] ?? '').length > Number(end) - Number(start);
  const cells = [id, range, ...rest.map((cell) => (isQuoted && unquoted(cell)) || cell)];
  return { line, id, start: Number(start), end: Number(end), form: unescaped(cells[2] ?? ''), cells };
}

/** The layers that the header declares, and the rows of each sentence. */
export function readTable(text: string): { layers: Layer[]; blocks: Block[] } {
  const layers: Layer[] = [];
  const blocks: Block[] = [];
  let columnCount = OWN_COLUMNS;
  let id: string | undefined;
  checkedLines(text).forEach((padded, place) => {
    const content = padded.trim();
    const [, key, value = ''] = /^#([\w.]*)=?(.*)/s.exec(unquoted(content) ?? content) ?? [];
    if (key === 'FORMAT' && blocks.length > 0) {
      throw new UserError('Line {{line}}: another document begins here. Put each in a file of its own.', {
        line: place + 1,
      });
    }
    if (key?.startsWith('T_')) {
      const [type = '', ...named] = value.split('|');
      const features = named.length > 0 ? named : [''];
      layers.push({ name: type.replace(/.*\./, ''), features, firstColumn: columnCount });
      columnCount += features.length;
    }
    if (key === 'Sentence.id') id = unescaped(value);
    if (key !== undefined || content === '') return;

    const row = readRow(content, place + 1, columnCount);
    let block = blocks.at(-1);
    if (!block || parseInt(block.rows[0]?.id ?? '') !== parseInt(row.id))
      blocks.push((block = { id, rows: [] }));
    id = undefined;
    checkTokenCount(block.rows.push(row), block.rows[0]?.line ?? row.line);
  });
  return { layers, blocks };
}
