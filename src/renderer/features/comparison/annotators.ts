import type { Difference, Dissent, NodePlace } from '#core/features/comparison';
import type { PassageView } from '#main/features/comparison/contract.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { useCompare } from './state.js';

export function selectedPlace({ ourKeys }: PassageView): NodePlace | undefined {
  const { view, selection } = useWorkspace.getState();
  const sentence = ourKeys.indexOf(view?.key ?? -1);
  return selection === null || sentence < 0 ? undefined : { sentence, id: selection };
}

function isAt(word: NodePlace | null | undefined, place: NodePlace | undefined): boolean {
  return place !== undefined && word?.sentence === place.sentence && word.id === place.id;
}

export function differencesAt(view: PassageView, place: NodePlace | undefined): PassageView['differences'] {
  return view.differences.filter(({ ours }) => isAt(ours, place));
}

/** The votes on a word, in the columns that are compared. Those on the tokens go with any word that they touch. */
export function dissentsAt(view: PassageView, place: NodePlace | undefined): Dissent[] {
  const here = differencesAt(view, place);
  const has = (differences: readonly Difference[], wanted: Dissent): boolean =>
    differences.some(({ aspect }) => aspect === wanted.aspect);
  return (view.ballots?.dissents ?? []).filter((dissent) =>
    dissent.word
      ? isAt(dissent.word, place) && has(here, dissent)
      : has(here.length > 0 ? here : view.differences, dissent),
  );
}

const pickOf = (view: PassageView, place: NodePlace | undefined): string =>
  `${view.passage} ${place?.sentence} ${place?.id}`;

/** Who the other is among several: whom the user picked here, or else the first of the largest group that differs. */
export function otherAnnotator(view: PassageView, place: NodePlace | undefined): number | undefined {
  const { annotators = [] } = view.ballots ?? {};
  const { picked } = useCompare.getState();
  if (picked?.at === pickOf(view, place)) return picked.annotator;
  const here = differencesAt(view, place);
  const differences = here.length > 0 ? here : view.differences;
  const open = differences.filter(({ isOpen }) => isOpen);
  const [first] = open.length > 0 ? open : differences;
  const differs = ({ name, annotator }: (typeof annotators)[number], wanted: string): boolean =>
    name === wanted &&
    differences.some((each) => each.annotator === annotator && each.aspect === first?.aspect);
  const votes = dissentsAt(view, place).find(({ aspect }) => aspect === first?.aspect)?.votes ?? [];
  const [leader] = votes.flatMap((vote) =>
    annotators.filter((each) => differs(each, vote.annotators[0] ?? '')),
  );
  return leader?.annotator ?? first?.annotator ?? annotators[0]?.annotator;
}

/** Makes an annotator the other, for as long as the selection stays. */
export function pickAnnotator(view: PassageView, annotator: number): void {
  useCompare.setState({ picked: { at: pickOf(view, selectedPlace(view)), annotator } });
}

export function pickNextAnnotator(): void {
  const { view } = useCompare.getState();
  const annotators = view?.ballots?.annotators.map(({ annotator }) => annotator);
  if (!view || !annotators) return;
  const place = annotators.indexOf(otherAnnotator(view, selectedPlace(view)) ?? -1);
  pickAnnotator(view, annotators[(place + 1) % annotators.length] ?? 0);
}

/** The passage as if there were no other annotator but this one. */
export function narrowed(view: PassageView, annotator: number | undefined): PassageView {
  const entry = view.ballots?.annotators.find((each) => each.annotator === annotator);
  if (!entry) return view;
  const differences = view.differences.filter((difference) => difference.annotator === annotator);
  return { ...view, theirs: entry.sentences, differences };
}
