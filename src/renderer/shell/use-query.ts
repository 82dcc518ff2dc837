import { type DependencyList, useEffect, useState } from 'react';

/**
 * The answer to a call that is made again whenever its dependencies change. The last answer stays until the next
 * has come. A failure is not shown: it means that the document or the connection has gone, which is shown elsewhere.
 */
export function useQuery<Answer>(
  ask: () => Promise<Answer> | undefined,
  dependencies: DependencyList,
): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let isWanted = true;
    Promise.resolve(ask())
      .catch(() => undefined)
      .then((value) => isWanted && setAnswer(value), console.error);
    return () => void (isWanted = false);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller names what the call depends on
  }, dependencies);
  return answer;
}
