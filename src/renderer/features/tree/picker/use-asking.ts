import { useMemo } from 'react';
import { useGhosts } from '#renderer/shell/marks.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { subjectOf } from '../subject.js';
import { type Matches, matchesOf } from './match.js';
import type { Question, Subject } from './question.js';
import { usePicker } from './session.js';

/** The question on screen, with the choices that fit what has been typed. */
export interface Asking {
  readonly question: Question;
  readonly subject: Subject;
  readonly matches: Matches;
  /** False while an earlier answer or the choices are awaited: what is shown may then be for another question. */
  readonly isSettled: boolean;
}

const NO_OFFER = { choices: [] };

export function useAsking(): Asking | undefined {
  const { asked: question, entry, waiting } = usePicker();
  const { documentId, sentence, selection } = useWorkspace();
  const ghosts = useGhosts();
  const subject = useMemo(
    () => question && subjectOf({ documentId, sentence, selection }, ghosts),
    [question, documentId, sentence, selection, ghosts],
  );
  const answer = useQuery(
    async () =>
      question && subject && { question, subject, offer: (await question.offer?.(subject)) ?? NO_OFFER },
    [question, subject],
  );

  return useMemo(() => {
    if (!question || !subject) return undefined;
    const offer = answer?.question === question ? answer.offer : NO_OFFER;
    const isSettled = waiting === 0 && answer?.question === question && answer.subject === subject;
    return { question, subject, isSettled, matches: matchesOf(question, offer, entry) };
  }, [question, subject, answer, entry, waiting]);
}
