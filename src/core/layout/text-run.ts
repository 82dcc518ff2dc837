import type { TextRun } from './geometry.js';
import { type MeasureText, TEXT_STYLES, type TextRole } from './text.js';

/** Text at the origin, as wide as it measures. */
export function textRun(text: string, role: TextRole, measure: MeasureText): TextRun {
  const style = TEXT_STYLES[role];
  return { text, role, x: 0, y: 0, width: Math.ceil(measure(text, style)), height: style.lineHeightPx };
}
