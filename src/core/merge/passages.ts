import type { Columns } from '#core/model';
import { eachVersion, type MergeSide, type MergeVersion, SIDES, type Three, VERSIONS } from './conflict.js';
import { matchByEvidence } from './match-sentences.js';
import { type Change, findRecuts, matchVersions, Outlines } from './pair-versions.js';

/** What is merged as one: a sentence, or neighbours that one side split or joined while the other changed them. */
export interface Passage {
  /** Of its sentences in each version, from 0. */
  readonly positions: Record<MergeVersion, number[]>;
  readonly movedBy: Set<MergeSide>;
}

/** The passages of each version, in its order. One that several versions have is the same object in each. */
export function findPassages(
  texts: Three<readonly string[]>,
  columns: Columns,
  hasBase: boolean,
): Three<Passage[]> {
  const outlines = eachVersion((version) => new Outlines(texts[version], columns));
  const create = (): Passage => ({ positions: { base: [], ours: [], theirs: [] }, movedBy: new Set() });
  const lists: Record<MergeVersion, Passage[]> = { base: texts.base.map(create), ours: [], theirs: [] };
  const recuts: [MergeSide, Change, Change][] = [];
  for (const side of SIDES) {
    const matches = matchVersions(outlines.base, outlines[side]);
    lists[side] = matches.map((match) => {
      const passage = lists.base[match?.known ?? -1] ?? create();
      if (match?.hasMoved) passage.movedBy.add(side);
      return passage;
    });
    for (const pair of findRecuts(outlines.base, outlines[side], matches)) recuts.push([side, ...pair]);
  }
  pairAdditions(lists, outlines);
  for (const version of VERSIONS) lists[version].forEach(({ positions }, at) => positions[version].push(at));

  const groups = new Map<Passage, Passage[]>();
  for (const [side, ...changes] of recuts) {
    const ends = changes.flatMap(({ known, at }) => lists.base[known ?? -1] ?? lists[side][at ?? -1] ?? []);
    const members = enclose(ends, lists, groups);
    for (const member of members) groups.set(member, members);
  }
  const wholes = new Map<Passage, Passage>();
  for (const members of new Set(groups.values())) {
    const positions = eachVersion((v) => members.flatMap((each) => each.positions[v]).sort((a, b) => a - b));
    const text = eachVersion((v) => positions[v].map((at) => texts[v][at]).join(''));
    const cut = eachVersion((v) => positions[v].map((at) => outlines[v].forms(at).join('')).join('\n'));
    const isPaired = members.every((each) => each.positions.ours.length === each.positions.theirs.length);
    if ((hasBase && SIDES.some((side) => text[side] === text.base)) || (isPaired && cut.ours === cut.theirs))
      continue;
    const whole = { positions, movedBy: new Set(members.flatMap(({ movedBy }) => [...movedBy])) };
    for (const member of members) wholes.set(member, whole);
  }
  return eachVersion((version) => [...new Set(lists[version].map((each) => wholes.get(each) ?? each))]);
}

/** These passages with their groups, and with all that stands between them in any version. */
function enclose(
  ends: Passage[],
  lists: Three<Passage[]>,
  groups: ReadonlyMap<Passage, Passage[]>,
): Passage[] {
  const members = new Set(ends);
  for (let count = 0; count < members.size;) {
    count = members.size;
    for (const group of new Set([...members].map((each) => groups.get(each))))
      group?.forEach((each) => members.add(each));
    for (const version of VERSIONS) {
      const places = [...members].flatMap(({ positions }) => positions[version]).sort((a, b) => a - b);
      for (const each of lists[version].slice(places[0], (places.at(-1) ?? -1) + 1)) members.add(each);
    }
  }
  return [...members];
}

/** Sentences that both sides added are one if they have one id, or have none and the same words at the same place. */
function pairAdditions(lists: Record<MergeVersion, Passage[]>, outlines: Three<Outlines>): void {
  const old = new Map(lists.base.map((passage, at) => [passage, at]));
  const inTheirs = new Set(lists.theirs);
  const shared = new Set(lists.ours.filter((passage) => inTheirs.has(passage)));
  const additionsOf = (side: MergeSide): { at: number; name: string; text: string }[] => {
    let anchor: number | undefined;
    return lists[side].flatMap((passage, at) => {
      if (shared.has(passage)) anchor = old.get(passage);
      if (old.has(passage)) return [];
      const name = outlines[side].id(at) ?? `${anchor}\n${outlines[side].forms(at).join('')}`;
      return { at, name, text: `${name}\n${outlines[side].texts[at]}` };
    });
  };
  const [ours, theirs] = [additionsOf('ours'), additionsOf('theirs')];
  const evidence = (['text', 'name'] as const).map(
    (part) => [(at: number) => ours[at]?.[part], (at: number) => theirs[at]?.[part]] as const,
  );
  const method = { anywhere: evidence, inGap: evidence, pairRest: () => [] };
  matchByEvidence(ours.length, theirs.length, method).forEach((match, place) => {
    const passage = lists.ours[ours[match?.known ?? -1]?.at ?? -1];
    if (passage) lists.theirs[theirs[place]?.at ?? -1] = passage;
  });
}
