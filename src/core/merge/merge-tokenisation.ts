import {
  type Arbiter,
  eachVersion,
  type MergeSide,
  type MergeVersion,
  otherSide,
  SIDES,
  type Three,
  VERSIONS,
} from './conflict.js';
import { type KeyedRow, type KeyedVersion, referencesOf } from './keyed-rows.js';
import { formOf } from './match-rows.js';

/** The rows of a merged sentence, before their cells are merged. */
export interface Tokenisation {
  readonly keys: readonly string[];
  /** The rows that are part of a conflict, with the version that they are taken from whole. */
  readonly settled: ReadonlyMap<string, MergeVersion>;
  /** Those of them that one side lacks. A link to such a row follows the same version. */
  readonly disputed: ReadonlyMap<string, MergeVersion>;
}

interface Stretch {
  readonly first: number;
  last: number;
  readonly recutBy: Set<MergeSide>;
}

export function mergeTokenisation(
  versions: Three<KeyedVersion>,
  hasBase: boolean,
  arbiter: Arbiter,
): Tokenisation {
  const keys: string[] = [];
  const settled = new Map<string, MergeVersion>();
  const disputed = new Map<string, MergeVersion>();
  const within = (version: MergeVersion, first: number, last: number): KeyedRow[] =>
    versions[version].rows.filter(({ place }) => place >= first && place <= last);
  const take = (rows: readonly KeyedRow[]): void => rows.forEach(({ key }) => keys.push(key));
  let next = 0;
  for (const { first, last, recutBy } of stretchesOf(versions)) {
    take(within('base', next, first - 1));
    next = last + 1;
    const rows = eachVersion((version) => within(version, first, last));
    const [side = 'ours'] = recutBy;
    const isClean = recutBy.size > 1 ? isCutAlike(rows) : hasBase && !isInTheWay(versions, rows, side);
    if (isClean) {
      take(rows[side]);
      continue;
    }
    const version = arbiter.settle({
      id: `tokenisation:${first}`,
      field: 'tokenisation',
      tokenKey: [...rows.base, ...rows.ours, ...rows.theirs][0]?.key,
      readings: eachVersion((v) => (v === 'base' && !hasBase ? null : spell(rows[v]))),
    });
    take(rows[version]);
    for (const { key } of VERSIONS.flatMap((v) => rows[v])) {
      settled.set(key, version);
      if (SIDES.some((each) => !versions[each].byKey.has(key))) disputed.set(key, version);
    }
  }
  take(within('base', next, Infinity));
  return { keys, settled, disputed };
}

function stretchesOf(versions: Three<KeyedVersion>): Stretch[] {
  const spans = SIDES.flatMap((side) => versions[side].recut.map(([first, last]) => ({ first, last, side })));
  const stretches: Stretch[] = [];
  for (const { first, last, side } of spans.sort((a, b) => a.first - b.first)) {
    const open = stretches.at(-1);
    if (open && first <= open.last) {
      open.last = Math.max(open.last, last);
      open.recutBy.add(side);
    } else stretches.push({ first, last, recutBy: new Set([side]) });
  }
  return stretches;
}

function spell(rows: readonly KeyedRow[]): string | null {
  return rows.map(({ row }) => (row.kind === 'multiword' ? `[${row.form}]` : formOf(row))).join(' ') || null;
}

function isCutAlike(rows: Three<KeyedRow[]>): boolean {
  const cut = (side: MergeSide): string =>
    JSON.stringify(rows[side].map(({ key, row }) => [key, formOf(row), 'words' in row && row.words.length]));
  return cut('ours') === cut('theirs');
}

/** Whether the other side respelled a word that `side` cut anew, or changed or linked to one that `side` removed. */
function isInTheWay(versions: Three<KeyedVersion>, rows: Three<KeyedRow[]>, side: MergeSide): boolean {
  const [base, other] = [versions.base, versions[otherSide(side)]];
  const gone = new Set(rows.base.map(({ key }) => key).filter((key) => !versions[side].byKey.has(key)));
  const isChanged = (row: KeyedRow): boolean => {
    const aspect = gone.has(row.key) ? contentOf : surfaceOf;
    return aspect(row) !== aspect(other.byKey.get(row.key) ?? row);
  };
  const linksAnew = (row: KeyedRow): boolean => {
    const old = base.byKey.get(row.key);
    return linksOf(row).some((links, kind) =>
      links.some((key) => gone.has(key) && !(old && linksOf(old)[kind]?.includes(key))),
    );
  };
  return rows.base.some(isChanged) || (gone.size > 0 && other.rows.some(linksAnew));
}

const linksOf = (row: KeyedRow): string[][] => [
  [row.head],
  row.deps.map(({ head }) => head),
  referencesOf(row),
];

const surfaceOf = ({ row }: KeyedRow): string =>
  row.kind === 'stray' ? row.text : `${row.form}\t${row.spaceAfter}`;

function contentOf({ row, head, deps, misc, extra }: KeyedRow): string {
  if (row.kind === 'stray') return row.text;
  return JSON.stringify([
    row.form,
    row.lemma,
    row.upos,
    row.xpos,
    row.feats,
    row.deprel,
    extra,
    head,
    deps,
    misc,
  ]);
}
