import type { Aspect, Difference } from '#core/features/comparison';
import { UNSET } from '#core/model';
import type { PassageView } from '#main/features/comparison/contract.js';
import { t } from '#renderer/shell/i18n.js';
import type { Mark } from '#renderer/shell/marks.js';

const LISTS: readonly Aspect[] = ['FEATS', 'DEPS', 'MISC'];

export function aspectName(aspect: Aspect): string {
  return aspect === 'TOKENS' ? t('comparison:tokens') : aspect;
}

/** Some values of a field. Of a list such as FEATS, only the items that not all of them share. */
export function distinctReadings(aspect: Aspect, values: readonly string[]): readonly string[] {
  if (!LISTS.includes(aspect)) return values;
  const lists = values.map((value) => value.split('|'));
  return lists.map(
    (items) => items.filter((item) => !lists.every((list) => list.includes(item))).join('|') || UNSET,
  );
}

/** Our value and theirs. */
export function readingsOf({ aspect, ours, theirs }: Difference): readonly (string | undefined)[] {
  return ours && theirs ? distinctReadings(aspect, [ours.value, theirs.value]) : [ours?.value, theirs?.value];
}

function describe(difference: Difference, { ballots }: PassageView): string {
  const [ours, theirs] = readingsOf(difference);
  const name = ballots?.annotators.find(({ annotator }) => annotator === difference.annotator)?.name;
  if (name !== undefined) {
    const [aspect, absent] = [aspectName(difference.aspect), t('comparison:absent')];
    return t('comparison:objection', { aspect, name, ours: ours ?? absent, theirs: theirs ?? absent });
  }
  if (ours === undefined) return t('comparison:wordOnlyTheirs');
  if (theirs === undefined) return t('comparison:wordOnlyOurs');
  return t('comparison:difference', { aspect: aspectName(difference.aspect), ours, theirs });
}

/** The marks on one sentence of one side of a passage. */
export function marksOf(view: PassageView, side: 'ours' | 'theirs', sentence: number): Mark[] {
  return view.differences.flatMap((difference) => {
    const reading = difference[side];
    if (reading?.sentence !== sentence) return [];
    const isArc = (difference.aspect === 'HEAD' || difference.aspect === 'DEPREL') && reading.value !== UNSET;
    return {
      id: reading.id,
      part: isArc ? 'arc' : 'word',
      tone: 'difference',
      text: describe(difference, view),
    };
  });
}

/** What there is to say of a passage while no word with a difference is selected. */
export function summaryOf({ differences, ourKeys, theirs, ballots }: PassageView): string {
  if (!ballots) {
    return ourKeys.length !== 1 || theirs.length !== 1
      ? t('comparison:otherBreaks', { ours: ourKeys.length, theirs: theirs.length })
      : t('comparison:differences', { count: differences.length });
  }
  const [first, second] = ballots.annotators;
  if (!first) return '';
  if (!second && differences.length === 0) return t('comparison:doneByOne', { name: first.name });
  const disputed = ballots.dissents.filter(({ aspect }) =>
    differences.some((each) => each.aspect === aspect),
  );
  return t('comparison:disputed', { count: disputed.length });
}
