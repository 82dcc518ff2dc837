import { getOrAdd } from '#core/common';
import { entityDeclarationIn } from '#core/conllu';
import { ENTITY_DECLARATION } from '#core/model';

/**
 * A mark is something that a sentence's text holds and that an edit elsewhere may have to find. The store keeps an index
 * of them, so a change to `marksOf` needs a step of migration. A mark may be found where reading finds nothing.
 */
export const DECLARATION_MARK = 'declaration';
export const DOCUMENT_MARK = 'newdoc';
export const entityMark = (id: string): string => `(${id}`;
export const pointerMark = (sentenceId: string): string => `@${sentenceId}`;

/** Finds sentences by their marks, at a cost that does not grow with the treebank. */
export interface MarkedTexts {
  textAt(index: number): string | undefined;
  /** The nearest position with the mark, from `from` on, which counts, towards the end (1) or the start (-1). */
  findMarked(mark: string, from: number, step: 1 | -1): number | undefined;
}

const POINTER = /[\t=,]\d+(?:\.\d+)?@(.+?)(?=[|\t]|,\d+(?:\.\d+)?@|$)/gm;
const ENTITY_ITEM = /[\t|](Entity|Bridge|SplitAnte)=([^|\t\r\n]*)/g;

export function marksOf(text: string): string[] {
  const marks: string[] = [];
  if (text.includes('newdoc') && /^\uFEFF?[ \t]*#[ \t]*newdoc\b/m.test(text)) marks.push(DOCUMENT_MARK);
  if (text.includes('@')) for (const [, id = ''] of text.matchAll(POINTER)) marks.push(pointerMark(id));
  if (!text.includes('Entity')) return [...new Set(marks)];
  if (entityDeclarationIn(text)) marks.push(DECLARATION_MARK);
  for (const [, key, value = ''] of text.matchAll(ENTITY_ITEM)) {
    for (const bracket of value.split(key === 'Entity' ? /[()]/ : /[,<]|:[^,]*/).filter(Boolean)) {
      // The declaration is not known here: an id comes first, or else has a digit.
      const [first = '', ...others] = bracket.replace(/\[\d+\/\d+\]/, '').split('-');
      const ids = /\d/.test(first) ? [first] : [first, ...others.filter((field) => /\d/.test(field))];
      marks.push(...ids.map(entityMark));
    }
  }
  return [...new Set(marks)];
}

/** The positions with a mark, from `from` up to `until`, which does not count. */
export function* allMarked(texts: MarkedTexts, mark: string, from = 0, until = Infinity): Generator<number> {
  let at = texts.findMarked(mark, from, 1);
  for (; at !== undefined && at < until; at = texts.findMarked(mark, at + 1, 1)) yield at;
}

/** The value of the last `# global.Entity` up to a position. */
export function entityDeclarationAt(texts: MarkedTexts, index: number): string | undefined {
  const at = texts.findMarked(DECLARATION_MARK, index, -1);
  return at === undefined ? undefined : entityDeclarationIn(texts.textAt(at) ?? '');
}

/** Where the document around a position begins, and where the next one does. */
export function documentAround(texts: MarkedTexts, index: number): [from: number, until: number] {
  return [
    texts.findMarked(DOCUMENT_MARK, index, -1) ?? 0,
    texts.findMarked(DOCUMENT_MARK, index + 1, 1) ?? Infinity,
  ];
}

/** What a text must hold to have a mark of this sort. */
function signOf(mark: string): string {
  if (mark === DECLARATION_MARK) return ENTITY_DECLARATION;
  return mark === DOCUMENT_MARK ? 'newdoc' : mark.startsWith('@') ? '@' : 'Entity';
}

/** For texts that are all in memory. They are gone through once for each sort of mark, when it is first asked for. */
export function markFinder(texts: readonly string[]): MarkedTexts['findMarked'] {
  const sorts = new Map<string, Map<string, number[]>>();
  const index = (sign: string): Map<string, number[]> => {
    const positions = new Map<string, number[]>();
    texts.forEach((text, at) => {
      if (text.includes(sign)) for (const mark of marksOf(text)) getOrAdd(positions, mark, () => []).push(at);
    });
    return positions;
  };
  return (mark, from, step) => {
    const all = getOrAdd(sorts, signOf(mark), () => index(signOf(mark))).get(mark) ?? [];
    return step > 0 ? all.find((at) => at >= from) : all.findLast((at) => at <= from);
  };
}
