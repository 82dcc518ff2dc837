import { groupBy } from '#core/common';
import { languageCode } from '../interlinear/language.js';
import { roleOfTags } from '../interlinear/names.js';
import {
  checkTierCount,
  chosenRoles,
  describeLabels,
  type TierChoices,
  type TierRole,
  type TierUse,
} from '../interlinear/roles.js';
import { oneLine } from '../tiers/transcript.js';
import { childrenAt, type XmlElement } from '../xml.js';

export type Level = 'phrase' | 'word' | 'morph';

/** An `item` with text. Those of one level, type and language make a tier, named as ELAN names it: `word-gls-en`. */
export interface FlexItem {
  readonly name: string;
  readonly kind: string;
  readonly language: string | undefined;
  readonly text: string;
  readonly isGuess: boolean;
}

const ROLES = new Map<string, TierRole>([
  ['phrase-txt', 'text'],
  ['phrase-segnum', 'id'],
  ['phrase-gls', 'translation'],
  ['phrase-lit', 'note'],
  ['phrase-note', 'note'],
  ['word-txt', 'words'],
  ['word-punct', 'words'],
  ['word-gls', 'gloss'],
  ['word-pos', 'xpos'],
  ['morph-txt', 'morphemes'],
  ['morph-cf', 'lemma'],
  ['morph-gls', 'gloss'],
  ['morph-msa', 'xpos'],
]);
/** Of these, one language is taken, since two would be mixed in one field. */
const SINGLE_ROLES: readonly TierRole[] = ['gloss', 'xpos', 'lemma'];

export function flexItemsOf(element: XmlElement, level: Level | 'text'): FlexItem[] {
  return childrenAt(element, 'item').flatMap((item) => {
    const { type = '', lang: language, analysisStatus } = item.attributes;
    const runs = childrenAt(item, 'run');
    const text = oneLine(runs.length > 0 ? runs.map((run) => run.text).join('') : item.text);
    const kind = `${level}-${type}`;
    const name = language ? `${kind}-${language}` : kind;
    return text ? { name, kind, language, text, isGuess: analysisStatus?.startsWith('guess') ?? false } : [];
  });
}

/** The tiers by their names, the sentence's first and the morpheme's last. */
export function flexTiers(items: readonly FlexItem[], choices: TierChoices): Map<string, TierUse> {
  const byName = groupBy(items, ({ name }) => name);
  checkTierCount(byName.size);
  const chosen = chosenRoles([...byName.keys()], choices);
  const rivals = groupBy(byName.values(), ([first]) => first?.kind);
  return new Map(
    [...byName].map(([name, own]): [string, TierUse] => {
      const { kind = '', language: tag } = own[0] ?? {};
      const texts = own.map(({ text }) => text);
      const usual = ROLES.get(kind) ?? 'none';
      const others = rivals.get(kind) ?? [];
      const isWanted = (each: string): boolean => each === choices.tier || chosen.get(each)?.role === usual;
      const free = others.filter(([first]) => !chosen.has(first?.name ?? ''));
      const isPassedOver = others.some(([first]) => isWanted(first?.name ?? ''))
        ? !isWanted(name) && usual !== 'translation' && usual !== 'note'
        : SINGLE_ROLES.includes(usual) &&
          free.some(
            ({ length }, place) =>
              length > own.length || (length === own.length && place < free.indexOf(own)),
          );
      const guessed = isPassedOver ? 'none' : usual === 'xpos' ? roleOfTags(texts) : usual;
      const { role = guessed, language = languageCode(tag) ?? 'und' } = chosen.get(name) ?? {};
      return [name, { name, role, ...(role === 'translation' && { language }), ...describeLabels(texts) }];
    }),
  );
}
