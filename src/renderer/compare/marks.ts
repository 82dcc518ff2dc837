import type { Difference } from '../../core/compare/differences.js';
import type { PassageView } from '../../main/workers/compare/views.js';
import { t } from '../shell/i18n.js';
import type { Mark } from '../shell/marks.js';

export function aspectName(aspect: Difference['aspect']): string {
  return aspect === 'TOKENS' ? t('compare:tokens') : aspect;
}

function describe({ aspect, ours, theirs }: Difference): string {
  if (!ours || !theirs) return t(ours ? 'compare:wordOnlyOurs' : 'compare:wordOnlyTheirs');
  return t('compare:difference', { aspect: aspectName(aspect), ours: ours.value, theirs: theirs.value });
}

/** The marks on one sentence of one side of a passage. */
export function marksOf({ differences }: PassageView, side: 'ours' | 'theirs', sentence: number): Mark[] {
  return differences.flatMap((difference) => {
    const reading = difference[side];
    if (reading?.sentence !== sentence) return [];
    const isArc = (difference.aspect === 'HEAD' || difference.aspect === 'DEPREL') && reading.value !== '_';
    return { id: reading.id, part: isArc ? 'arc' : 'word', tone: 'difference', text: describe(difference) };
  });
}
