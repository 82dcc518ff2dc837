const SPELLINGS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
  // In a TikZ matrix `\&` ends a cell, and a bracket after it opens an option.
  '&': '\\char38{}',
  '[': '{[}',
  ']': '{]}',
};

/** Text that LaTeX prints as it stands, also inside a `deptext`: no command, comment, cell break or ligature. */
export function escapeTex(text: string): string {
  return text
    .replace(/[\\^~<>|"`&[\]{}$#%_]/g, (character) => SPELLINGS[character] ?? `\\${character}`)
    .replace(/([-',])(?=\1)/g, '$1{}')
    .replace(/\p{Cc}/gu, ' ');
}
