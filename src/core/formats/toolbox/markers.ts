import { groupBy, message, type Notes, UserError } from '#core/common';
import { languageNamedIn, translationLanguage } from '../interlinear/language.js';
import type { MarkedLine } from '../interlinear/marked-lines.js';
import { roleOfName, roleOfTags } from '../interlinear/names.js';
import {
  checkTierCount,
  chosenRoles,
  describeLabels,
  type TierChoices,
  type TierRole,
  type TierUse,
} from '../interlinear/roles.js';
import { oneLine } from '../tiers/transcript.js';

/** Toolbox's own short markers, and ELAN's for the speaker. Longer names are understood as those of tiers are. */
const MARKERS: readonly (readonly [TierRole, RegExp])[] = [
  ['text', /^(t|gw)$/],
  ['morphemes', /^(m|mr)$/],
  ['gloss', /^g[nr]?$/],
  ['xpos', /^p$/],
  ['translation', /^(f[enr]?|e|eng?|tr|trans)$/],
  ['speaker', /^(ELANParticipant|EUDICOp|sp|spkr?|speaker)$/],
];
const REPEATABLE: readonly TierRole[] = ['translation', 'note', 'none'];

function roleOfMarker(marker: string): TierRole {
  const role = MARKERS.find(([, pattern]) => pattern.test(marker))?.[0] ?? roleOfName(marker);
  if (role === 'words') return 'text';
  return role === 'phones' ? 'none' : (role ?? (languageNamedIn(marker) ? 'translation' : 'none'));
}

/** The markers with values as tiers. Of several that could have one role, the one with the most lines has it. */
export function markerTiers(
  lines: readonly MarkedLine[],
  choices: TierChoices,
  notes: Notes,
): Map<string, TierUse> {
  const filled = groupBy(
    lines.filter(({ value }) => value.trim()),
    ({ marker }) => marker,
  );
  checkTierCount(filled.size);
  const chosen = chosenRoles([...filled.keys()], choices);
  if (choices.tier !== undefined) chosen.set(choices.tier, { role: 'text' });
  const isBase = (role: TierRole): boolean => role === 'text' || role === 'words';
  if (filled.has('lx') && ![...chosen.values()].some(({ role }) => isBase(role))) {
    throw new UserError(
      'This is a Toolbox dictionary, not a text. To read its examples, name their marker, as in --tier xv.',
    );
  }
  const taken = new Set<TierRole>(
    [...chosen.values()].map(({ role }) => (isBase(role) ? 'text' : role === 'upos' ? 'xpos' : role)),
  );
  const weigh = (marker: string): number =>
    ['ref', 'tx'].includes(marker) ? Infinity : (filled.get(marker)?.length ?? 0);
  const guessed = new Map<string, TierRole>();
  for (const marker of [...filled.keys()]
    .filter((each) => !chosen.has(each))
    .sort((a, b) => weigh(b) - weigh(a) || 0)) {
    const role = roleOfMarker(marker);
    guessed.set(marker, taken.has(role) && !REPEATABLE.includes(role) ? 'none' : role);
    taken.add(role);
  }
  const likeliest = [...guessed.keys()].find((marker) => roleOfMarker(marker) === 'none');
  if (!taken.has('text') && likeliest !== undefined) {
    guessed.set(likeliest, 'text');
    notes.add(
      message('No marker is known to hold the text, so \\{{marker}} was taken.', { marker: likeliest }),
    );
  }
  return new Map(
    [...filled].map(([name, own]): [string, TierUse] => {
      const texts = own.map(({ value }) => oneLine(value));
      const guess = guessed.get(name) ?? 'none';
      const role =
        chosen.get(name)?.role ??
        (guess === 'xpos' ? roleOfTags(texts.flatMap((text) => text.split(' '))) : guess);
      const english = /^(ft?)?e$/.test(name) ? 'en' : undefined;
      const language =
        role === 'translation' && (chosen.get(name)?.language ?? english ?? translationLanguage(name, texts));
      return [name, { name, role, ...(language && { language }), ...describeLabels(texts) }];
    }),
  );
}
