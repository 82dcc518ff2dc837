import type { Message } from '#core/common';
import { MEDIA_FOLDER } from '#core/features/alignment';
import type { PathRequest } from '#main/workbench/protocol.js';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { t, translate } from '#renderer/shell/i18n.js';
import { showPane } from '#renderer/shell/layout.js';
import { showNotice, showStatus } from '#renderer/shell/notices.js';
import { setSetting } from '#renderer/shell/settings.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { audio } from './state.js';

const AUDIO_ENDINGS = ['wav', 'flac', 'mp3', 'ogg', 'oga', 'opus'];

interface Here {
  readonly key: number;
  readonly documentId: number;
}

/** Does some work for the current sentence, with the pane in sight. */
export async function here(work: (place: Here) => Promise<unknown>): Promise<void> {
  const { view } = useWorkspace.getState();
  showPane('audio');
  if (view) await work(view);
}

function withPath(
  request: PathRequest,
  work: (place: Here, path: string) => Promise<unknown>,
): Promise<void> {
  return here(async (place) => {
    const [path] = await choosePaths(request);
    if (path !== undefined) await work(place, path);
  });
}

function tell(text: string, notes: readonly Message[]): void {
  if (notes.length === 0) showStatus(text);
  else showNotice({ text: [text, ...notes.map(translate)].join('\n'), tone: 'info' });
}

export function attach(scope: 'recording' | 'sentence'): Promise<void> {
  const request = { kind: 'file', title: t('alignment:chooseRecording'), extensions: AUDIO_ENDINGS } as const;
  return withPath(request, ({ key }, path) => audio.attach(key, path, scope));
}

export async function chooseMediaFolder(): Promise<void> {
  const [path] = await choosePaths({ kind: 'folder', title: t('alignment:mediaFolder') });
  if (path !== undefined) setSetting(MEDIA_FOLDER, path);
}

/** Null keys stand for the whole document. */
export async function align(documentId: number, keys: number[] | null, keepsTimes = false): Promise<void> {
  const summary = await audio.align(documentId, keys, keepsTimes);
  if (!summary) return showStatus(t('alignment:cancelled'));
  const { alignedCount, failedCount, skippedCount } = summary;
  const text = t(keepsTimes ? 'alignment:scored' : 'alignment:aligned', { count: alignedCount });
  const problems = [
    ...(failedCount > 0 ? [t('alignment:failed', { count: failedCount })] : []),
    ...(skippedCount > 0 ? [t('alignment:skipped', { count: skippedCount })] : []),
  ];
  if (problems.length === 0) showStatus(text);
  else showNotice({ text: [text, ...problems].join(' '), tone: 'info' });
}

/** Times from elsewhere are scored at once where there is a recording. */
export function importTiers(): Promise<void> {
  const request: PathRequest = {
    kind: 'file',
    title: t('alignment:importTimes'),
    extensions: ['TextGrid', 'textgrid', 'eaf'],
  };
  return withPath(request, async ({ key, documentId }, path) => {
    const { matchedCount, keys, notes } = await audio.importTiers(key, path);
    tell(t('alignment:imported', { count: matchedCount }), notes);
    if ((await audio.recording(key)).state === 'ready') await align(documentId, [...keys], true);
  });
}

export function exportTiers(format: 'textgrid' | 'eaf'): Promise<void> {
  const ending = format === 'eaf' ? 'eaf' : 'TextGrid';
  const stem = currentDocument(useWorkspace.getState())?.name.replace(/\.[^.]*$/, '');
  const request: PathRequest = {
    kind: 'save',
    title: t(`alignment:export.${format}`),
    extensions: [ending],
    name: `${stem}.${ending}`,
  };
  return withPath(request, async ({ key }, path) =>
    tell(t('alignment:exported', { path }), await audio.exportTiers(key, format, path)),
  );
}

export function importPronunciations(): Promise<void> {
  return withPath(
    { kind: 'file', title: t('alignment:importPronunciations') },
    async ({ documentId }, path) => {
      showStatus(
        t('alignment:pronunciationsImported', { count: await audio.importPronunciations(documentId, path) }),
      );
    },
  );
}
