import { UserError } from '#core/common';
import { checkedLines } from '#core/conllu';

/** One word of an analysis, such as `owl<n><pl>`. */
export interface Part {
  readonly lemma: string;
  readonly tags: readonly string[];
}

/** A lexical unit, or text between two that the analyser passed over. */
export interface Unit {
  readonly line: number;
  /** Undefined where a tagger has left it out. */
  readonly form: string | undefined;
  /** Each is one word, or several that are joined by `+`. */
  readonly analyses: readonly (readonly Part[])[];
  /** The white space that follows. */
  spaceAfter: string;
}

const UNIT = String.raw`\^((?:\\.|[^\\^$\n])*)\$`;
const FORMATTING = String.raw`\[\[(?:\\.|[^\\\]])*\]\]|\[(?:\\.|[^\\\]])*\]`;
const PIECE = new RegExp(String.raw`${UNIT}(\[\])?|(${FORMATTING})|(\s+)|((?:\\.|[^\s\\^$[])+)|[^]`, 'g');
const TAG = /<([^<>]*)>/g;

const unescaped = (text: string): string => text.replace(/\\(.)/g, '$1');

/** The invariable part of `take<vblex># out` belongs to the lemma, also where a clitic stands before it. */
function readAnalysis(analysis: string): Part[] {
  const [, words = analysis, invariable = ''] = /^(.*>)#([^<>]*)$/.exec(analysis) ?? [];
  return words.split(/(?<=>)\+/).map((word, place) => {
    const [, lemma = '', rest = ''] = /^((?:\\.|[^<])*)(.*)/.exec(word) ?? [];
    const whole = lemma + rest.replace(TAG, '') + (place === 0 ? invariable : '');
    const tags = [...rest.matchAll(TAG)].map(([, tag = '']) => tag);
    return { lemma: unescaped(whole.replace(/(?<=[^\\])#/g, '')), tags };
  });
}

function readUnit(content: string, line: number): Unit {
  const [first = '', ...rest] = content.match(/(?:\\.|[^/])+/g) ?? [];
  const hasForm = rest.length > 0 ? !/(?<!\\)<.*>/.test(first) : !/(?<!\\)<|^\*/.test(first);
  const analyses = hasForm ? rest : [first, ...rest];
  const unknown = analyses.find((analysis) => /^\*(?!<)./.test(analysis));
  const form = hasForm ? first : unknown?.slice(1);
  return {
    line,
    form: form && unescaped(form),
    analyses: analyses.filter((analysis) => analysis !== unknown).map(readAnalysis),
    spaceAfter: '',
  };
}

/** The units of a stream, and whether it has formatting between them. */
export function readStream(text: string): { units: Unit[]; hasFormatting: boolean } {
  const units: Unit[] = [];
  let hasFormatting = false;
  let line = 1;
  const addSpace = (space: string): void => {
    const last = units.at(-1);
    if (last) last.spaceAfter += space;
  };
  for (const [piece, unit, mark, formatting, space, other] of checkedLines(text).join('\n').matchAll(PIECE)) {
    // A deformatter ends each paragraph with a full stop of its own, and marks it so.
    if (mark && /^\.[/<]/.test(unit ?? '')) addSpace('\n\n');
    else if (unit !== undefined) units.push(readUnit(unit, line));
    else if (other !== undefined) units.push({ line, form: unescaped(other), analyses: [], spaceAfter: '' });
    else if (space !== undefined || formatting !== undefined) {
      hasFormatting ||= /[^\s[\]]/.test(piece);
      addSpace(piece.replace(/\S/g, ''));
      line += piece.split('\n').length - 1;
    } else {
      throw new UserError('Line {{line}}: "{{sign}}" is out of place in an Apertium stream.', {
        line,
        sign: piece,
      });
    }
  }
  return { units, hasFormatting };
}
