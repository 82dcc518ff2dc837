import { type Node, type Token, UNSET } from '#core/model';
import { type Cell, type Direction, greatest, type TokenBox } from './geometry.js';
import { INTERLINEAR_ROWS, interlinearCells, interlinearValue, isInterlinear } from './interlinear.js';
import type { Suggestion } from './options.js';
import { type MeasureText, TEXT_STYLES, type TextRole } from './text.js';
import { textRun } from './text-run.js';

const PADDING_X_PX = 7;
const PADDING_Y_PX = 3;
const LEAST_WIDTH_PX = 28;
const SURE = 0.95;

const ROLES: Readonly<Record<string, TextRole>> = { form: 'form', lemma: 'lemma', upos: 'tag', id: 'number' };

/** A confidence is shown only where there is room for doubt. */
export function withConfidence(text: string, confidence = 1): string {
  return confidence >= SURE ? text : `${text} ${Math.round(confidence * 100)}%`;
}

/** What a row shows for a token; undefined when it has nothing there. */
function rowValue(token: Token, row: string): string | undefined {
  const key = row.slice(row.indexOf(':') + 1);
  if (row.startsWith('feats:')) return token.feature(key);
  if (row.startsWith('misc:')) return token.miscValue(key);
  const { id, lemma, upos, xpos, feats } = token;
  const fields = row.startsWith('column:') ? token.extra : { id, lemma, upos, xpos, feats };
  const value = Object.entries(fields).find(([name]) => name === key)?.[1];
  return value === UNSET ? undefined : value;
}

function linesOf(node: Node, row: string, suggestion: Suggestion | undefined): [string, TextRole][] {
  const role = ROLES[row] ?? 'detail';
  if (row === 'form') return [[node.form, role]];
  const value = rowValue(node, row);
  const tag = suggestion?.tag;
  if (row === 'upos' && tag && tag.upos !== node.upos) {
    return [[withConfidence(value ? `${value} → ${tag.upos}` : tag.upos, tag.confidence), 'suggestion']];
  }
  // An untagged word keeps its line, so that tagging the first one moves nothing.
  if (row === 'upos') return [value ? [value, role] : [UNSET, 'number']];
  if (!value) return [];
  return row === 'feats' ? value.split('|').map((feature) => [feature, role]) : [[value, role]];
}

/** A box round some cells that start at y = 0, centred on x = 0. */
function boxAround(id: string, kind: TokenBox['kind'], cells: Cell[], height: number): TokenBox {
  const width = Math.max(
    LEAST_WIDTH_PX,
    greatest(cells.map((cell) => cell.width + 2 * Math.abs(cell.x))) + 2 * PADDING_X_PX,
  );
  return { id, kind, cells, x: 0, y: height / 2, width, height };
}

/**
 * The boxes of some nodes, all of one height and with their rows in line. A row that is empty for all is left out.
 * Given the direction of an `interlinear` text, morphemes and glosses stand under the form, before the `rows`.
 */
export function cardsOf(
  nodes: readonly Node[],
  rows: readonly string[],
  suggestions: ReadonlyMap<string, Suggestion>,
  measure: MeasureText,
  interlinear?: Direction,
): TokenBox[] {
  const stacks = nodes.map((node) => ({ node, cells: [] as Cell[] }));
  let top = PADDING_Y_PX;
  for (const row of new Set(['form', ...Object.keys(interlinear ? INTERLINEAR_ROWS : {}), ...rows])) {
    if (interlinear && isInterlinear(row)) {
      if (!nodes.some((node) => interlinearValue(node, row))) continue;
      const heightPx = TEXT_STYLES[INTERLINEAR_ROWS[row]].lineHeightPx;
      const y = top + heightPx / 2;
      // A word without a value keeps an empty cell, which can be typed in.
      for (const { node, cells } of stacks)
        cells.push(...interlinearCells(node, row, interlinear, measure).map((cell) => ({ ...cell, y })));
      top += heightPx;
      continue;
    }
    const { lineHeightPx } = TEXT_STYLES[ROLES[row] ?? 'detail'];
    const counts = stacks.map(({ node, cells }) => {
      const lines = linesOf(node, row, suggestions.get(node.id));
      lines.forEach(([text, role], line) => {
        const y = top + (line + 0.5) * lineHeightPx;
        cells.push({ ...textRun(text, role, measure), row, y, height: lineHeightPx });
      });
      return lines.length;
    });
    top += greatest(counts) * lineHeightPx;
  }
  return stacks.map(({ node, cells }) => boxAround(node.id, node.kind, cells, top + PADDING_Y_PX));
}

/** A box that holds a form alone. */
export function slipOf(token: Token, kind: 'multiword' | 'echo', measure: MeasureText): TokenBox {
  const run = textRun(token.form, kind === 'echo' ? 'form' : 'token', measure);
  return boxAround(token.id, kind, [{ ...run, row: 'form', y: run.height / 2 }], run.height);
}

/** Moves a box that is centred on x = 0 and starts at y = 0. */
export function placeBox(box: TokenBox, x: number, top: number, width = box.width): TokenBox {
  const cells = box.cells.map((cell) => ({ ...cell, x: cell.x + x, y: cell.y + top }));
  return { ...box, x, y: box.y + top, width, cells };
}
