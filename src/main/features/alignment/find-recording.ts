import { createHash } from 'node:crypto';
import { mkdir, stat } from 'node:fs/promises';
import { dirname, join, parse, resolve } from 'node:path';
import { causeOf, UserError } from '#core/common';
import { recordingName } from '#core/model';
import { AUDIO_EXTENSIONS } from '#main/features/speech/contract.js';
import { writeAtomically } from '#main/files/atomic-write.js';

export interface Folders {
  /** The treebank's file, if it has one. */
  readonly documentPath: string | null;
  readonly mediaFolder: string;
  readonly downloadFolder: string;
}

export function isRemote(soundUrl: string): boolean {
  return /^https?:\/\//i.test(soundUrl);
}

function downloadPath(soundUrl: string, { downloadFolder }: Folders): string {
  const hash = createHash('sha256').update(soundUrl).digest('hex').slice(0, 12);
  return join(
    downloadFolder,
    hash,
    recordingName(soundUrl)
      .replace(/[^\p{L}\p{N}._-]|^\.+/gu, '_')
      .slice(-100) || 'recording',
  );
}

/** A path of this machine that a `sound_url` spells. A network share is never touched unasked. */
function spelledPath(soundUrl: string): string | undefined {
  const path = soundUrl.replace(/^file:\/\/(\/(?=[a-z]:)|(?=\/))/i, '').replaceAll('\\', '/');
  if (/^([a-z]{2,}:|\/\/)/i.test(path)) return undefined;
  return /^file:/i.test(soundUrl) ? `${dirname(path)}/${recordingName(soundUrl)}` : path;
}

function candidates(soundUrl: string, folders: Folders): string[] {
  const { documentPath, mediaFolder } = folders;
  const name = recordingName(soundUrl);
  const stem = parse(name || (documentPath ?? '')).name;
  const endings = AUDIO_EXTENSIONS.flatMap((ending) => [ending, ending.toUpperCase()]);
  const names = stem === '' ? [] : [name, ...endings.map((ending) => `${stem}.${ending}`)];
  const places = [documentPath && dirname(documentPath), mediaFolder].filter(
    (folder) => folder !== null && folder !== '',
  );
  const spelled = spelledPath(soundUrl);
  return [
    ...(spelled === undefined ? [] : [resolve(dirname(documentPath ?? '/'), spelled)]),
    ...places.flatMap((folder) => names.map((each) => join(folder ?? '', each))),
    ...(isRemote(soundUrl) ? [downloadPath(soundUrl, folders)] : []),
  ];
}

export async function isFile(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isFile() ?? false;
}

/**
 * The file of a `sound_url`: at its path, else by its name with any audio ending beside the treebank or in the media
 * folder, else among the downloads. Without a `sound_url`, the name is the treebank's own.
 */
export async function findRecording(soundUrl: string, folders: Folders): Promise<string | undefined> {
  for (const path of candidates(soundUrl, folders)) if (await isFile(path)) return path;
  return undefined;
}

/** Fetches a remote recording to where `findRecording` looks. Only a user's request may lead here. */
export async function downloadRecording(
  soundUrl: string,
  folders: Folders,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<string> {
  const failure = (cause: string): UserError =>
    new UserError('{{url}} could not be downloaded: {{cause}}', { url: soundUrl, cause });
  const explain = (error: unknown): never => {
    throw failure(causeOf(error));
  };
  const response = await fetch(soundUrl, { signal }).catch(explain);
  if (!response.ok || !response.body) throw failure(`HTTP ${response.status}`);
  const reader = response.body.getReader();
  const totalBytes = Number(response.headers.get('content-length')) || Infinity;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let bytes = 0, part; !(part = await reader.read().catch(explain)).done;) {
      onProgress((bytes += part.value.length) / totalBytes);
      yield part.value;
    }
  }
  const path = downloadPath(soundUrl, folders);
  await mkdir(dirname(path), { recursive: true });
  await writeAtomically(path, chunks());
  return path;
}
