import { wordSet } from './language.js';
import { LONGEST_CONTRACTION, type Piece, type Span, WORD_RULE } from './span.js';

/** Prefixes that UD's English treebanks keep with their hyphen and word. */
const PREFIXES = wordSet(
  'e co re non anti pre post mid semi sub ex un de multi inter intra pro neo counter mis bi',
);
const DOTTED = wordSet('etc inc corp ltd co jr sr dept ave blvd');
const CLITIC = /(?<=[\p{L}\p{N}.])(?:n['’]t|['’](?:s|re|ve|ll|d|m))$|(?<=s)['’]$/iu;
/** Contractions without an apostrophe: the match is the second word. */
const FUSED =
  /(?<=^can)not$|(?<=^(?:gon|wan))na$|(?<=^(?:got|out))ta$|(?<=^(?:lem|gim))me$|(?<=^(?:do|does|did|is|was|are|ca|could|would|should|have|has))nt$|(?<=^i)(?:m|ve)$|(?<=^(?:that|what))s$/i;
const QUANTITY = /^[\d.,]*\d(?=(?:[ap]m|k[mg]?|[cm]m|m[gl]?|lbs?|oz|ft|mph|hrs?|min|[kmg]b)$)/i;
const SMILEY = /^[:;]-?[()DP]$/;

/** Turns Unicode's words into those of UD's English treebanks. */
export function englishTokens(text: string, spans: readonly Span[]): Piece[] {
  return rejoined(text, spans).flatMap((piece) => {
    const { start, end } = piece.span;
    const number = QUANTITY.exec(text.slice(start, end))?.[0];
    if (number) {
      const cut = start + number.length;
      return [
        { start, end: cut },
        { start: cut, end },
      ].map((span) => ({ span, source: 'rule:unit' }));
    }
    const parts = contractedParts(text, piece.span);
    return parts.length === 1
      ? [piece]
      : parts.map((span) => ({ span, multiword: piece.span, source: 'rule:contraction' }));
  });
}

function contractedParts(text: string, { start, end }: Span): Span[] {
  const form = text.slice(start, end);
  const cut = (CLITIC.exec(form) ?? FUSED.exec(form))?.index;
  if (!cut || form.length > LONGEST_CONTRACTION) return [{ start, end }];
  return [...contractedParts(text, { start, end: start + cut }), { start: start + cut, end }];
}

/** Puts together what Unicode's rules take apart: "e-mail", "etc." and ":-)". */
function rejoined(text: string, spans: readonly Span[]): Piece[] {
  const forms = spans.map(({ start, end }) => text.slice(start, end));
  const touches = (at: number): boolean => at < spans.length && spans[at - 1]?.end === spans[at]!.start;
  const pieces: Piece[] = [];
  for (let at = 0; at < spans.length;) {
    const [form = '', second = '', third = ''] = forms.slice(at, at + 3);
    const isPair = touches(at + 1);
    const isTriple = isPair && touches(at + 2);
    let [count, source] = [1, WORD_RULE];
    if (isTriple && PREFIXES.has(form.toLowerCase()) && second === '-' && /^\p{L}/u.test(third))
      [count, source] = [3, 'rule:prefix'];
    else if (isPair && DOTTED.has(form.toLowerCase()) && second === '.' && third)
      [count, source] = [2, 'rule:abbreviation'];
    else if (!touches(at) && isPair && SMILEY.test(form + second + (isTriple ? third : '')))
      [count, source] = [isTriple ? 3 : 2, 'rule:smiley'];
    pieces.push({ span: { start: spans[at]!.start, end: spans[at + count - 1]!.end }, source });
    at += count;
  }
  return pieces;
}
