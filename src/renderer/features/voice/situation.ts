import i18next from 'i18next';
import {
  Dialogue,
  Repertoire,
  VOICE_LANGUAGE,
  VOICE_SENSITIVITY,
  VOICE_WORDINGS,
} from '#core/features/voice';
import { Sentence } from '#core/model';
import type { Situation } from '#main/features/voice/contract.js';
import { allActions, findAction, isEnabled } from '#renderer/shell/actions.js';
import { getSetting } from '#renderer/shell/settings.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { useVoice, voiceApi } from './state.js';

export const dialogue = new Dialogue();

/** What the decoder must know of the window. */
export function currentSituation(): Situation {
  const { documentId, view, selection } = useWorkspace.getState();
  const language = getSetting(VOICE_LANGUAGE);
  const titleOf = i18next.getFixedT(language);
  const nextHit = findAction('search.next');
  return {
    documentId,
    text: view?.text ?? '',
    entityDeclaration: view?.entityDeclaration,
    selection,
    language,
    sensitivity: getSetting(VOICE_SENSITIVITY),
    custom: getSetting(VOICE_WORDINGS),
    circumstances: [
      ...dialogue.circumstances,
      ...(nextHit && isEnabled(nextHit) ? (['hits'] as const) : []),
      ...(useVoice.getState().isAsleep ? (['asleep'] as const) : []),
    ],
    menu: allActions().map(({ id, title }) => ({ id, title: titleOf(title) })),
  };
}

/** What can be said just now. */
export async function currentRepertoire(): Promise<Repertoire> {
  const usage = await voiceApi.labels(useWorkspace.getState().documentId);
  return new Repertoire({
    ...currentSituation(),
    usage,
    sentence: useWorkspace.getState().sentence ?? new Sentence(),
  });
}
