import { useCallback, useEffect, useState } from 'react';
import type { HitRow } from '#main/features/search/contract.js';
import { fetchRows } from './run.js';
import type { Results } from './state.js';

const PAGE_ROWS = 40;

interface Rows {
  readonly rowAt: (index: number) => HitRow | undefined;
  readonly onRange: (start: number, end: number) => void;
}

/** The rows in view. Old ones stay until new ones have come, so that the list never blinks. */
export function useRows(results: Results): Rows {
  const [[firstPage, endPage], setPages] = useState<[number, number]>([0, 1]);
  const [fetched, setFetched] = useState<{ from: number; rows: readonly HitRow[] }>({ from: 0, rows: [] });
  const { request, summary } = results;
  const from = firstPage * PAGE_ROWS;
  const count = Math.min(endPage * PAGE_ROWS, summary.hitCount) - from;

  useEffect(() => {
    let isWanted = true;
    const fetch = async (): Promise<void> => {
      const rows = count > 0 ? await fetchRows(request, from, count, () => isWanted) : [];
      if (isWanted) setFetched({ from, rows });
    };
    // Dragging the scroll bar passes many pages that nobody looks at. A failure is shown by the search itself.
    const frame = requestAnimationFrame(() => void fetch().catch(() => undefined));
    return () => {
      isWanted = false;
      cancelAnimationFrame(frame);
    };
  }, [request, from, count, summary.isDone]);

  return {
    rowAt: (index) => fetched.rows[index - fetched.from],
    onRange: useCallback(
      (start, end) => setPages([Math.floor(start / PAGE_ROWS), Math.ceil(end / PAGE_ROWS)]),
      [],
    ),
  };
}
