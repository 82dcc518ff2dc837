export interface TextStyle {
  readonly sizePx: number;
  readonly lineHeightPx: number;
  readonly weight: 400 | 500 | 600;
  readonly isItalic: boolean;
  readonly ink: 'text' | 'muted' | 'accent';
}

const style = (
  sizePx: number,
  lineHeightPx: number,
  weight: TextStyle['weight'],
  ink: TextStyle['ink'],
  isItalic = false,
): TextStyle => ({ sizePx, lineHeightPx, weight, ink, isItalic });

export type TextRole =
  | 'form'
  | 'lemma'
  | 'tag'
  | 'suggestion'
  | 'detail'
  | 'number'
  | 'token'
  | 'relation'
  | 'morpheme'
  | 'gloss'
  | 'span';

/** The type of the tree, in the window and in figures alike. */
export const TEXT_STYLES: Readonly<Record<TextRole, TextStyle>> = {
  form: style(15, 22, 500, 'text'),
  lemma: style(12, 16, 400, 'muted'),
  tag: style(10, 16, 600, 'text'),
  suggestion: style(10, 16, 500, 'accent', true),
  detail: style(11, 14, 400, 'muted'),
  number: style(10, 13, 400, 'muted'),
  token: style(13, 19, 400, 'muted'),
  relation: style(11.5, 15, 500, 'text'),
  morpheme: style(13, 18, 400, 'text', true),
  gloss: style(11.5, 16, 400, 'text'),
  span: style(11.5, 15, 500, 'text'),
};

/** From the middle of a line to its baseline. Programs disagree on where the middle of a font is. */
export const BASELINE_DROP_EM = 0.35;

/** Gives the width of one line of text in pixels. */
export type MeasureText = (text: string, style: TextStyle) => number;

/** Advance widths in ems, a little over those of common sans-serif faces. The first class that matches counts. */
const ADVANCES: readonly (readonly [RegExp, number])[] = [
  [/[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u, 0],
  [/[ijlıI.,:;!'’‘|· ]/u, 0.29],
  [/[frt()[\]{}/\\]/u, 0.39],
  [/[mwæœжмфшщыюω%]/u, 0.88],
  [/[MWÆŒЖМФШЩЫЮ@—…→]/u, 1],
  [/\p{Emoji_Presentation}/u, 1.3],
  [/[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Yi}\uff01-\uff60]/u, 1.02],
  [/[\u0627\u0648\u0631\u0632\u05d5\u05d9\u05df]/u, 0.42],
  [/[\u0633-\u0636]/u, 0.98],
  [/[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Thai}\p{sc=Lao}]/u, 0.64],
  [/\p{Mc}/u, 0.45],
  [/[\p{sc=Tamil}\p{sc=Malayalam}\p{sc=Sinhala}\p{sc=Myanmar}\p{sc=Javanese}\p{sc=Balinese}]/u, 1.05],
  [/[\p{sc=Cuneiform}\p{sc=Egyptian_Hieroglyphs}]/u, 1.6],
  [/\p{Lu}/u, 0.72],
  [/[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u, 0.6],
  [/\p{L}/u, 0.78],
];
const OTHER_ADVANCE_EM = 0.64;

const advances = new Map<string, number>();

function advanceEm(character: string): number {
  let advance = advances.get(character);
  if (advance === undefined) {
    advance = ADVANCES.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER_ADVANCE_EM;
    advances.set(character, advance);
  }
  return advance;
}

/** A width for text of any script where no font is at hand. It errs on the wide side. */
export function estimateTextWidth(text: string, { sizePx }: TextStyle): number {
  let ems = 0;
  for (const character of text.normalize('NFD')) ems += advanceEm(character);
  return ems * sizePx;
}
