/** How the pages of UD's documentation, and others made with Annodoc, open an example. */
export const EXAMPLE_START = /^[ \t]*(?:(?:~~~+|```+) *sd-?parse\b|<div [^>]*class="sd-?parse")/im;
const EXAMPLE_END = /^\s*(?:~~~|```|<\/div>)/;

/** The lines of a page with all but its examples blanked, or the lines as they are if it is no such page. */
export function exampleLines(lines: readonly string[]): { lines: readonly string[]; hasOtherText: boolean } {
  if (!lines.some((line) => EXAMPLE_START.test(line))) return { lines, hasOtherText: false };
  let [isWithin, hasOtherText] = [false, false];
  const kept = lines.map((line) => {
    const isEdge = EXAMPLE_START.test(line) || (isWithin && EXAMPLE_END.test(line));
    if (isEdge) isWithin = EXAMPLE_START.test(line);
    else hasOtherText ||= !isWithin && line.trim() !== '';
    return isWithin && !isEdge ? line : '';
  });
  return { lines: kept, hasOtherText };
}
