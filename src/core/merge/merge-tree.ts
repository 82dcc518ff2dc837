import { type Arbiter, eachVersion, type MergeVersion, SIDES, type Three } from './conflict.js';
import { isRowKey, type KeyedVersion } from './keyed-rows.js';
import { edgesOf } from './merge-edges.js';
import { copyRow, type Draft, mergeRow } from './merge-row.js';
import { mergeTokenisation } from './merge-tokenisation.js';
import { RowContext } from './row-context.js';

export interface MergedRows {
  readonly drafts: readonly Draft[];
  readonly context: RowContext;
  /** The words whose heads had to be taken from one version for the result to be a tree. */
  readonly tangled: ReadonlySet<string>;
  /** False when not even that gave a tree. */
  readonly isTree: boolean;
}

/** Merges the rows. The heads of `knownTangled`, and of any others that give a cycle or a second root, are one conflict. */
export function mergeRows(
  versions: Three<KeyedVersion>,
  hasBase: boolean,
  arbiter: Arbiter,
  knownTangled: Iterable<string> = [],
): MergedRows {
  const { columns } = versions.ours.sentence;
  const tangled = new Set(knownTangled);
  for (;;) {
    arbiter.open.clear();
    const { keys, settled, disputed } = mergeTokenisation(versions, hasBase, arbiter);
    const context = new RowContext(versions, disputed, arbiter);
    const treeSide = tangled.size > 0 ? settleTree(tangled, context, hasBase, arbiter) : undefined;
    const unlinked = keys.flatMap((key) => {
      const { base, ours, theirs } = eachVersion((version) => versions[version].byKey.get(key));
      const imposed = tangled.has(key) ? treeSide : undefined;
      if (ours && theirs && !settled.has(key)) {
        return mergeRow({ base: hasBase ? base : undefined, ours, theirs }, columns, context, imposed);
      }
      const model = context.find(settled.get(key) ?? 'ours', key);
      if (!model) return [];
      const attached = (imposed && versions[imposed].byKey.get(key)) ?? model;
      return { ...copyRow(model, columns), edges: edgesOf(attached) };
    });
    const drafts = relink(unlinked, context);
    const tangle = findTangle(drafts, versions);
    if (tangle.every((key) => tangled.has(key)))
      return { drafts, context, tangled, isTree: tangle.length === 0 };
    for (const key of tangle) tangled.add(key);
    // Where each side chose a new root, the place of the old one is part of the same question.
    if (tangle.some((key) => SIDES.some((side) => versions[side].byKey.get(key)?.head === '0'))) {
      for (const { key, head } of hasBase ? versions.base.rows : []) if (head === '0') tangled.add(key);
    }
  }
}

function settleTree(
  tangled: Set<string>,
  context: RowContext,
  hasBase: boolean,
  arbiter: Arbiter,
): MergeVersion {
  const { versions } = context;
  const differs = (key: string): boolean =>
    tangled.has(key) && versions.ours.byKey.get(key)?.head !== versions.theirs.byKey.get(key)?.head;
  const readings = eachVersion((version) => {
    const rows = versions[version].rows.filter(({ key }) => differs(key));
    const edges = rows.map(({ key, head }) => `${context.idIn(version, key)}→${context.idIn(version, head)}`);
    return (version === 'base' && !hasBase) || edges.length === 0 ? null : edges.join(' ');
  });
  const tokenKey = versions.base.rows.find(({ key }) => differs(key))?.key;
  return arbiter.settle({ id: 'tree', field: 'tree', tokenKey, readings });
}

/** What hangs from a word that a choice has left out goes to the nearest word above it, as on deleting that word. */
function relink(drafts: readonly Draft[], context: RowContext): Draft[] {
  const present = new Set(drafts.map(({ key }) => key));
  const isLost = (head: string): boolean => isRowKey(head) && !present.has(head);
  const heirOf = (lost: string): string => {
    const seen = new Set<string>();
    let head = lost;
    for (; isLost(head) && !seen.has(head); head = context.find('base', head)?.head ?? '_') seen.add(head);
    return isLost(head) ? '_' : head;
  };
  return drafts.map((draft) => {
    const { head, deprel, deps } = draft.edges;
    if (!isLost(head) && !deps.some((edge) => isLost(edge.head))) return draft;
    const moved = deps.map((edge) => ({ ...edge, head: heirOf(edge.head) }));
    const kept = moved.filter((edge) => edge.head !== '_' && edge.head !== draft.key);
    return { ...draft, edges: { head: heirOf(head), deprel, deps: kept, needsSorting: true } };
  });
}

/** The words of any cycle or set of roots that neither side has by itself. */
function findTangle(drafts: readonly Draft[], versions: Three<KeyedVersion>): string[] {
  const heads = new Map(drafts.map(({ key, edges }) => [key, edges.head]));
  const roots = drafts.filter(({ edges }) => edges.head === '0').map(({ key }) => key);
  const groups = roots.length > 1 ? [roots] : [];
  const reachedFrom = new Map<string, string>();
  for (const start of heads.keys()) {
    const path: string[] = [];
    let key = start;
    for (; heads.has(key) && !reachedFrom.has(key); key = heads.get(key) ?? '') {
      reachedFrom.set(key, start);
      path.push(key);
    }
    if (path.includes(key)) groups.push(path.slice(path.indexOf(key)));
  }
  const isOwn = (group: string[]): boolean =>
    SIDES.some((side) => group.every((key) => versions[side].byKey.get(key)?.head === heads.get(key)));
  return groups.filter((group) => !isOwn(group)).flat();
}
