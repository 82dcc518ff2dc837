import { languageNamedIn, languageOfLabels } from '../interlinear/language.js';
import { roleOfName } from '../interlinear/names.js';
import type { TierRole } from '../interlinear/roles.js';
import { ancestorsOf, familyOf, type Layer, treeOf } from './layers.js';
import { areReferences, coincide, holderOf, isPhrasal, isSpelledBy, shareOf, textsOf } from './measures.js';

/** What one speaker says: a tier of sentences, tiers of words, or both. */
export interface Voice {
  readonly root: Layer;
  /** The sentences, or else the words. */
  readonly main: Layer;
  readonly text?: Layer;
  /** More than one only where overlapping words, or words of no length, have tiers of their own. */
  readonly words: readonly Layer[];
  readonly speaker?: string;
}

const LANE = / \((overlap \d+|points)\)$/;

const isOpenTo = ({ hint, labels }: Layer, ...roles: TierRole[]): boolean =>
  labels.length > 0 && (hint === undefined || roles.includes(hint));
const isMute = ({ labels, hint }: Layer): boolean =>
  labels.length === 0 || hint === 'id' || areReferences(labels);

/** The layers that pass each test in turn; a test that none passes is skipped. */
function preferring(layers: readonly Layer[], ...tests: ((layer: Layer) => boolean)[]): readonly Layer[] {
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), layers);
}

/** Whether a layer holds words though its name does not say so: it cuts a text, or something that has no text. */
function cutsIntoWords(layer: Layer): boolean {
  const { parent, labels, tier, hint, children } = layer;
  if (layer.chosen || isPhrasal(labels) || isMute(layer)) return false;
  if (!parent)
    return hint === undefined && !children.some((child) => isPhrasal(child.labels) && child.hint === 'text');
  const family = familyOf(parent);
  if (!layer.divides) return false;
  if (isOpenTo(layer, 'text') && family.some((text) => isSpelledBy(labels, text.labels))) return true;
  const isUncut = family.every((each) => each.hint !== 'text' || isMute(each)) && isMute(family[0] ?? parent);
  const isStructured =
    tier.constraint === 'Symbolic_Subdivision' || children.length > 0 || hint !== undefined;
  return isUncut && isStructured && isOpenTo(layer, 'text', 'morphemes');
}

function wordsIn(tree: readonly Layer[], chosenText: Layer | undefined): Layer | undefined {
  const possible = tree.filter(({ labels }) => !chosenText || isSpelledBy(labels, chosenText.labels));
  const isNamed = ({ hint, labels, divides, parent }: Layer): boolean =>
    hint === 'words' && labels.length > 0 && (divides || !parent);
  return (
    tree.find(({ chosen }) => chosen?.role === 'words') ??
    preferring(possible.filter(isNamed), ({ tier }) => !LANE.test(tier.name))[0] ??
    (tree[0]?.hint === 'none' && !tree[0].chosen ? undefined : possible.find(cutsIntoWords))
  );
}

function textOver(words: Layer): Layer | undefined {
  const above = familyOf(words)[0]?.parent;
  const family = above ? familyOf(above).filter(({ chosen }) => !chosen) : [];
  const spelling = family.filter(
    (each) => isOpenTo(each, 'text', 'id') && isSpelledBy(words.labels, each.labels),
  );
  return (
    preferring(
      spelling,
      (each) => each === above,
      ({ hint }) => hint === 'text',
    )[0] ??
    family.find((each) => !isMute(each) && (each.hint === 'text' || (!each.hint && each === family[0])))
  );
}

function textIn(tree: readonly Layer[]): Layer | undefined {
  if (tree[0]?.hint && !['text', 'id'].includes(tree[0].hint) && !tree[0].chosen) return undefined;
  return preferring(
    tree.filter((layer) => isOpenTo(layer, 'text') && (!isMute(layer) || layer.hint === 'text')),
    (layer) => !isMute(layer),
    ({ parent, labels }) => !parent && isPhrasal(labels),
    ({ hint }) => hint === 'text',
    ({ tier }) => !languageNamedIn(tier.name),
    ({ labels }) => isPhrasal(labels),
    ({ labels }) => !languageOfLabels(textsOf(labels)),
  )[0];
}

function voiceOf(root: Layer, layers: readonly Layer[]): Voice | undefined {
  const tree = treeOf(root);
  const chosenText = tree.find(({ chosen }) => chosen?.role === 'text');
  const first = wordsIn(tree, chosenText);
  const text = chosenText ?? (first ? textOver(first) : textIn(tree));
  const isLane = (layer: Layer): boolean =>
    LANE.test(layer.tier.name) &&
    layer.hint === 'words' &&
    layer.parent === first?.parent &&
    layer.group === first?.group;
  const words = layers.filter((layer) => layer === first || isLane(layer));
  const main = text ?? first;
  if (!main) return undefined;
  const speaker = [main, ...ancestorsOf(main), ...words].find(({ tier }) => tier.speaker)?.tier.speaker;
  return { root, main, text, words, speaker };
}

/** How sure it is that a voice is speech, and not a tier of remarks. */
function rankOf({ root, main, words, speaker }: Voice): number {
  if (words.some((layer) => layer !== root || layer.hint)) return 3;
  return main.hint === 'text' ? 2 : speaker ? 1 : 0;
}

/** A tier of remarks lies over what others say, and a speaker mostly speaks between them. */
function isAnotherSpeaker(voice: Voice, others: readonly Voice[]): boolean {
  const { main, root, speaker } = voice;
  const [best] = others;
  if (!best || (speaker && others.every((other) => other.speaker !== speaker))) return true;
  const isOfOneType = others.some(
    ({ root: { tier } }) => tier.type !== undefined && tier.type === root.tier.type,
  );
  const overlap = shareOf(main.labels, (label) => others.some((other) => holderOf(other.main.labels, label)));
  if (overlap < 1 / 2 && (isPhrasal(main.labels) || rankOf(voice) > 0 || isOfOneType)) return true;
  // One speaker has several tiers of sentences where they overlap, or are of different recordings.
  if (/ - sentences$/.test(main.tier.name)) return true;
  const isEcho = others.some((other) => coincide(main.labels, other.main.labels));
  if (speaker) return rankOf(voice) === 3 && !isEcho;
  if (others.some((other) => other.main.group === main.group && other.main.tier.name !== main.tier.name))
    return false;
  if (rankOf(voice) === 3 || roleOfName(main.tier.name) === 'text') return true;
  const isUnlike =
    languageNamedIn(main.tier.name) !== undefined || isPhrasal(main.labels) !== isPhrasal(best.main.labels);
  return isEcho ? rankOf(voice) === rankOf(best) && !isUnlike : rankOf(voice) === rankOf(best) || isOfOneType;
}

/** The speakers among the layers, in the order of the file. With `only`, just those whom the user named. */
export function findVoices(layers: readonly Layer[], only?: string): Voice[] {
  const isLoosePoints = ({ root, text, words }: Voice): boolean =>
    root.tier.kind === 'points' && !root.chosen && !text && words[0]?.hint !== 'words';
  const roots = layers.filter(({ parent }) => !parent);
  const found = roots
    .flatMap((root) => voiceOf(root, layers) ?? [])
    .filter((voice) => !isLoosePoints(voice))
    .filter(
      ({ root }, _, all) =>
        !LANE.test(root.tier.name) || all.find(({ words }) => words.includes(root))?.root === root,
    );
  const own = ({ text, words }: Voice): Layer[] => (text ? [text, ...words] : [...words]);
  if (only !== undefined) return found.filter((voice) => own(voice).some(({ tier }) => tier.name === only));

  const weigh = (voice: Voice): number => 2 * rankOf(voice) + Number(isPhrasal(voice.main.labels));
  const isChosen = (voice: Voice): boolean => own(voice).some(({ chosen }) => chosen);
  const accepted: Voice[] = [];
  for (const voice of found.toSorted((a, b) => weigh(b) - weigh(a))) {
    if (isChosen(voice) || isAnotherSpeaker(voice, accepted)) accepted.push(voice);
  }
  if (accepted.length > 0) return found.filter((voice) => accepted.includes(voice));

  const [last] = preferring(
    layers.filter(({ labels, chosen }) => labels.length > 0 && !chosen),
    ({ tier }) => tier.kind === 'intervals',
    (layer) => !isMute(layer),
    ({ hint }) => hint === 'phones',
  );
  if (!last || layers.some(({ chosen }) => chosen)) return [];
  const voice = { root: ancestorsOf(last).at(-1) ?? last, main: last, speaker: last.tier.speaker };
  return [isPhrasal(last.labels) ? { ...voice, text: last, words: [] } : { ...voice, words: [last] }];
}

/** A speaker's name: ELAN's participant, or else what the name of the tier says of it. */
export function speakerOf({ speaker, main }: Voice, voiceCount: number): string {
  const isTold =
    voiceCount > 1 ||
    / - |.@/.test(main.tier.name) ||
    (main.hint === 'words' && !main.parent && !main.chosen);
  return speaker ?? (isTold ? main.group.replace(/ ?#\d+$/, '') : '');
}
