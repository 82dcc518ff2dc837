import { useEffect, useState } from 'react';
import { describeError } from '#renderer/shell/notices.js';
import { exchange } from './exchange-api.js';

export interface PreviewState<Answer> {
  readonly answer?: Answer;
  readonly error?: string;
  /** Whether the answer or the error is about an earlier request. */
  readonly isStale: boolean;
}

const TYPING_PAUSE_MS = 150;

/** The preview of a request, asked for again when the request or `revision` changes. Null asks for none. */
export function usePreview<Request, Answer>(
  ask: (request: Request) => Promise<Answer>,
  request: Request | null,
  revision?: number,
): PreviewState<Answer> {
  const key = request && JSON.stringify([request, revision]);
  const [state, setState] = useState<{ key?: string; answer?: Answer; error?: string }>({});
  useEffect(() => {
    if (!key) return;
    let isWanted = true;
    const [wanted] = JSON.parse(key) as [Request];
    const timer = setTimeout(() => {
      ask(wanted).then(
        (answer) => isWanted && setState({ key, answer }),
        (error: unknown) => isWanted && setState({ key, error: describeError(error) }),
      );
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [ask, key]);
  useEffect(() => () => void exchange.stopPreview().catch(() => undefined), []);
  return key ? { ...state, isStale: state.key !== key } : { isStale: false };
}
