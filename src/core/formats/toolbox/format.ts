import { LINE_END } from '#core/conllu';
import type { Format } from '../format.js';
import { readToolbox } from './read.js';

/** Without Toolbox's own first line: most lines have a marker, and one of them is the usual one for a text or a reference. */
function isToolbox(sample: string): boolean {
  if (/^\s*\\_sh\s/.test(sample)) return true;
  const lines = sample.split(LINE_END).filter((line) => line.trim() !== '');
  const marked = lines.filter((line) => /^\\[\w@-]+(\s|$)/.test(line));
  return (
    marked.length > Math.max(1, lines.length / 2) && marked.some((line) => /^\\(ref|tx|t|lx)\s/.test(line))
  );
}

export const toolboxFormat = {
  name: 'toolbox',
  label: 'Toolbox',
  extensions: ['tbt', 'sht'],
  detect: isToolbox,
  read: readToolbox,
} satisfies Format;
