import type { Message } from '#core/common';
import { columnsOf, entityDeclarationIn, sentenceIdOf, trailerStart } from '#core/conllu';
import type { ProjectLayers } from '#core/model';
import { toCommonForm, type TreebankTexts } from './common-form.js';
import {
  describeConflict,
  eachVersion,
  type MergeChoices,
  type MergeVersion,
  type SentenceConflict,
  type Three,
} from './conflict.js';
import { followFarPointers } from './far-pointers.js';
import { mergeOrder } from './merge-order.js';
import { mergeSentence, type SentenceMerge, type SentenceVersions } from './merge-sentence.js';
import { findPassages, type Passage } from './passages.js';
import { partRivalEntities } from './rival-entities.js';

export interface MergeConflict extends SentenceConflict {
  /** `position` is that in `TreebankMerge.sentences`, from 0. */
  readonly sentence: { readonly id: string | null; readonly position: number };
}

/** One sentence; or several in one text, where one side split or joined sentences that the other changed. */
export interface MergedSentence extends SentenceMerge {
  /** In the merged columns and line ends, so that `mergeSentence` can settle this sentence by itself. */
  readonly versions: SentenceVersions;
  /** Where each version has it, from 0. */
  readonly positions: Three<readonly number[]>;
}

export interface TreebankMerge {
  readonly header: string;
  /** All that either side has, in order, with a null text for those that are deleted. */
  readonly sentences: readonly MergedSentence[];
  /** Those of all sentences, with ids that are unique in the treebank, and any over the order or the columns. */
  readonly conflicts: readonly MergeConflict[];
  /** While the order is in conflict: the positions in `sentences`, as each version would have them. */
  readonly orders?: Three<readonly number[]>;
  /** What had to be done to a layer for the two sides to fit together, if anything. */
  readonly warnings?: readonly Message[];
}

/** Merges two versions of a treebank that come from `base`. Where that is unknown, every difference is a conflict. */
export function mergeTreebanks(
  base: TreebankTexts | undefined,
  ours: TreebankTexts,
  theirs: TreebankTexts,
  choices: MergeChoices = {},
  projectLayers?: ProjectLayers,
): TreebankMerge {
  // Without a base, ours serves to tell which sentences are the same, and for nothing else.
  const files = { base: base ?? ours, ours, theirs };
  const hasBase = base !== undefined;
  const form = toCommonForm(files, hasBase);
  if (!form) return wholeFiles(files, choices);
  const { header, columns, texts, ending } = form;
  const lists = findPassages(texts, columns, hasBase);
  const textsOf = ({ positions }: Passage): Three<string | null> =>
    eachVersion((version) => positions[version].map((at) => texts[version][at]).join('') || null);
  const order = mergeOrder(
    lists,
    hasBase,
    (passage) => textsOf(passage).ours ?? textsOf(passage).theirs ?? '',
  );
  const chosenOrder = choices.order ?? choices.rest;
  const passages = Array.isArray(order) ? order : order[chosenOrder ?? 'ours'];

  const chosen = bySentence(choices);
  const conflicts: MergeConflict[] = [];
  const warnings: Message[] = [];
  let entityDeclaration: string | undefined;
  const declared = passages.map((passage): SentenceVersions => {
    const { base, ours, theirs } = textsOf(passage);
    entityDeclaration = entityDeclarationIn(`${ours}\n${theirs}`) ?? entityDeclaration;
    return {
      ...(hasBase && { base }),
      ours,
      theirs,
      ...(entityDeclaration && { entityDeclaration }),
      ...(projectLayers && { projectLayers }),
    };
  });
  const parted = hasBase ? partRivalEntities(declared, columns, warnings) : declared;
  const separate = parted.map((versions, position): MergedSentence => {
    const { positions } = passages[position]!;
    const name = positions.ours.length > 0 ? `ours ${positions.ours[0]}` : `theirs ${positions.theirs[0]}`;
    const merged = mergeSentence(versions, columns, { rest: choices.rest, ...chosen.get(name) });
    for (const conflict of merged.conflicts) {
      const id = sentenceIdOf(merged.text ?? versions.theirs ?? '') ?? null;
      conflicts.push({ ...conflict, id: `${name}/${conflict.id}`, sentence: { id, position } });
    }
    return { ...merged, versions, positions: hasBase ? positions : { ...positions, base: [] } };
  });
  const sentences = hasBase ? followFarPointers(separate, columns, warnings) : separate;
  const told = warnings.length > 0 && { warnings };
  if (!Array.isArray(order) && !chosenOrder) {
    const places = new Map(passages.map((passage, at) => [passage, at]));
    const orders = eachVersion((version) => order[version].map((passage) => places.get(passage) ?? 0));
    return {
      header,
      sentences,
      conflicts: [orderConflict(sentences, orders, hasBase), ...conflicts],
      orders,
      ...told,
    };
  }
  return {
    header,
    sentences: ending === undefined ? sentences : endWith(sentences, ending),
    conflicts,
    ...told,
  };
}

/** The merged file, with ours wherever a conflict is open. */
export function writeMerged({ header, sentences }: TreebankMerge): string {
  return header + sentences.map(({ text }) => text ?? '').join('');
}

function bySentence(choices: MergeChoices): Map<string, MergeChoices> {
  const groups = new Map<string, MergeChoices>();
  for (const [id, side] of Object.entries(choices)) {
    const name = id.split('/', 1)[0] ?? '';
    groups.set(name, { ...groups.get(name), [id.slice(name.length + 1)]: side });
  }
  return groups;
}

function endWith(sentences: MergedSentence[], ending: string): MergedSentence[] {
  const at = sentences.findLastIndex(({ text, outcomes }) => text !== null || outcomes);
  const last = sentences[at];
  if (!last?.text) return sentences;
  return sentences.with(at, { ...last, text: last.text.slice(0, trailerStart(last.text)) + ending });
}

/** How many sentences of each order a conflict names. */
const NAMED_IN_ORDER = 10;

function orderConflict(
  sentences: MergedSentence[],
  orders: Three<number[]>,
  hasBase: boolean,
): MergeConflict {
  const position = Math.max(
    0,
    orders.theirs.findIndex((place, at) => place !== at),
  );
  const idAt = (at: number, version: MergeVersion = 'ours'): string | undefined => {
    const versions = sentences[at]?.versions;
    return sentenceIdOf(versions?.[version] ?? versions?.ours ?? versions?.theirs ?? '');
  };
  const readings = eachVersion((version) => {
    const named = orders[version].slice(position, position + NAMED_IN_ORDER);
    return version === 'base' && !hasBase ? null : named.map((at) => idAt(at, version) ?? '?').join(' ');
  });
  const conflict = describeConflict({ id: 'order', field: 'order', readings });
  return { ...conflict, sentence: { id: idAt(position) ?? null, position } };
}

/** Files whose columns cannot be brought together are one conflict. While it is open, the texts hold the headers. */
function wholeFiles(files: Three<TreebankTexts>, choices: MergeChoices): TreebankMerge {
  const chosen = choices.columns ?? choices.rest;
  if (chosen) return mergeTreebanks(files[chosen], files[chosen], files[chosen]);
  const outcomes = eachVersion((version) => files[version].header + files[version].texts.join(''));
  const readings = eachVersion((version) => columnsOf(files[version].header).join(' '));
  const conflict = describeConflict({ id: 'columns', field: 'columns', readings });
  const positions = eachVersion((version) => files[version].texts.map((_, at) => at));
  return {
    header: '',
    sentences: [{ text: outcomes.ours, conflicts: [conflict], outcomes, versions: outcomes, positions }],
    conflicts: [{ ...conflict, sentence: { id: null, position: 0 } }],
  };
}
