import { lineEndOf, readSentence, splitSentences, trailerStart } from '#core/conllu';
import { mayHaveSpans } from '#core/layers';
import {
  type Columns,
  extraColumns,
  findFaults,
  type ProjectLayers,
  type Sentence,
  STANDARD_COLUMNS,
} from '#core/model';
import {
  Arbiter,
  describeConflict,
  eachVersion,
  type MergeChoices,
  type MergeVersion,
  preferred,
  prevailing,
  type SentenceConflict,
  SIDES,
  type Three,
  VERSIONS,
} from './conflict.js';
import { type KeyedVersion, keyRows } from './keyed-rows.js';
import { formOf } from './match-rows.js';
import { mergeCells } from './merge-cells.js';
import { mergeComments } from './merge-comments.js';
import { hasSpans, mergeSpans } from './merge-spans.js';
import { mergeRows } from './merge-tree.js';
import { numberDrafts, writeDrafts } from './write-drafts.js';

/** Texts of one sentence, each with its blank line; null where a version has none. Without `base`, it is unknown. */
export interface SentenceVersions {
  readonly base?: string | null;
  readonly ours: string | null;
  readonly theirs: string | null;
  /** The value of the `# global.Entity` in force. */
  readonly entityDeclaration?: string;
  readonly projectLayers?: ProjectLayers;
}

export interface SentenceMerge {
  /** Null when the sentence is deleted. It has ours wherever a conflict is open. */
  readonly text: string | null;
  readonly conflicts: readonly SentenceConflict[];
  /** While conflicts are open: the text with all of them settled for each version. */
  readonly outcomes?: Three<string | null>;
}

type Attempt = (shown: MergeVersion) => Pick<SentenceMerge, 'text' | 'conflicts'> | undefined;

export const withLineEnd = (text: string, lineEnd: string): string => text.replace(/\r\n|\n|\r/g, lineEnd);

/** Merges three versions of a sentence, settles the conflicts that `choices` name, and lists the others. */
export function mergeSentence(
  versions: SentenceVersions,
  columns: Columns = STANDARD_COLUMNS,
  choices: MergeChoices = {},
): SentenceMerge {
  const texts = eachVersion((version) => versions[version] ?? null);
  const isBaseKnown = versions.base !== undefined;
  const side = prevailing(texts, isBaseKnown);
  if (side) return { text: texts[side], conflicts: [] };

  const { base, ours, theirs } = texts;
  const { entityDeclaration, projectLayers = {} } = versions;
  const read = (text: string): Sentence =>
    Object.assign(readSentence(text, columns), { entityDeclaration, projectLayers });
  const isLayered =
    mayHaveSpans(`${base}${ours}${theirs}`) ||
    [...extraColumns(columns), ...Object.keys(projectLayers)].length > 0;
  const quick = !isLayered && base && ours && theirs && mergeCells({ base, ours, theirs }, columns);
  if (quick) return { text: quick, conflicts: [] };

  const bodies = eachVersion((v) => texts[v] && withLineEnd(texts[v].slice(0, trailerStart(texts[v])), '\n'));
  const changed = prevailing(bodies, isBaseKnown);
  if (changed) {
    const lineEnd = preferred(eachVersion((version) => texts[version] && lineEndOf(texts[version])));
    const text = texts[changed];
    return { text: text && lineEnd ? withLineEnd(text, lineEnd) : text, conflicts: [] };
  }

  const attempt = byWords(texts, columns, choices, read);
  const merged = attempt?.('ours');
  if (merged?.conflicts.length === 0) return merged;
  const rival = merged && attempt?.('theirs');
  if (merged && rival) {
    const neither = base && (attempt?.('base')?.text ?? base);
    return { ...merged, outcomes: { base: neither, ours: merged.text, theirs: rival.text } };
  }
  const chosen = choices.sentence ?? choices.rest;
  if (chosen) return { text: texts[chosen], conflicts: [] };
  const conflict = describeConflict({ id: 'sentence', field: 'sentence', readings: texts });
  return { text: texts.ours, conflicts: [conflict], outcomes: texts };
}

/** Undefined where the versions cannot be merged word by word. */
function byWords(
  texts: Three<string | null>,
  columns: Columns,
  choices: MergeChoices,
  read: (text: string) => Sentence,
): Attempt | undefined {
  const { base, ours, theirs } = texts;
  if (ours === null || theirs === null) return undefined;
  if (VERSIONS.some((version) => splitSentences(texts[version] ?? '').texts.length > 1)) return undefined;
  const hasBase = base !== null;
  // Without a base, ours serves to tell which words are the same, and for nothing else.
  const sentences = eachVersion((version) => read(texts[version] ?? ours));
  if (VERSIONS.some((version) => sentences[version].tokens.some(({ surplus }) => surplus))) return undefined;
  const versions = eachVersion((version) => keyRows(sentences.base, sentences[version]));
  const isBroken = eachVersion((version) => hasBrokenNumbers(sentences[version]));
  const keepsIds = isBroken.ours || isBroken.theirs;
  if (keepsIds && isRenumbered(versions)) return undefined;

  // The conflict over the tree takes in the same words whichever side is called ours, and whatever has been chosen.
  const trial = new Arbiter({}, 'ours');
  const plain = mergeRows(versions, hasBase, trial);
  const isPlain = trial.open.size === 0;
  const trials = isPlain ? [] : [plain, mergeRows(versions, hasBase, new Arbiter({}, 'theirs'))];
  if (trials.some(({ isTree }) => !isTree)) return undefined;
  const tangled = trials.flatMap((each) => [...each.tangled]);

  return (shown) => {
    const arbiter = new Arbiter(choices, shown);
    const { drafts, context, isTree } = isPlain ? plain : mergeRows(versions, hasBase, arbiter, tangled);
    const hasWords = drafts.some(({ model }) => model.row.kind === 'word');
    if (!isTree || (!hasWords && SIDES.every((side) => sentences[side].words.length > 0))) return undefined;
    const ids = numberDrafts(drafts, keepsIds);
    let rows = writeDrafts(drafts, ids, versions);
    const merged = (): Sentence => read(rows.map(([text]) => text).join('\n'));
    if (VERSIONS.some((version) => hasSpans(sentences[version]))) {
      const mended = mergeSpans(merged(), drafts, versions, hasBase, arbiter);
      if (!mended) return undefined;
      rows = rows.map(([text, end], at) => [mended[at] ?? text, end]);
    }
    const lines = [...mergeComments(sentences, hasBase, arbiter, merged), ...rows];

    const lineEnd = preferred(eachVersion((version) => sentences[version].lineEnd));
    const isUniform = VERSIONS.every((version) => sentences[version].lineEnd === lineEnd);
    const body = lines.map(([text, end], at) =>
      at === lines.length - 1 ? text : text + ((isUniform && end) || lineEnd),
    );
    const trailer = preferred(eachVersion((version) => withLineEnd(sentences[version].trailer, lineEnd)));
    const conflicts = [...arbiter.open.values()].map((dispute) => {
      const row = dispute.tokenKey === undefined ? undefined : context.find(shown, dispute.tokenKey);
      const word = row && { id: ids.get(row.key) ?? context.idIn(shown, row.key), form: formOf(row.row) };
      return describeConflict(dispute, word);
    });
    return { text: body.join('') + trailer, conflicts };
  };
}

/** Whether numbering the rows anew could change what a line says. */
function hasBrokenNumbers(sentence: Sentence): boolean {
  const hasLostLine = sentence.rows.some((row) => row.kind === 'stray' && !row.text.startsWith('#'));
  return (
    hasLostLine || findFaults(sentence).some(({ kind }) => ['numbering', 'range', 'head'].includes(kind))
  );
}

function isRenumbered(versions: Three<KeyedVersion>): boolean {
  return versions.ours.rows.some(({ key, row }) => {
    const other = versions.theirs.byKey.get(key)?.row;
    return other !== undefined && 'id' in other && 'id' in row && other.id !== row.id;
  });
}
