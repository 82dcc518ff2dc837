import type { RelationFamily } from './families.js';

/** The inks of a figure, as `#rrggbb`. */
export interface PrintColours extends Readonly<Record<RelationFamily, string>> {
  readonly text: string;
  readonly muted: string;
  readonly accent: string;
  readonly border: string;
  readonly fill: string;
  readonly broken: string;
}

/** Each is dark enough to be read as small text on white paper. */
const COLOUR: PrintColours = {
  core: '#1f5fbf',
  oblique: '#0b7580',
  modifier: '#2f7a32',
  function: '#8a5a14',
  coordination: '#8442b8',
  compound: '#b03a73',
  loose: '#b4491a',
  punctuation: '#6f747c',
  other: '#565c66',
  root: '#1c2026',
  text: '#1c2026',
  muted: '#5b616b',
  accent: '#1f5fbf',
  border: '#cfd3d9',
  fill: '#f6f7f8',
  broken: '#c02626',
};

const BLACK = Object.fromEntries(Object.keys(COLOUR).map((name) => [name, '#000000']));

export function printColours(monochrome = false): PrintColours {
  return monochrome ? { ...COLOUR, ...BLACK, muted: '#444444', border: '#999999', fill: '#ffffff' } : COLOUR;
}
