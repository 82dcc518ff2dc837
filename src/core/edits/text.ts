import type { Sentence } from '#core/model';

const plainSpaces = (text: string): string => text.trim().replace(/\s+/g, ' ');

/** Whether `# text` is there and says what the tokens spell. Any white space counts as one space. */
export function textAgrees(sentence: Sentence): boolean {
  const text = sentence.meta('text');
  return typeof text === 'string' && plainSpaces(text) === plainSpaces(sentence.spelledText);
}

/** Makes a change, and lets `# text` follow it if it agreed with the tokens before. */
export function keepingText<Result>(sentence: Sentence, change: () => Result): Result {
  const text = textAgrees(sentence) ? sentence.text : undefined;
  const result = change();
  if (text !== undefined && sentence.meta('text') === text && !textAgrees(sentence)) {
    sentence.setMeta('text', respell(text, sentence.spelledText));
  }
  return result;
}

/** The new spelling, with the old text's own white space (double, no-break) where the two begin and end alike. */
export function respell(old: string, spelled: string): string {
  const runs = (text: string): string[] => text.trim().match(/\s+|\S+/g) ?? [];
  const [before, after] = [runs(old), runs(spelled)];
  const isSame = (place: number): boolean =>
    plainSpaces(before.at(place) ?? '') === plainSpaces(after.at(place) ?? '');
  const most = Math.min(before.length, after.length);
  let start = 0;
  let end = 0;
  while (start < most && isSame(start)) start++;
  while (start + end < most && isSame(-1 - end)) end++;
  const middle = after.slice(start, after.length - end);
  return [...before.slice(0, start), ...middle, ...before.slice(before.length - end)].join('');
}
