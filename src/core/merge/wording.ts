import type { Columns } from '#core/model';

/** The forms of a sentence's words, without parsing it. */
export function formsOf(text: string, columns: Columns): string[] {
  const [id, form] = [columns.indexOf('ID'), columns.indexOf('FORM')];
  if (id === 0 && form === 1)
    return Array.from(text.matchAll(/^\d+\t([^\t\r\n]+)/gm), ([, cell = '']) => cell);
  return text.split(/[\r\n]+/).flatMap((line) => {
    const cells = line.startsWith('#') ? [] : line.split('\t', Math.max(id, form) + 1);
    return id < 0 || /^\d+$/.test(cells[id] ?? '') ? cells[form] || [] : [];
  });
}

/** The forms that are left when each of `others` has struck out one like it. */
export function formsBeyond(forms: readonly string[], others: readonly string[]): string[] {
  if (forms.length === others.length && forms.every((form, at) => form === others[at])) return [];
  const counts = new Map<string, number>();
  for (const form of others) counts.set(form, (counts.get(form) ?? 0) + 1);
  return forms.filter((form) => {
    const count = counts.get(form) ?? 0;
    counts.set(form, count - 1);
    return count <= 0;
  });
}

export const countShared = (a: readonly string[], b: readonly string[]): number =>
  a.length - formsBeyond(a, b).length;
