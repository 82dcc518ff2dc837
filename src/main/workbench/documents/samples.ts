import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { writeAtomically } from '#main/files/atomic-write.js';
import { installedPath } from '#main/files/installation.js';

export const SAMPLES = ['sample', 'sample-speech'] as const;

/** The path of the user's own copy of a sample treebank. The copy is made once, with its recording if it has one. */
export async function copySample(home: string, sample: (typeof SAMPLES)[number]): Promise<string> {
  const folder = join(home, 'samples');
  await mkdir(folder, { recursive: true });
  for (const name of await readdir(installedPath('resources'))) {
    if (parse(name).name !== sample || existsSync(join(folder, name))) continue;
    await writeAtomically(join(folder, name), await readFile(installedPath('resources', name)));
  }
  return join(folder, `${sample}.conllu`);
}
