import { message } from '#core/common';
import { lengthMs } from '#core/model';
import type { Import } from '../format.js';
import { languageNamedIn } from '../interlinear/language.js';
import { WORD_ROLES } from '../interlinear/lines.js';
import { describeLabels, type TierChoices, type TierUse, writeRole } from '../interlinear/roles.js';
import { treebankOfPhrases } from '../interlinear/treebank.js';
import { type Layer, layersOf } from './layers.js';
import { textsOf } from './measures.js';
import { phrasesOf } from './phrases.js';
import { assignRoles } from './roles.js';
import { intoLanes, type Tier } from './tier.js';
import { findVoices, speakerOf } from './voices.js';

export interface TranscriptOptions extends TierChoices {
  readonly soundUrl?: string;
}

/** A new treebank with what the tiers say of sentences, words and morphemes. */
export function treebankOfTiers(tiers: readonly Tier[], options: TranscriptOptions = {}): Import {
  const layers = layersOf(tiers, options);
  const voices = findVoices(layers, options.tier);
  const uses = new Map(
    [...assignRoles(layers, voices)].map(([layer, choice]): [Layer, TierUse] => {
      const { name, parent, speaker: participant } = layer.tier;
      const voice = voices.find(({ main }) => main === layer);
      const speaker = voice ? speakerOf(voice, voices.length) || undefined : participant;
      return [layer, { name, ...choice, parent, speaker, ...describeLabels(textsOf(layer.labels)) }];
    }),
  );
  const labelled = [...uses.values()].filter(({ labelCount }) => labelCount > 0);
  const result = treebankOfPhrases(phrasesOf(uses, voices, options.soundUrl), labelled);
  const guesses = [...uses]
    .filter(
      ([{ hint }, { role, name }]) =>
        !hint && (WORD_ROLES.includes(role) || (role === 'translation' && !languageNamedIn(name))),
    )
    .map(([, use]) =>
      message('The tier "{{name}}" was given the role {{role}}, by the look of its labels.', {
        name: use.name,
        role: writeRole(use),
      }),
    );
  return { ...result, notes: [...guesses, ...result.notes] };
}

/** The tiers beside the transcript that can be written again as they are, since all their times are their own. */
export function tiersBesideTranscript(tiers: readonly Tier[], uses: readonly TierUse[]): Tier[] {
  return tiers.flatMap(({ name, kind, speaker, intervals: all }) => {
    const roles = uses.filter((use) => use.name === name).map(({ role }) => role);
    const intervals = all.filter(({ text }) => text.trim());
    const isTimed = intervals.every((each) => !each.given && (kind === 'points' || lengthMs(each) > 0));
    const isBeside = roles.length === 1 && !['text', 'words', 'phones'].includes(roles[0] ?? '');
    return isBeside && isTimed && intoLanes(intervals).length === 1
      ? { name, kind, speaker, intervals: intoLanes(intervals).flat() }
      : [];
  });
}
