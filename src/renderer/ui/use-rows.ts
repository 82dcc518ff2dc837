import { type DependencyList, useCallback, useState } from 'react';
import { useQuery } from '#renderer/shell/use-query.js';

/** Rows are fetched in blocks of this many, so that scrolling by a row asks for nothing. */
const BLOCK_ROWS = 25;

export interface Rows<Row> {
  readonly rowAt: (index: number) => Row | undefined;
  readonly onRange: (start: number, end: number) => void;
}

/** The rows of a `VirtualList` that are in view, fetched again whenever the dependencies change. */
export function useRows<Row>(
  fetch: (start: number, end: number) => Promise<Row[]>,
  dependencies: DependencyList,
): Rows<Row> {
  const [start, setStart] = useState(0);
  const [end, setEnd] = useState(BLOCK_ROWS);
  const onRange = useCallback((first: number, last: number) => {
    setStart(Math.floor(first / BLOCK_ROWS) * BLOCK_ROWS);
    setEnd(Math.ceil(last / BLOCK_ROWS) * BLOCK_ROWS);
  }, []);
  const block = useQuery(
    async () => ({ start, rows: await fetch(start, end) }),
    [start, end, ...dependencies],
  );
  return { onRange, rowAt: (index) => block?.rows[index - block.start] };
}
