import { type Cluster, rankCounts } from '#core/features/search';
import type { ClusterSummary } from './protocol.js';

const MOST_BARS = 5000;
const MOST_ROWS_AND_COLUMNS = [100, 24];

/** As much of the clusters as a window can show. */
export function summariseClusters(clusters: readonly Cluster[], keyCount: number): ClusterSummary {
  const axes = (keyCount === 1 ? [MOST_BARS] : MOST_ROWS_AND_COLUMNS).map((limit, place) => {
    const counts = new Map<string, number>();
    for (const { values, count } of clusters)
      counts.set(values[place]!, (counts.get(values[place]!) ?? 0) + count);
    return { values: rankCounts(counts, limit), valueCount: counts.size };
  });
  const shown = axes.map(({ values }) => new Set(values.map(({ value }) => value)));
  const cells =
    keyCount === 1
      ? []
      : clusters.filter(({ values }) => values.every((value, place) => shown[place]!.has(value)));
  return { axes, cells };
}
