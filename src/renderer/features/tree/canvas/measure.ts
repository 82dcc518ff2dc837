import { create } from 'zustand';
import type { MeasureText, TextStyle } from '#core/layout';
import { designToken } from '#renderer/shell/appearance.js';

const MOST_CACHED_WIDTHS = 20_000;

let family: string | undefined;

/** A style of the tree's text in the window's font, as a canvas takes it. */
export function fontOf({ sizePx, weight, isItalic }: TextStyle): string {
  return `${isItalic ? 'italic ' : ''}${weight} ${sizePx}px ${(family ??= designToken('--font'))}`;
}

function createMeasure(): MeasureText {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) throw new Error('This window cannot draw on a canvas.');
  const widths = new Map<string, number>();
  return (text, style) => {
    const key = `${style.sizePx} ${style.weight} ${style.isItalic} ${text}`;
    let width = widths.get(key);
    if (width === undefined) {
      context.font = fontOf(style);
      width = context.measureText(text).width;
      if (widths.size >= MOST_CACHED_WIDTHS) widths.clear();
      widths.set(key, width);
    }
    return width;
  };
}

/** Measures in the window's font. Each script's part of the font loads on first use, and brings a new function. */
export const useMeasure = create<{ measure: MeasureText }>(() => ({ measure: createMeasure() }));

document.fonts.addEventListener('loadingdone', () => useMeasure.setState({ measure: createMeasure() }));
