import { compareFeatures } from '#core/model';
import { eachVersion, type MergeVersion, preferred, prevailing, type Three, VERSIONS } from './conflict.js';
import { agreeInOrder, interleave } from './interleave.js';

/** An item of FEATS or MISC, or a comment. `text` is how it is spelled, which may change without the value. */
export interface Entry {
  readonly key: string;
  readonly value: string;
  readonly text: string;
}

/** Decides a key that the sides have differently. `side` is the one that prevails, if either does. */
export type KeyJudge = (
  key: string,
  readings: Three<string | null>,
  side: MergeVersion | undefined,
  occurrence: number,
) => MergeVersion;

/** Merges lists key by key. A repeated key merges item by item if it is as frequent in all three, and else as one. */
export function mergeEntries(lists: Three<readonly Entry[]>, hasBase: boolean, judge: KeyJudge): Entry[] {
  const kept = new Map<string, Entry>();
  for (const key of new Set([...lists.ours, ...lists.theirs].map((entry) => entry.key))) {
    const all = eachVersion((version) => lists[version].filter((entry) => entry.key === key));
    const isEven = VERSIONS.every((version) => all[version].length === all.ours.length);
    const groups = isEven ? all.ours.map((_, at) => eachVersion((v) => all[v].slice(at, at + 1))) : [all];
    groups.forEach((group, first) => {
      const joined = (part: 'value' | 'text'): Three<string | null> =>
        eachVersion((v) => (group[v].length > 0 ? group[v].map((entry) => entry[part]).join('\n') : null));
      const values = joined('value');
      const version =
        values.ours === values.theirs
          ? (prevailing(joined('text')) ?? 'ours')
          : judge(key, values, prevailing(values, hasBase), first);
      group[version].forEach((entry, at) => kept.set(slotOf(key, first + at), entry));
    });
  }
  const slots = eachVersion((version) => slotsOf(lists[version]));
  const lead = preferred(eachVersion((v) => agreeInOrder(slots.base, slots[v]) || v));
  const [first, second] = lead === 'theirs' ? [slots.theirs, slots.ours] : [slots.ours, slots.theirs];
  const order = new Set([...interleave(first, second, compareFeatures), ...kept.keys()]);
  return [...order].flatMap((slot) => kept.get(slot) ?? []);
}

const slotOf = (key: string, occurrence: number): string => `${key}\n${occurrence}`;

function slotsOf(entries: readonly Entry[]): string[] {
  const counts = new Map<string, number>();
  return entries.map(({ key }) => {
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return slotOf(key, count);
  });
}
