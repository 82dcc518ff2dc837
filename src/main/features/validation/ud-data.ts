import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { causeOf, UserError } from '#core/common';
import { UD_LIST_FILES, type UdListFile, UdLists } from '#core/features/validation';
import { writeAtomically } from '#main/files/atomic-write.js';
import { fileError } from '#main/files/file-error.js';
import { homeFolder } from '#main/files/installation.js';
import { readTextFile } from '#main/files/text-file.js';
import { readWithin } from './project-file.js';

const UD_DATA_URL = 'https://raw.githubusercontent.com/UniversalDependencies/tools/master/data/';
const DOWNLOAD_TIMEOUT_MS = 120_000;
const FILES = Object.keys(UD_LIST_FILES) as UdListFile[];

async function collect(read: (file: UdListFile) => Promise<string>): Promise<Record<UdListFile, string>> {
  const entries: [UdListFile, string][] = [];
  for (const file of FILES) entries.push([file, await read(file)]);
  return Object.fromEntries(entries) as Record<UdListFile, string>;
}

/** Reads UD's lists from a folder that the user has named: `data` of UD's tools, or the folder above it. */
export async function readUdData(folder: string): Promise<UdLists> {
  const data =
    [folder, join(folder, 'data')].find((place) => existsSync(join(place, 'feats.json'))) ?? folder;
  return new UdLists(await collect(async (file) => (await readTextFile(join(data, file))).text));
}

/** Reads UD's lists from a folder that a project's settings name, which must be inside the project. */
export async function readProjectUdData(projectFolder: string, folder: string): Promise<UdLists> {
  return new UdLists(
    await collect((file) => readWithin(projectFolder, resolve(projectFolder, folder, file))),
  );
}

function downloadFolder(): string {
  return join(homeFolder(), 'ud-data');
}

/** Where an earlier download is, if there was one. */
export function downloadedUdData(): string | undefined {
  const folder = downloadFolder();
  return FILES.every((file) => existsSync(join(folder, file))) ? folder : undefined;
}

/** Fetches the lists, and returns their folder. The old ones stay unless all the new ones are sound. */
export async function downloadUdData(): Promise<string> {
  const source = (process.env.ESPALIER_UD_DATA_URL || UD_DATA_URL).replace(/\/?$/, '/');
  const texts = await collect((file) => fetchText(source + file));
  new UdLists(texts);
  const folder = downloadFolder();
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw fileError(error, folder);
  });
  for (const file of FILES) await writeAtomically(join(folder, file), texts[file]);
  return folder;
}

async function fetchText(url: string): Promise<string> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return await response.text();
  } catch (error) {
    throw new UserError('{{url}} could not be downloaded: {{reason}}.', { url, reason: causeOf(error) });
  }
}
