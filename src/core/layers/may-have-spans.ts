import { Sentence } from '#core/model';
import { spanLayersOf } from './span-layers.js';

let spanItem: RegExp | undefined;

/** A quick test of a sentence's text, or of a cell of MISC, that overlooks no built-in key of `readSpans`. */
export function mayHaveSpans(text: string): boolean {
  if (!spanItem) {
    const keys = spanLayersOf(new Sentence()).flatMap(({ kind, key }) => (kind ? key : []));
    spanItem = new RegExp(`(?:^|[\\s|])(?:${keys.join('|')})=`);
  }
  return spanItem.test(text);
}
