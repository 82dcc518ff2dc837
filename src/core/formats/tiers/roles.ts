import { languageNamedIn, languageOfLabels, translationLanguage } from '../interlinear/language.js';
import { WORD_ROLES } from '../interlinear/lines.js';
import { roleOfTags } from '../interlinear/names.js';
import type { RoleChoice, TierRole } from '../interlinear/roles.js';
import { familyOf, type Label, type Layer, treeOf } from './layers.js';
import { areReferences, coincide, holderOf, isPhrasal, shareOf, textsOf } from './measures.js';
import { spelling } from './units.js';
import type { Voice } from './voices.js';

type Guess = (layer: Layer) => TierRole | undefined;

/** The voices that a tier without a parent may be about: those of its speaker, or all if it names none. */
export function voicesBeside(
  root: Layer,
  voices: readonly Voice[],
  layers: readonly Layer[],
): readonly Voice[] {
  const { speaker } = root.tier;
  const own = voices.filter((voice) =>
    speaker && voice.speaker
      ? voice.speaker === speaker
      : [voice.main, ...voice.words].some(({ group }) => group === root.group),
  );
  const isAnothers =
    root.group !== '' && layers.some((other) => other.group === root.group && other.hint !== root.hint);
  return own.length > 0 || speaker || isAnothers ? own : voices;
}

function isTagset({ labels }: Layer): boolean {
  const tags = new Set(textsOf(labels));
  return (
    tags.size <= Math.min(40, labels.length / 3) && shareOf(labels, ({ text }) => text.length <= 5) > 0.9
  );
}

function resemblesParent({ text, parent }: Label): boolean {
  return spelling(parent?.text ?? '').startsWith(spelling(text).slice(0, 3));
}

const ofMorpheme: Guess = (layer) => {
  if (layer.hint && ['gloss', 'xpos', 'lemma'].includes(layer.hint)) return layer.hint;
  if (layer.hint || shareOf(layer.labels, resemblesParent) > 1 / 2) return undefined;
  return isTagset(layer) ? 'xpos' : 'gloss';
};

const ofWord: Guess = (layer) => {
  const { hint, labels, divides, tier } = layer;
  if (hint && [...WORD_ROLES, 'phones', 'note'].includes(hint)) return hint;
  if (hint === 'translation') return 'gloss';
  if (hint) return undefined;
  if (divides)
    return tier.constraint === 'Symbolic_Subdivision' || layer.children.length > 0 ? 'morphemes' : undefined;
  if (roleOfTags(textsOf(labels)) === 'upos' || isTagset(layer)) return 'xpos';
  if (shareOf(labels, resemblesParent) <= 1 / 2) return 'gloss';
  if (shareOf(labels, ({ text }) => /.[-=]./.test(text)) > 0.1) return 'morphemes';
  return shareOf(labels, ({ text, parent }) => text.length <= (parent?.text.length ?? 0) + 2) > 0.9
    ? 'lemma'
    : undefined;
};

function ofPhrase(layer: Layer, { text }: Voice): TierRole | undefined {
  const { hint, labels, tier } = layer;
  const pieces = (line = ''): number => line.split(/ (?![-=])(?<![-=] )/).length;
  const isLine =
    shareOf(labels, (label) => pieces(label.text) === pieces(holderOf(text?.labels ?? [], label)?.text)) >
    0.6;
  if (hint === 'gloss' && !isLine) return 'translation';
  if (hint && [...WORD_ROLES, 'translation', 'id', 'note'].includes(hint)) return hint;
  if (hint === 'none' || hint === 'phones') return undefined;
  if (areReferences(labels)) return 'id';
  const language = languageOfLabels(textsOf(labels));
  const isForeign =
    isPhrasal(labels) && language !== undefined && language !== languageOfLabels(textsOf(text?.labels ?? []));
  const isNamed =
    languageNamedIn(tier.name) !== undefined || /(?<!\p{L})tr(ans|sl?|ad)?(?!\p{L})/iu.test(tier.name);
  const isOwnLanguage =
    tier.language !== undefined && tier.language !== text?.tier.language && isPhrasal(labels);
  return isForeign || isOwnLanguage || (isNamed && !hint) ? 'translation' : undefined;
}

/** What each layer is taken for. The user's choice comes first, then its place in the tree, its name and its labels. */
export function assignRoles(layers: readonly Layer[], voices: readonly Voice[]): Map<Layer, RoleChoice> {
  const roles = new Map<Layer, TierRole>();
  /** Of several layers that would say the same of one unit, the first with a telling name is taken. */
  const deal = (rivals: readonly Layer[], guess: Guess): void => {
    const taken = new Set<TierRole | undefined>();
    const weigh = ({ chosen, hint }: Layer): number => (chosen ? 2 : hint ? 1 : 0);
    for (const layer of rivals.toSorted((a, b) => weigh(b) - weigh(a))) {
      if (roles.has(layer) || layer.labels.length === 0) continue;
      const guessed = guess(layer);
      const role = layer.chosen?.role ?? (guessed === 'xpos' ? roleOfTags(textsOf(layer.labels)) : guessed);
      if (role && (layer.chosen || !taken.has(role))) roles.set(layer, role);
      if (role !== 'translation' && role !== 'note' && role !== 'phones') taken.add(role);
    }
  };
  const below = (layer: Layer): Layer[] =>
    familyOf(layer).flatMap((each) => [each, ...each.children.filter(({ divides }) => divides)]);

  for (const voice of voices) {
    const { text, words, root } = voice;
    if (text) roles.set(text, 'text');
    for (const layer of words) roles.set(layer, 'words');
    const phrases = text ?? (words[0] && familyOf(words[0])[0]?.parent);
    if (phrases) deal(familyOf(phrases), (layer) => ofPhrase(layer, voice));
    deal(words.flatMap(below), ofWord);
    const morphemes = treeOf(root).filter((layer) => roles.get(layer) === 'morphemes');
    deal(
      morphemes.flatMap((layer) => treeOf(layer)),
      ofMorpheme,
    );
    deal(treeOf(root), ({ hint }) => (hint === 'phones' ? hint : undefined));
  }
  for (const root of layers.filter(
    (layer) => !layer.parent && !voices.some((voice) => voice.root === layer),
  )) {
    const beside = voicesBeside(root, voices, layers);
    const echoed = beside.find(({ main }) => coincide(root.labels, main.labels, 0.98));
    deal([root], ({ hint }) => {
      if (beside.length === 0 || hint === 'note') return undefined;
      if (hint && [...WORD_ROLES, 'translation', 'phones'].includes(hint)) return hint;
      return echoed?.text && ofPhrase(root, echoed);
    });
    if (roles.get(root) === 'morphemes') deal(treeOf(root), ofMorpheme);
  }

  return new Map(
    layers.map((layer): [Layer, RoleChoice] => {
      const { chosen, tier, labels } = layer;
      const role = roles.get(layer) ?? chosen?.role ?? 'none';
      if (role !== 'translation') return [layer, { role }];
      return [
        layer,
        {
          role,
          language: chosen?.language ?? tier.language ?? translationLanguage(tier.name, textsOf(labels)),
        },
      ];
    }),
  );
}
