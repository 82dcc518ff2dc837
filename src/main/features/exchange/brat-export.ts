import { mkdir, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { message, UserError } from '#core/common';
import { type Treebank, writeConllu } from '#core/conllu';
import { type BratExportOptions, type Conversion, exportBrat } from '#core/formats';
import { writeAtomically } from '#main/files/atomic-write.js';
import { listFolder } from '#main/files/brat-import.js';
import { errorCode, fileError } from '#main/files/file-error.js';

/**
 * Writes a brat collection into a folder, in place of an earlier export of the same name unless it `keepsEarlier`.
 * Without a `referencePath`, a copy of the treebank goes into the folder to serve as the reference.
 */
export async function exportBratFolder(
  treebank: Treebank,
  folder: string,
  options: BratExportOptions & { readonly keepsEarlier?: boolean },
): Promise<Conversion<undefined>> {
  const copyName = `${options.name}.reference.conllu`;
  const referencePath = options.referencePath ?? resolve(folder, copyName);
  const { output: files, dropped } = exportBrat(treebank, { ...options, referencePath });
  if (options.referencePath === undefined) files.set(copyName, writeConllu(treebank));
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw errorCode(error) === 'EEXIST'
      ? new UserError('{{path}} is a file, and brat needs a folder.', { path: folder })
      : fileError(error, folder);
  });

  const isOwn = (name: string): boolean => name.replace(/(?:-doc-\d+)?\.ann$/, '') === options.name;
  const present = await listFolder(folder);
  const earlier = present.filter((name) => name.endsWith('.ann') && isOwn(name));
  const text = present.find(
    (name) => name.endsWith('.txt') && files.has(name) && !present.includes(name.replace(/txt$/, 'ann')),
  );
  if (text)
    throw new UserError('{{path}} is no brat document, and would be overwritten. Choose another folder.', {
      path: join(folder, text),
    });
  if (options.keepsEarlier && earlier.length > 0) {
    throw new UserError(
      '{{folder}} already holds an export of {{name}}, perhaps with work in it. Choose another folder.',
      {
        folder,
        name: options.name,
      },
    );
  }
  for (const [name, content] of files) await writeAtomically(join(folder, name), content);
  for (const name of earlier.filter((old) => !files.has(old))) {
    await rm(join(folder, name));
    await rm(join(folder, name.replace(/ann$/, 'txt')), { force: true });
  }
  const notes =
    earlier.length > 0 ? [message('The earlier export in {{folder}} was replaced.', { folder })] : [];
  return { output: undefined, dropped, notes };
}
