import { getOrAdd, groupBy, type Message, message } from '#core/common';
import type { Treebank } from '#core/conllu';
import { findFaults, type Sentence } from '#core/model';
import { charactersOf } from '../layout.js';
import type { Version } from '../review.js';

/** A file with one annotator's trees, or with those of several, told apart by `# user_id`. */
export interface NamedTreebank {
  readonly name: string;
  readonly treebank: Treebank;
}

/** One annotator's version of a sentence. */
export interface Tree extends Version {
  readonly file: string;
  readonly line: number;
  readonly user: string | undefined;
  readonly timestampMs: number;
  /** Why its words cannot be told apart for certain. A wrong head is no such fault. */
  readonly fault: { readonly line: number; readonly reason: string } | undefined;
}

export interface Annotator {
  readonly name: string;
  readonly trees: readonly Tree[];
}

export function treeOf(sentence: Sentence, text: string, file: string): Tree {
  const fault = findFaults(sentence).find(({ kind }) => kind !== 'head' && kind !== 'cycle');
  return {
    text,
    columns: sentence.columns,
    characters: charactersOf(sentence),
    id: sentence.id || undefined,
    file,
    line: sentence.line,
    user: sentence.meta('user_id') || undefined,
    timestampMs: Number(sentence.meta('timestamp')) || 0,
    fault: fault && { line: fault.line, reason: fault.message.text },
  };
}

const keyOf = ({ id, characters }: Tree): string => `${id ?? ''}\n${characters}`;

/**
 * Tells whose the trees of some files are. Files of one `user_id` that share no sentence are one annotator's samples.
 * Any other two of one name are told apart by their files.
 */
export function findAnnotators(files: readonly (readonly Tree[])[], notes: Message[]): Annotator[] {
  const parts = files.flatMap((trees) => splitFile(latestOnly(trees, notes), files.length === 1));
  const annotators = [...groupBy(parts, ({ name }) => name)].flatMap(([name, namesakes]) => {
    const keys = namesakes.flatMap(({ trees }) => [...new Set(trees.map(keyOf))]);
    return new Set(keys).size === keys.length
      ? { name, trees: namesakes.flatMap(({ trees }) => trees) }
      : namesakes.map(({ trees }) => ({ name: nameWithFile(name, trees), trees }));
  });
  const counts = new Map<string, number>();
  return annotators.map(({ name, trees }) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { name: count === 1 ? name : `${name} (${count})`, trees };
  });
}

function nameWithFile(name: string, [first]: readonly Tree[]): string {
  return !first || first.file === name ? name : `${name} (${first.file})`;
}

/** Beside other files, one that has a single tree of each sentence is one version, whoever saved each last. */
function splitFile(trees: readonly Tree[], isAlone: boolean): Annotator[] {
  const byUser = groupBy(trees, ({ user, file }) => user ?? file);
  const hasRivals = [...groupBy(trees, ({ id, characters }) => id ?? characters).values()].some((same) =>
    same.some(({ user }) => user !== same[0]?.user),
  );
  if (isAlone || hasRivals || byUser.size <= 1) return [...byUser].map(([name, trees]) => ({ name, trees }));
  return [{ name: trees[0]?.file ?? '', trees }];
}

/** Of one user's trees of one sentence the newest counts, and of equally new ones the last. */
function latestOnly(trees: readonly Tree[], notes: Message[]): Tree[] {
  const latest = new Map<string | Tree, Tree>();
  for (const tree of trees) {
    const key = tree.user && tree.id ? `${tree.user}\n${keyOf(tree)}` : tree;
    const rival = getOrAdd(latest, key, () => tree);
    if (rival === tree) continue;
    const [older, newer] = rival.timestampMs > tree.timestampMs ? [tree, rival] : [rival, tree];
    latest.set(key, newer);
    notes.push(
      message('{{path}}:{{line}}: This tree is left out, as {{user}} has a later one on line {{later}}.', {
        path: older.file,
        line: older.line,
        user: older.user ?? '',
        later: newer.line,
      }),
    );
  }
  return [...latest.values()];
}
