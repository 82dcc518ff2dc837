import { message } from '#core/common';
import { type Entry, labelsOf } from '../entry.js';
import type { Report } from '../finding.js';

/** The words under a word's arc that do not descend from its head. With none, the arc is projective. */
export function wordsInGap(word: Entry, words: readonly Entry[]): Entry[] {
  const { parent, position } = word;
  if (!parent) return [];
  return words
    .slice(Math.min(position, parent.position), Math.max(position, parent.position) - 1)
    .filter((other) => !parent.dominates(other));
}

/** The words whose arcs cross the arc of a mark by passing over it, and would not if it were attached lower. */
function wordsCrossing(mark: Entry, words: readonly Entry[]): Entry[] {
  const headPosition = mark.parent?.position ?? 0;
  const towardsHead = Math.sign(headPosition - mark.position);
  const reach = Math.abs(headPosition - mark.position);
  return words.filter(({ parent, position }) => {
    if (!parent || parent.dominates(mark)) return false;
    const own = (position - mark.position) * towardsHead;
    const heads = (parent.position - mark.position) * towardsHead;
    return own * heads < 0 && Math.max(own, heads) < reach;
  });
}

export function checkPunctuation(mark: Entry, words: readonly Entry[], report: Report): void {
  const crossing = wordsCrossing(mark, words);
  if (crossing.length > 0) {
    const text = message(
      'The arc of {{word}} crosses that of {{words}}. Attach it inside the phrase it is in.',
      {
        word: mark.label,
        words: labelsOf(crossing),
      },
    );
    report('punct-causes-nonproj', mark, text, 'HEAD');
  }
  const gap = wordsInGap(mark, words);
  if (gap.length > 0) {
    const text = message('The arc of {{word}} passes over {{words}}, of another phrase. Attach it nearer.', {
      word: mark.label,
      words: labelsOf(gap),
    });
    report('punct-is-nonproj', mark, text, 'HEAD');
  }
}
