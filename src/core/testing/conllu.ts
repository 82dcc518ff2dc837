/** CoNLL-U from an indented template: spaces become tabs, and fields left off the end become `_`. */
export function conllu(text: string, columnCount = 10): string {
  const lines = text
    .trim()
    .split('\n')
    .map((line) => line.trim())
    .map((line) => {
      if (line === '' || line.startsWith('#')) return line;
      const cells = line.split(/ +/);
      return [...cells, ...Array(Math.max(0, columnCount - cells.length)).fill('_')].join('\t');
    });
  return `${lines.join('\n')}\n\n`;
}
