import type { Aspect, Difference } from '#core/features/comparison';
import { UNSET } from '#core/model';
import type { PassageView } from '#main/features/comparison/contract.js';
import { t } from '#renderer/shell/i18n.js';
import type { Mark } from '#renderer/shell/marks.js';

const LISTS: readonly Aspect[] = ['FEATS', 'DEPS', 'MISC'];

export function aspectName(aspect: Aspect): string {
  return aspect === 'TOKENS' ? t('comparison:tokens') : aspect;
}

/** Our value and theirs. Of a list such as FEATS, only the items that the two do not share. */
export function readingsOf({ aspect, ours, theirs }: Difference): [string | undefined, string | undefined] {
  if (!ours || !theirs || !LISTS.includes(aspect)) return [ours?.value, theirs?.value];
  const without = (field: string, other: string): string =>
    field
      .split('|')
      .filter((item) => !other.split('|').includes(item))
      .join('|') || UNSET;
  return [without(ours.value, theirs.value), without(theirs.value, ours.value)];
}

function describe(difference: Difference): string {
  const [ours, theirs] = readingsOf(difference);
  if (ours === undefined) return t('comparison:wordOnlyTheirs');
  if (theirs === undefined) return t('comparison:wordOnlyOurs');
  return t('comparison:difference', { aspect: aspectName(difference.aspect), ours, theirs });
}

/** The marks on one sentence of one side of a passage. */
export function marksOf({ differences }: PassageView, side: 'ours' | 'theirs', sentence: number): Mark[] {
  return differences.flatMap((difference) => {
    const reading = difference[side];
    if (reading?.sentence !== sentence) return [];
    const isArc = (difference.aspect === 'HEAD' || difference.aspect === 'DEPREL') && reading.value !== UNSET;
    return { id: reading.id, part: isArc ? 'arc' : 'word', tone: 'difference', text: describe(difference) };
  });
}
