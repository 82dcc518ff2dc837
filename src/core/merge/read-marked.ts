import { UserError } from '#core/common';
import { splitSentences } from '#core/conllu';
import { type MergeVersion, VERSIONS } from './conflict.js';
import { linesOf } from './write-marked.js';

/** The files that a text with conflict markers stands for. `base` is missing where the markers do not give it. */
export interface MarkedVersions {
  readonly base?: string;
  readonly ours: string;
  readonly theirs: string;
}

const MARKER = /^(?:(<{7,}|\|{7,}|>{7,})(?: [^\r\n]*)?|(={7,}) *)[\r\n]*$/;

/** Whether a text has a line that opens or closes one of git's conflicts. */
export function hasConflictMarkers(text: string): boolean {
  return (
    (text.includes('<<<<<<<') || text.includes('>>>>>>>')) && /^\uFEFF?(?:<{7,}|>{7,})(?: |$)/m.test(text)
  );
}

interface Hunk {
  readonly size: number;
  readonly line: number;
  readonly lines: { base?: string[]; ours: string[]; theirs: string[] };
  section: MergeVersion;
}

/** Stands in the base for lines that it does not give. No sentence that has it is used. */
const UNKNOWN = '\0unknown\n';

/** Reads markers of git's styles merge, diff3 and zdiff3. Damaged ones are a `UserError` that names the line. */
export function readMarked(text: string): MarkedVersions {
  const bom = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const parts = readHunks(linesOf(text.slice(bom.length)));
  const side = (version: 'ours' | 'theirs'): string =>
    bom + parts.map((part) => (typeof part === 'string' ? part : part.lines[version].join(''))).join('');
  const sides = { ours: side('ours'), theirs: side('theirs') };
  if (!parts.some((part) => typeof part !== 'string' && part.lines.base)) return sides;
  const { header, texts } = splitSentences(baseOf(parts));
  return { base: bom + header + texts.filter((each) => !each.includes(UNKNOWN)).join(''), ...sides };
}

function readHunks(lines: readonly string[]): (string | Hunk)[] {
  const parts: (string | Hunk)[] = [];
  const open: Hunk[] = [];
  lines.forEach((text, at) => {
    const found = MARKER.exec(text);
    const marker = found?.[1] ?? found?.[2] ?? '';
    const [hunk, line] = [open.at(-1), at + 1];
    const misplaced = (): UserError =>
      new UserError('Line {{line}}: the conflict marker {{marker}} is out of place.', { line, marker });
    if (marker.startsWith('<')) {
      // git nests the conflicts of a recursive merge's base, with longer markers.
      if (hunk && hunk.section !== 'base' && marker.length === hunk.size) throw misplaced();
      open.push({ size: marker.length, line, lines: { ours: [], theirs: [] }, section: 'ours' });
    } else if (!hunk) {
      if (marker.startsWith('>')) throw misplaced();
      parts.push(text);
    } else if (marker.length !== hunk.size) {
      if (marker) throw misplaced();
      hunk.lines[hunk.section]?.push(text);
    } else if (marker.startsWith('|') && hunk.section === 'ours') {
      hunk.section = 'base';
      hunk.lines.base = [];
    } else if (marker.startsWith('=') && hunk.section !== 'theirs') {
      hunk.section = 'theirs';
    } else if (marker.startsWith('>') && hunk.section === 'theirs') {
      open.pop();
      const outer = open.at(-1);
      if (!outer) parts.push(hunk);
      else if (outer.section === 'base') outer.lines.base?.push(...(hunk.lines.base ?? unknownLines(hunk)));
      else outer.lines[outer.section].push(...hunk.lines[outer.section]);
    } else throw misplaced();
  });
  const [unclosed] = open;
  if (unclosed) {
    throw new UserError('Line {{line}}: the conflict that begins here has no end.', { line: unclosed.line });
  }
  return parts;
}

/** Keeps the hunk's blank lines, so that only the sentences that it touches are unknown. */
function unknownLines({ lines }: Hunk): string[] {
  const own = lines.ours.length > 0 ? lines.ours : lines.theirs;
  return own.map((line) => (line.trim() === '' ? line : UNKNOWN));
}

/** What a line is a version of, within its sentence: a token's ID or a comment's key. */
const nameOf = (line: string): string | undefined => /^(?:#[^=\r\n]*|\d[\d.-]*\t)/.exec(line)?.[0];

/** zdiff3 puts lines that both sides changed alike outside the hunk, while the base's version of them stays inside. */
function baseOf(parts: readonly (string | Hunk)[]): string {
  const doubled = new Set<number>();
  const isBlank = (line: string): boolean => line.trim() === '';
  parts.forEach((part, at) => {
    if (typeof part === 'string') return;
    for (const step of [-1, 1]) {
      const [base = [], ...sides] = VERSIONS.map((version) => {
        const lines = step < 0 ? (part.lines[version] ?? []) : (part.lines[version] ?? []).toReversed();
        const end = lines.findIndex(isBlank);
        return lines.slice(0, end < 0 ? undefined : end).map(nameOf);
      });
      const names = new Set(base.filter((name) => !sides.every((side) => side.includes(name))));
      for (
        let near = at + step, line;
        typeof (line = parts[near]) === 'string' && !isBlank(line);
        near += step
      ) {
        if (nameOf(line) !== undefined && names.has(nameOf(line))) doubled.add(near);
      }
    }
  });
  return parts
    .flatMap((part, at) => {
      if (typeof part === 'string') return doubled.has(at) ? [] : part;
      return part.lines.base ?? unknownLines(part);
    })
    .join('');
}
