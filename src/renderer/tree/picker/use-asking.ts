import { useMemo } from 'react';
import { useGhosts } from '../../shell/marks.js';
import { useQuery } from '../../shell/use-query.js';
import { useWorkspace } from '../../shell/workspace.js';
import { subjectOf } from '../subject.js';
import { type Matches, matchesOf } from './match.js';
import type { Question, Subject } from './question.js';
import { usePicker } from './session.js';

/** The question on screen, with the choices that fit what has been typed. */
export interface Asking {
  readonly question: Question;
  readonly subject: Subject;
  readonly matches: Matches;
  readonly isAnnotating: boolean;
  /** False while an earlier answer or the choices are awaited: what is shown may then be for another question. */
  readonly isSettled: boolean;
}

const NO_OFFER = { choices: [] };

export function useAsking(): Asking | undefined {
  const { asked, entry, waiting } = usePicker();
  const { documentId, sentence, selection } = useWorkspace();
  const ghosts = useGhosts();
  const question = asked?.question;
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
    if (!asked || !subject) return undefined;
    const offer = answer?.question === asked.question ? answer.offer : NO_OFFER;
    const isSettled = waiting === 0 && answer?.question === asked.question && answer.subject === subject;
    return { ...asked, subject, isSettled, matches: matchesOf(asked.question, offer, entry) };
  }, [asked, subject, answer, entry, waiting]);
}
