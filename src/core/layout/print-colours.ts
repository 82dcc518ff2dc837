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

/** The hues of the window's light theme, which are dark enough for small text on white paper. */
const COLOUR: PrintColours = {
  core: '#1a5fb4',
  oblique: '#0a7078',
  modifier: '#3a7020',
  function: '#7449b5',
  coordination: '#a44e08',
  compound: '#a8336a',
  loose: '#786412',
  punctuation: '#676f6b',
  other: '#5a6270',
  root: '#1d2321',
  text: '#1d2321',
  muted: '#59625e',
  accent: '#1b6a4f',
  border: '#cfd1c9',
  fill: '#f8f8f5',
  broken: '#b3261e',
};

const BLACK = Object.fromEntries(Object.keys(COLOUR).map((name) => [name, '#000000']));

export function printColours(monochrome = false): PrintColours {
  return monochrome ? { ...COLOUR, ...BLACK, muted: '#444444', border: '#999999', fill: '#ffffff' } : COLOUR;
}

/** The hues of spans in the window's light theme. Neighbours differ most, as entities are numbered in a row. */
const SPAN_INKS = [
  '#0a6e75',
  '#a04a06',
  '#7045b0',
  '#1a5cae',
  '#ab2a25',
  '#366b1c',
  '#a12f7e',
  '#725f0e',
  '#47589a',
  '#7d4e3c',
];
export const SPAN_HUE_COUNT = SPAN_INKS.length;

export function spanInk(hue: number, monochrome = false): string {
  return (!monochrome && SPAN_INKS[hue]) || '#000000';
}
