import { getOrAdd, UserError } from '#core/common';
import type { TimeSpan } from '#core/model';
import { groupOfName, roleOfName } from '../interlinear/names.js';
import {
  checkTierCount,
  chosenRoles,
  type RoleChoice,
  type TierChoices,
  type TierRole,
} from '../interlinear/roles.js';
import { coincide, holderOf, isPhrasal, isSpelledBy, textsOf } from './measures.js';
import { byTime, type Interval, type Tier } from './tier.js';
import { oneLine } from './transcript.js';

export interface Label extends TimeSpan, Pick<Interval, 'text' | 'given' | 'id' | 'parentId'> {
  parent?: Label;
}

/** A tier in its place among the others. */
export interface Layer {
  readonly tier: Tier;
  /** Those that say something, in order of time. */
  readonly labels: readonly Label[];
  /** With the empty ones, where other tiers may hang on them. */
  readonly all: readonly Label[];
  readonly chosen?: RoleChoice;
  /** The role that the user chose, or else that its name or its type suggests. */
  readonly hint?: TierRole;
  /** The part of its name that it shares with the other tiers of its speaker. */
  readonly group: string;
  parent?: Layer;
  readonly children: Layer[];
  /** Whether its labels are parts of their parents, as words are, and not about them, as translations are. */
  divides: boolean;
}

const PAUSE = /^(sp|sil|<sil>|<eps>|<p:>|_|#)$/;

/** Words that share a point are parted again. Only a tier with times of its own has pauses. */
function labelsOf({ kind, intervals, constraint }: Tier): Label[] {
  const isPause = (text: string): boolean => !constraint?.startsWith('Symbolic') && PAUSE.test(text);
  const labels = intervals.flatMap((interval) => {
    const label = oneLine(interval.text);
    const texts = kind === 'points' ? label.split(' ') : [label];
    return texts.map((text) => ({ ...interval, text: isPause(text) ? '' : text }));
  });
  return labels.sort(byTime);
}

/** Names mislead: `MOT` or `MB` may be a speaker, `segments` may be sentences, and one type may serve for all tiers. */
function hintOf(
  { name, type = '', speaker, parent }: Tier,
  labels: readonly Label[],
  others: readonly Label[][],
): TierRole | undefined {
  const isInitials =
    /^\p{Lu}{2,3}$/u.test(name) &&
    !parent &&
    isPhrasal(labels) &&
    !others.some((each) => coincide(labels, each));
  const named = name === speaker || isInitials ? undefined : roleOfName(name);
  const typed = type.endsWith('-item') ? undefined : roleOfName(type);
  const role = named ?? typed;
  return (role === 'phones' || (role === 'words' && !named)) && isPhrasal(labels, 1 / 2) ? undefined : role;
}

function attach(layer: Layer, parent: Layer): void {
  const byId = new Map(parent.all.map((label) => [label.id, label]));
  for (const label of layer.all) {
    label.parent = label.parentId === undefined ? holderOf(parent.all, label) : byId.get(label.parentId);
  }
  const isOneToOne = new Set(layer.all.map((label) => label.parent)).size === layer.all.length;
  const isAbout = layer.hint ? !['words', 'morphemes'].includes(layer.hint) : isPhrasal(layer.labels);
  layer.divides = layer.tier.constraint !== 'Symbolic_Association' && !(isOneToOne && isAbout);
  layer.parent = parent;
  parent.children.push(layer);
}

/** Praat's tiers have no parents. A tier of words belongs to the sentences of its name, or to those that it spells. */
function sentencesOver(layer: Layer, roots: readonly Layer[]): Layer | undefined {
  const { hint, labels, group, tier } = layer;
  const hasLongLabels = textsOf(labels).join('').length > 2 * labels.length;
  if (hint !== 'words' && (hint || isPhrasal(labels) || !hasLongLabels)) return undefined;
  const others = roots.filter(
    (other) =>
      other.labels.length > 0 &&
      (other.hint ? other.hint === 'text' : isPhrasal(other.labels)) &&
      (other.tier.speaker ?? tier.speaker) === (tier.speaker ?? other.tier.speaker),
  );
  return (
    others.find((other) => hint && other.hint && other.group === group) ??
    others.find((other) => other.labels.length < labels.length && isSpelledBy(labels, other.labels))
  );
}

export function ancestorsOf(layer: Layer): Layer[] {
  const found: Layer[] = [];
  for (let above = layer.parent; above; above = above.parent) found.push(above);
  return found;
}

/** A layer and those below it, the nearest first. */
export function treeOf(top: Layer, follows: (child: Layer) => boolean = () => true): Layer[] {
  const found = [top];
  for (const layer of found) found.push(...layer.children.filter(follows));
  return found;
}

/** The layers that are about the same stretches as this one, from the top down. */
export function familyOf(layer: Layer): Layer[] {
  const top = [layer, ...ancestorsOf(layer)].find(({ divides, parent }) => divides || !parent) ?? layer;
  return treeOf(top, ({ divides }) => !divides);
}

/** The tiers, in their order, with each label joined to the one above it. */
export function layersOf(tiers: readonly Tier[], choices: TierChoices): Layer[] {
  checkTierCount(tiers.length);
  const read = tiers.map((tier) => ({ tier, all: labelsOf(tier) }));
  const names = read.filter(({ all }) => all.some(({ text }) => text)).map(({ tier }) => tier.name);
  if (names.length === 0) throw new UserError('No tier has a label, so there is no transcript to read.');
  const roles = chosenRoles(names, choices);
  const byName = new Map<string | undefined, Layer>();
  const layers = read.map(({ tier, all }): Layer => {
    const labels = all.filter(({ text }) => text);
    const named = hintOf(
      tier,
      labels,
      read.flatMap((other) => (other.tier === tier ? [] : [other.all])),
    );
    const hasSentences = named !== 'words' && (named === 'text' || isPhrasal(labels));
    const transcript: RoleChoice = { role: hasSentences ? 'text' : 'words' };
    const chosen = roles.get(tier.name) ?? (tier.name === choices.tier ? transcript : undefined);
    const isParent = tiers.some(({ parent }) => parent === tier.name);
    const group = oneLine(groupOfName(tier.name, named));
    const layer = { tier, labels, all: isParent ? all : labels, chosen, hint: chosen?.role ?? named, group };
    const placed = { ...layer, children: [], divides: false };
    getOrAdd(byName, tier.name, () => placed);
    return placed;
  });
  for (const layer of layers) {
    const parent = byName.get(layer.tier.parent);
    if (parent && parent !== layer && !ancestorsOf(parent).includes(layer)) attach(layer, parent);
  }
  const roots = layers.filter(({ parent }) => !parent);
  for (const layer of roots) {
    const parent = sentencesOver(layer, roots);
    if (parent) attach(layer, parent);
  }
  return layers;
}
