import { writeSentence } from '#core/conllu';
import {
  followSpan,
  HeldSpans,
  type LayerSpan,
  nodesFor,
  runsOf,
  type SpanLayer,
  spanLayersOf,
} from '#core/layers';
import type { Node, Row, Sentence } from '#core/model';
import { type Arbiter, eachVersion, otherSide, SIDES, type Three, VERSIONS } from './conflict.js';
import type { KeyedVersion } from './keyed-rows.js';
import type { Draft } from './merge-row.js';

/** A span on the merged words, and all that it says as one text. */
interface Placed {
  readonly span: LayerSpan;
  readonly signature: string;
}

/** Whether a version has spans, whose cells say something only together. */
export function hasSpans(sentence: Sentence): boolean {
  return spanLayersOf(sentence).some((layer) => layer.read(sentence).spans.length > 0);
}

/**
 * Merges each layer span by span, and mends what merging cell by cell has made of it in `merged`, whose rows are the
 * drafts. It gives the lines of those rows, or undefined when the spans of the two sides cannot be written together.
 */
export function mergeSpans(
  merged: Sentence,
  drafts: readonly Draft[],
  versions: Three<KeyedVersion>,
  hasBase: boolean,
  arbiter: Arbiter,
): string[] | undefined {
  if (merged.rows.length !== drafts.length) return undefined;
  for (const layer of spanLayersOf(versions.ours.sentence, versions.theirs.sentence)) {
    const readings = eachVersion((version) => layer.read(versions[version].sentence));
    if (VERSIONS.some((v) => !readings[v].isSound) || VERSIONS.every((v) => readings[v].spans.length === 0))
      continue;
    const keys = [layer.key, ...(layer.companions ?? [])];
    for (const [id, { field, key = field }] of arbiter.open) {
      if ((field === 'MISC' || field === key) && keys.includes(key)) arbiter.open.delete(id);
    }
    const place = (span: LayerSpan): Placed => ({
      span,
      signature: JSON.stringify([...layer.write([span], merged)].map(([node, cells]) => [node.id, cells])),
    });
    const placed = eachVersion((version) =>
      version === 'base' && !hasBase
        ? []
        : project(readings[version].spans, layer, versions[version], merged, drafts).map(place),
    );
    const { agreed, contested } = compare(placed, layer, hasBase);
    const [first] = [...contested.ours, ...contested.theirs];
    const side =
      first &&
      arbiter.settle({
        id: `layer:${layer.key}`,
        ...(merged.columns.includes(layer.key) ? { field: layer.key } : { field: 'MISC', key: layer.key }),
        tokenKey: drafts[merged.rows.findIndex((row) => row === first.span.nodes[0])]?.key,
        readings: eachVersion(
          (v) => contested[v].map(({ span }) => describe(span, layer, merged)).join(', ') || null,
        ),
      });
    const wanted = [...agreed, ...(side ? contested[side] : [])];
    const held = new HeldSpans(layer, [merged]);
    const digest = (all: readonly Placed[]): string =>
      all
        .map(({ signature }) => signature)
        .sort()
        .join();
    if (held.isSound && digest(held.spans.map(place)) === digest(wanted)) continue;
    const order = [...placed.ours, ...placed.theirs];
    wanted.sort((a, b) => order.indexOf(a) - order.indexOf(b));
    if (
      !held.write(
        merged,
        wanted.map(({ span }) => span),
      )
    )
      return undefined;
  }
  return writeSentence(merged).split('\n');
}

/** A version's spans as they would be had the merge been an edit of that version. */
function project(
  spans: readonly LayerSpan[],
  layer: SpanLayer,
  version: KeyedVersion,
  merged: Sentence,
  drafts: readonly Draft[],
): LayerSpan[] {
  const heirs = new Map<Row, Node[]>();
  for (const { row, key, place } of version.rows) {
    const isHeir = (draft: Draft | undefined): boolean =>
      draft?.key === key ||
      (place % 2 === 1 &&
        draft?.model.place === place &&
        draft.model.row.kind === row.kind &&
        !version.byKey.has(draft.key));
    heirs.set(
      row,
      merged.rows.filter((each, at): each is Node => isHeir(drafts[at])),
    );
  }
  const known = new Set([...heirs.values()].flat());
  const lineage = {
    heirsOf: (node: Node) => heirs.get(node) ?? [],
    isInserted: (node: Node) => !known.has(node),
  };
  const all = nodesFor(layer, merged);
  return spans.map((span) => followSpan(span, layer, all, lineage)).filter(({ nodes }) => nodes.length > 0);
}

/** Spans are contested where both sides changed or removed one differently, or gave the same words different ones. */
function compare(
  placed: Three<Placed[]>,
  layer: SpanLayer,
  hasBase: boolean,
): { agreed: Placed[]; contested: Three<Placed[]> } {
  const isIn = (all: readonly Placed[], { signature }: Placed): boolean =>
    all.some((other) => other.signature === signature);
  const overlap = ({ span: a }: Placed, { span: b }: Placed): boolean =>
    a.nodes.some((node) => b.nodes.includes(node));
  const coincide = ({ span: a }: Placed, { span: b }: Placed): boolean =>
    a.nodes.length === b.nodes.length && a.nodes.every((node) => b.nodes.includes(node));
  const succeeds = (a: Placed, b: Placed): boolean =>
    overlap(a, b) &&
    (coincide(a, b) ||
      (a.span.id === b.span.id && !layer.isNumbered && a.span.id !== undefined) ||
      a.span.label === b.span.label);
  const clash = (a: Placed, b: Placed): boolean => (layer.kind === 'name' ? overlap(a, b) : coincide(a, b));

  const gone = placed.base.filter((old) => SIDES.every((side) => !isIn(placed[side], old)));
  const added = eachVersion((v) =>
    v === 'base'
      ? []
      : placed[v].filter((each) => !isIn(placed.base, each) && !isIn(placed[otherSide(v)], each)),
  );
  const contested = eachVersion((v) =>
    v === 'base'
      ? gone.filter((old) => SIDES.some((side) => added[side].some((each) => succeeds(each, old))))
      : added[v].filter(
          (each) =>
            !hasBase ||
            gone.some((old) => succeeds(each, old)) ||
            added[otherSide(v)].some((other) => clash(each, other)),
        ),
  );
  const common = placed.ours.filter((each) => isIn(placed.theirs, each));
  const own = SIDES.flatMap((side) => added[side].filter((each) => !contested[side].includes(each)));
  return { agreed: [...common, ...own], contested };
}

/** Such as `e1-place-3 2-4`. */
function describe({ label, values, nodes }: LayerSpan, layer: SpanLayer, merged: Sentence): string {
  const runs = runsOf(nodes, nodesFor(layer, merged)).map((run) =>
    [...new Set([run[0]?.id, run.at(-1)?.id])].join('-'),
  );
  return [values?.join('-') ?? label, ...runs].join(' ');
}
