import { create } from 'zustand';
import type { Suggestion } from '#core/features/suggestions';
import type { Sentence } from '#core/model';
import type { JobProgress, SourceState, suggestionsService } from '#main/features/suggestions/contract.js';
import { type Ghost, setGhosts } from '#renderer/shell/marks.js';
import { describeError } from '#renderer/shell/notices.js';
import { onReconnect, remote } from '#renderer/shell/remote.js';
import { useWorkspace } from '#renderer/shell/workspace.js';

export const suggestionsApi = remote<typeof suggestionsService>('suggestions');

interface SuggestionState {
  /** Of the current document; null until it is known. */
  readonly source: SourceState | null;
  /** The last suggestions, with the sentence that they were made for. */
  readonly shown: { readonly sentence: Sentence; readonly suggestions: readonly Suggestion[] } | null;
  /** Why there are no suggestions, where that is a failure. */
  readonly failure: string | null;
  readonly progress: JobProgress | null;
  /** Rises when the likely errors may have changed. */
  readonly revision: number;
}

export const useSuggestions = create<SuggestionState>(() => ({
  source: null,
  shown: null,
  failure: null,
  progress: null,
  revision: 0,
}));

let isAsking = false;
let isStale = false;

/** The suggestions for the sentence as it is now. */
export async function currentSuggestions(): Promise<readonly Suggestion[]> {
  const { view, sentence } = useWorkspace.getState();
  const { shown } = useSuggestions.getState();
  if (!view) return [];
  return shown?.sentence === sentence
    ? shown.suggestions
    : suggestionsApi.forSentence(view.documentId, view.text);
}

function ghostsOf(sentence: Sentence, suggestions: readonly Suggestion[]): Ghost[] {
  return sentence.words.flatMap((word) => {
    const own = suggestions.filter(({ wordId }) => wordId === word.id);
    const [upos, head, deprel] = ['upos', 'head', 'deprel'].map((name) =>
      own.find(({ field }) => field === name),
    );
    const headId = head?.value ?? word.head?.id;
    const tag = upos && { upos: upos.value, confidence: upos.confidence };
    const arc =
      headId !== undefined && (head ?? deprel)
        ? { head: headId, deprel: deprel?.value ?? word.deprel, confidence: arcConfidence(head, deprel) }
        : undefined;
    return tag || arc ? [{ id: word.id, tag, arc }] : [];
  });
}

/** That of the head and the relation together. */
function arcConfidence(head: Suggestion | undefined, deprel: Suggestion | undefined): number | undefined {
  return (head ?? deprel)?.confidence === undefined
    ? undefined
    : (head?.confidence ?? 1) * (deprel?.confidence ?? 1);
}

/** Asks for one sentence at a time, so that paging quickly leaves no queue behind. */
async function refreshSuggestions(): Promise<void> {
  isStale = true;
  if (isAsking) return;
  isAsking = true;
  while (isStale) {
    isStale = false;
    const { view, sentence } = useWorkspace.getState();
    if (!view || !sentence) break;
    let [suggestions, failure]: [Suggestion[], string | null] = [[], null];
    try {
      const isOff = useSuggestions.getState().source?.source === 'off';
      if (!isOff) suggestions = await suggestionsApi.forSentence(view.documentId, view.text);
    } catch (error) {
      failure = describeError(error);
    }
    if (isStale) continue;
    useSuggestions.setState({ shown: { sentence, suggestions }, failure });
    setGhosts(view.key, ghostsOf(sentence, suggestions));
  }
  isAsking = false;
}

async function refreshSource(): Promise<void> {
  const { documentId } = useWorkspace.getState();
  // It fails when the document has just been closed, and that brings another refresh.
  const source = documentId === null ? null : await suggestionsApi.state(documentId).catch(() => null);
  if (documentId !== useWorkspace.getState().documentId) return;
  useSuggestions.setState(({ revision }) => ({ source, shown: null, revision: revision + 1 }));
  await refreshSuggestions();
}

/** Until the new suggestions come, the old ones stay where they still fit, so that the tree does not jump. */
function keepFittingGhosts(key: number, sentence: Sentence): void {
  const { shown } = useSuggestions.getState();
  const spelling = ({ words }: Sentence): string => words.map(({ form }) => form).join('\t');
  const isEmpty = ({ wordId, field }: Suggestion): boolean => {
    const value = sentence.token(wordId)?.[field];
    return value === null || value === '_';
  };
  const fitting =
    shown && spelling(shown.sentence) === spelling(sentence) ? shown.suggestions.filter(isEmpty) : [];
  setGhosts(key, ghostsOf(sentence, fitting));
}

export function followWorkspace(): void {
  const refreshAll = (): void => {
    void refreshSource();
    void suggestionsApi.progress().then((progress) => useSuggestions.setState({ progress }), console.error);
  };
  useWorkspace.subscribe((now, before) => {
    if (now.documentId !== before.documentId) {
      useSuggestions.setState({ source: null, shown: null });
      void refreshSource();
    } else if (now.sentence !== before.sentence) {
      if (now.view && now.sentence) keepFittingGhosts(now.view.key, now.sentence);
      void refreshSuggestions();
    }
  });
  suggestionsApi.on('changed', () => void refreshSource());
  suggestionsApi.on('progress', (progress) => useSuggestions.setState({ progress }));
  onReconnect(refreshAll);
  refreshAll();
}
