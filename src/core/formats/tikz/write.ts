import {
  type Arc,
  around,
  edgesOf,
  type FigureOptions,
  greatest,
  layoutTree,
  printColours,
  type TokenBox,
  type TreeLayout,
} from '#core/layout';
import type { Sentence } from '#core/model';
import { columnAt, columnsOver, points } from './columns.js';
import { escapeTex } from './escape.js';
import { spanParts } from './spans.js';

const PREAMBLE = String.raw`\documentclass[tikz,border=4pt]{standalone}
\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1]{fontenc}
\else
  \usepackage{fontspec}
  % For a script other than Latin, compile with xelatex and name a font that has it:
  % \setmainfont{Noto Serif}
\fi
\usepackage{tikz-dependency}
`;

/** A LaTeX document with one page for each sentence. A `dependency` environment can be copied out on its own. */
export function writeTikz(sentences: Iterable<Sentence>, options: FigureOptions = {}): string {
  const figures = [...sentences].map((sentence) => figureOf(sentence, options));
  return `${PREAMBLE}\\begin{document}\n\n${figures.join('\n')}\n\\end{document}\n`;
}

function figureOf(sentence: Sentence, options: FigureOptions): string {
  const layout = layoutTree(sentence, { ...options, layout: 'arcs', lineStarts: [0] });
  const columns = layout.boxes.filter((box) => box.kind !== 'multiword').sort((a, b) => a.x - b.x);
  const tabs = layout.boxes.filter((box) => box.kind === 'multiword');
  const remarks = [sentence.id, sentence.text].flatMap((text) =>
    text ? `% ${text.replace(/\p{Cc}/gu, ' ')}\n` : [],
  );
  if (columns.length === 0) return remarks.join('');

  const rows = textRows(columns);
  if (tabs.length > 0) rows.push(columns.map(() => '').join(' \\& '));
  const spans = spanParts(layout, columns, rows.length, options.monochrome);
  const floor = around([...layout.boxes, ...layout.brackets.flatMap(({ bars }) => bars)]).bottom;
  const lines = [
    ...styleLines(layout, options.monochrome),
    '\\begin{deptext}',
    ...[...rows, ...spans.rows].map((row) => `  ${row} \\\\`),
    '\\end{deptext}',
    ...tabs.map((tab) => tabLine(tab, columns, rows.length)),
    ...spans.lines,
    ...layout.arcs.map((arc) => arcLine(arc, columns, floor)),
  ];
  const body = lines.map((line) => `  ${line}\n`).join('');
  return `${remarks.join('')}\\begin{dependency}[label style={draw=none, inner sep=2pt}]\n${body}\\end{dependency}\n`;
}

function inkOf(arc: Arc): Arc['family'] | 'broken' {
  return arc.isBroken ? 'broken' : arc.family;
}

function styleLines({ arcs }: TreeLayout, monochrome: boolean | undefined): string[] {
  return [...new Set(arcs.map(inkOf))].sort().map((ink) => {
    const colour = `\\definecolor{dep${ink}}{HTML}{${printColours(monochrome)[ink].slice(1).toUpperCase()}}`;
    return `${colour} \\depstyle{dep ${ink}}{edge style={dep${ink}}, label style={text=dep${ink}}}`;
  });
}

/** The first row carries the gaps that the labels need. */
function textRows(columns: readonly TokenBox[]): string[] {
  const heights = [...new Set(columns.flatMap((box) => box.cells.map((cell) => cell.y)))].sort(
    (a, b) => a - b,
  );
  return heights.map((y, row) =>
    columns
      .map((box, column) => {
        const text = textAt(box, y);
        const cell = row > 0 ? `{\\scriptsize ${text}}` : box.kind === 'empty' ? `\\textit{${text}}` : text;
        const next = columns[column + 1];
        if (!next) return cell;
        return row > 0
          ? `${cell} \\&`
          : `${cell} \\&[${points(edgesOf(next).left - edgesOf(box).right + 6)}]`;
      })
      .join(' '),
  );
}

/** A box's text at some height. Each morpheme is set as wide as it or its gloss, so that the two stay in line. */
function textAt({ cells }: TokenBox, y: number): string {
  return cells
    .filter((cell) => cell.y === y)
    .sort((a, b) => a.x - b.x)
    .map(({ text, role, morpheme }) => {
      const set = role === 'morpheme' && text ? `\\textit{${escapeTex(text)}}` : escapeTex(text);
      if (morpheme === undefined) return set;
      const widthPx = greatest(cells.flatMap((cell) => (cell.morpheme === morpheme ? cell.width : [])));
      return `\\makebox[${points(widthPx)}][l]{${set}}`;
    })
    .join('');
}

function tabLine(tab: TokenBox, columns: readonly TokenBox[], row: number): string {
  const [first, last] = columnsOver(tab, columns);
  const ends = [first, last].map((column) => `(\\wordref{${row}}{${column}}.center)`);
  const form = escapeTex(tab.cells[0]?.text ?? '');
  const style = 'midway, fill=white, inner sep=2pt, font=\\footnotesize';
  return `\\draw[gray, |-|, shorten <=-6pt, shorten >=-6pt] ${ends.join(' -- ')} node[${style}, text=black] {${form}};`;
}

/** In TikZ every arc below starts from the last row, which is the layout's `floor`. */
function arcLine(arc: Arc, columns: readonly TokenBox[], floor: number): string {
  const [start, end] = [arc.points[0] ?? arc.label, arc.points.at(-1) ?? arc.label];
  const heightPx = Math.abs(arc.label.y - (arc.layer === 'enhanced' ? floor : end.y));
  const isStub = arc.points.length === 2;
  const options = [
    `dep ${inkOf(arc)}`,
    ...(arc.layer === 'enhanced' ? ['edge below', 'edge style={densely dashed}'] : []),
    ...(arc.isBroken ? ['edge style={densely dotted}'] : []),
    // A root's arrow is four units long, and starts from the middle of its word.
    isStub ? `edge unit distance=${points((heightPx + 10) / 4)}` : `edge height=${points(heightPx)}`,
  ].join(', ');
  const target = `{${columnAt(end.x, columns)}}{${escapeTex(arc.label.text)}}`;
  return isStub
    ? `\\deproot[${options}]${target}`
    : `\\depedge[${options}]{${columnAt(start.x, columns)}}${target}`;
}
