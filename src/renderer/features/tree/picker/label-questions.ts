import type { Command } from '#core/commands';
import { featuresFor } from '#core/features/validation';
import {
  type Node,
  readAttributes,
  ROOT,
  type Token,
  UNIVERSAL_RELATIONS,
  UNIVERSAL_TAGS,
  universalRelation,
  UNSET,
} from '#core/model';
import { t } from '#renderer/shell/i18n.js';
import { guessHead } from './guess-head.js';
import { commonFeatures, tagsByShape, usualRelations } from './priors.js';
import type { Choice, Offer, Question, Subject } from './question.js';
import { currentFirst, likely, rank } from './ranking.js';
import { currentLabelLists, tiersOf } from './usage.js';

function glossOf(
  kind: 'tags' | 'relations',
  known: readonly string[],
): (value: string) => string | undefined {
  return (value) =>
    known.includes(universalRelation(value)) ? t(`tree:${kind}.${universalRelation(value)}`) : undefined;
}

export const TAG: Question = {
  name: 'tag',
  kind: 'label',
  offer: async (subject) => {
    const { form, upos } = subject.token;
    const [ofForm, ofAll] = await Promise.all([
      tiersOf(subject, 'upos', [{ form }]),
      tiersOf(subject, 'upos', [{}]),
    ]);
    return rank({
      tiers: [...ofForm, likely(tagsByShape(form)), ...ofAll],
      listed: currentLabelLists().upos ?? UNIVERSAL_TAGS,
      current: [upos],
      suggested: subject.ghost?.tag?.upos,
      detailOf: glossOf('tags', UNIVERSAL_TAGS),
    });
  },
  commands: (value) => [{ kind: 'tag', value }],
};

export const XPOS: Question = {
  name: 'xpos',
  kind: 'label',
  offer: async (subject) => {
    const { form, upos, xpos } = subject.token;
    const tiers = await tiersOf(subject, 'xpos', [{ form, upos }, { upos }, {}]);
    return rank({ tiers, listed: currentLabelLists().xpos, current: [xpos] });
  },
  isWellFormed: () => true,
  commands: (value) => [{ kind: 'xpos', value }],
};

async function relationsOffer(
  subject: Subject,
  headId: string | undefined,
  current: string[],
  isEnhanced: boolean,
): Promise<Offer> {
  const { sentence, token, ghost } = subject;
  const { form, upos } = token;
  const headUpos = sentence.token(headId ?? '')?.upos;
  const lists = currentLabelLists();
  const [ofKind, ofAll] = await Promise.all([
    tiersOf(subject, 'deprel', [{ form, upos, headUpos }, { upos, headUpos }, { upos }]),
    tiersOf(subject, isEnhanced ? 'enhancedDeprel' : 'deprel', [{}]),
  ]);
  const { choices, preferred } = rank({
    tiers: [
      ...ofKind,
      likely(usualRelations(upos).filter((name) => lists.relations?.includes(name) ?? true)),
      ...ofAll,
    ],
    listed: (isEnhanced ? lists.enhancedRelations : lists.relations) ?? [
      ...UNIVERSAL_RELATIONS,
      ...(isEnhanced ? ['ref'] : []),
    ],
    current,
    suggested: headId === ROOT.id ? 'root' : ghost?.arc?.head === headId ? ghost?.arc?.deprel : undefined,
    detailOf: glossOf('relations', UNIVERSAL_RELATIONS),
  });
  const fitting = choices.filter(({ value }) => value !== 'root' || headId === ROOT.id);
  return {
    choices: fitting,
    preferred: (fitting.find(({ value }) => value === preferred) ?? fitting[0])?.value,
  };
}

const hasSubtype = (text: string): boolean => /^[^:@]+[:@]./.test(text);

export const RELATION: Question = {
  name: 'relation',
  kind: 'label',
  offer: (subject) => relationsOffer(subject, subject.token.head?.id, [subject.token.deprel], false),
  isWellFormed: hasSubtype,
  commands: (deprel) => [{ kind: 'relation', deprel }],
};

/** The relation of a new enhanced edge, or of one that has `replaced` now. */
export function enhancedRelation(head: string, replaced?: string): Question {
  const unlink: Command[] = replaced === undefined ? [] : [{ kind: 'unlink', head, deprel: replaced }];
  return {
    name: 'enhancedRelation',
    isOnce: true,
    kind: 'label',
    offer: (subject) => relationsOffer(subject, head, replaced === undefined ? [] : [replaced], true),
    isWellFormed: hasSubtype,
    commands: (deprel) => (deprel === replaced ? [] : [{ kind: 'link', head, deprel }, ...unlink]),
  };
}

function nodeChoices(nodes: readonly Node[], { token, ghost }: Subject): Choice[] {
  return [{ id: ROOT.id, form: t('tree:root') }, ...nodes].map(({ id, form }) => ({
    value: id,
    detail: form,
    isCurrent: id === token.head?.id,
    isSuggested: id === ghost?.arc?.head,
  }));
}

const isId = (text: string): boolean => /^\d+(\.\d+)?$/.test(text);

export const HEAD: Question = {
  name: 'head',
  kind: 'node',
  offer: (subject) => {
    const { sentence, token, ghost } = subject;
    if (token.kind !== 'word') return { choices: [] };
    const candidates = sentence.words.filter((word) => word !== token && !word.ancestors.includes(token));
    const choices = nodeChoices(candidates, subject);
    const known = [token.head?.id, ghost?.arc?.head].find((id) => choices.some(({ value }) => value === id));
    return { choices, preferred: known ?? guessHead(sentence, token, candidates) };
  },
  isWellFormed: isId,
  commands: (head) => [head === ROOT.id ? { kind: 'root' } : { kind: 'attach', head }],
};

export const ENHANCED_HEAD: Question = {
  name: 'enhancedHead',
  isOnce: true,
  kind: 'node',
  offer: (subject) => {
    const { sentence, token } = subject;
    const others = sentence.nodes.filter((node) => node !== token);
    const before = others[Math.max(0, sentence.nodes.findIndex((node) => node === token) - 1)];
    return { choices: nodeChoices(others, subject), preferred: before?.id ?? ROOT.id };
  },
  isWellFormed: isId,
  commands: () => [],
  followUp: (head) => enhancedRelation(head),
};

export const UNLINK: Question = {
  name: 'unlink',
  isOnce: true,
  kind: 'label',
  offer: ({ sentence, token }) => {
    const choices = token.deps.map(({ head, deprel }) => ({
      value: `${head.id}:${deprel}`,
      detail: sentence.token(head.id)?.form,
    }));
    const extra = choices.find((_, place) => token.deps[place]?.head !== token.head);
    return { choices, preferred: (extra ?? choices[0])?.value };
  },
  commands: (edge) => {
    const [head = '', ...deprel] = edge.split(':');
    return [{ kind: 'unlink', head, deprel: deprel.join(':') || undefined }];
  },
};

function featuresOf({ feats }: Token): string[] {
  return feats === UNSET ? [] : feats.split('|');
}

/** A word without features is first offered the whole sets that its form has elsewhere. Choosing one that it has takes it away. */
export const FEATURES: Question = {
  name: 'features',
  kind: 'label',
  repeats: true,
  offer: async (subject) => {
    const { form, upos } = subject.token;
    const allowed = featuresFor(currentLabelLists(), upos);
    const listed = allowed
      ? Object.entries(allowed).flatMap(([name, values]) => values.map((value) => `${name}=${value}`))
      : commonFeatures(upos);
    const current = featuresOf(subject.token);
    const [sets, singles] = await Promise.all([
      current.length === 0 ? tiersOf(subject, 'feats', [{ form, upos }]) : [],
      tiersOf(subject, 'feature', [{ form, upos }, { upos }]),
    ]);
    const { choices } = rank({ tiers: [...sets, ...singles], listed, current });
    return { choices: currentFirst(choices), preferred: sets[0]?.counts[0]?.value };
  },
  isWellFormed: (text) => /^[A-Z][^=]*=[A-Z0-9]/.test(text),
  commands: (item, { token }) =>
    readAttributes(item).map(({ key, value }) => ({
      kind: 'feature',
      key,
      value: !value || token.feature(key) === value ? null : value,
    })),
};
