import { tokenElement } from '../token-element.js';
import { placeClear } from './place.js';
import type { Asking } from './use-asking.js';

/** The word, its head, its multiword token and what is selected with it; for a question about a head, any word may be meant. */
function concerned(tree: HTMLElement, { question, subject: { sentence, token } }: Asking): Element[] {
  if (question.kind === 'node') return [...tree.querySelectorAll('[data-token]')];
  const ids = [
    token.id,
    token.head?.id,
    token.kind === 'word' ? sentence.multiwordTokenOf(token)?.id : undefined,
  ];
  return [...ids.flatMap((id) => tokenElement(tree, id) ?? []), ...tree.querySelectorAll('[data-marked]')];
}

/** Moves the picker to the selected word, clear of all the words that the question is about, and shows it. */
export function positionPicker(picker: HTMLElement, tree: HTMLElement, asking: Asking): void {
  const word = tokenElement(tree, asking.subject.token.id)?.getBoundingClientRect();
  if (!word) return;
  const pane = tree.getBoundingClientRect();
  const rects = concerned(tree, asking).map((element) => element.getBoundingClientRect());
  const clear = {
    left: Math.min(...rects.map(({ left }) => left)),
    right: Math.max(...rects.map(({ right }) => right)),
    top: Math.max(pane.top, Math.min(...rects.map(({ top }) => top))),
    bottom: Math.min(pane.bottom, Math.max(...rects.map(({ bottom }) => bottom))),
  };
  picker.style.maxHeight = '';
  const size = { width: picker.offsetWidth, height: picker.offsetHeight };
  const { x, y, maxHeight } = placeClear(clear, word.x + word.width / 2, size, {
    width: innerWidth,
    height: innerHeight,
  });
  Object.assign(picker.style, { left: `${x}px`, top: `${y}px`, maxHeight: `${maxHeight}px`, opacity: 1 });
}
