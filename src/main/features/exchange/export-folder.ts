import { mkdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { groupBy, UserError } from '#core/common';
import { writeTogether } from '#main/files/atomic-write.js';
import { foldName, listFolder } from '#main/files/brat-folder.js';
import { digestOf } from '#main/files/brat-record.js';
import { fileError } from '#main/files/file-error.js';

/** The digests that files had when they were exported, by folded name. Undefined where that is not known. */
export type Digests = ReadonlyMap<string, string | undefined>;

type Content = string | Uint8Array;

const NAMED_FILES = 5;

/** A folder that is written into. Names that differ only in case count as one, whatever the disk. */
export class ExportFolder {
  readonly #spellings: Map<string, string[]>;

  private constructor(
    readonly path: string,
    readonly names: readonly string[],
  ) {
    this.#spellings = groupBy(names, foldName);
  }

  static async at(path: string): Promise<ExportFolder> {
    const found = await stat(path).catch(() => undefined);
    if (found && !found.isDirectory())
      throw new UserError('{{path}} is a file, and brat needs a folder.', { path });
    return new ExportFolder(path, found ? await listFolder(path) : []);
  }

  spellingsOf(name: string): string[] {
    return this.#spellings.get(foldName(name)) ?? [];
  }

  /** The files of this name that hold neither the content nor what was exported. */
  async differing(name: string, content: Content | undefined, digests?: Digests): Promise<string[]> {
    const found: string[] = [];
    for (const spelling of this.spellingsOf(name)) {
      const digest = await readFile(join(this.path, spelling)).then(digestOf, () => null);
      if (digest !== digests?.get(foldName(name)) && (content === undefined || digest !== digestOf(content)))
        found.push(spelling);
    }
    return found;
  }

  /** Writes files and removes stale ones. Unless it `replacesChanged`, it does nothing where that would lose someone's work. */
  async write(
    files: ReadonlyMap<string, Content>,
    {
      stale = [],
      digests,
      replacesChanged,
    }: { stale?: readonly string[]; digests?: Digests; replacesChanged?: boolean },
  ): Promise<void> {
    const contents = new Map<string, Content | undefined>(stale.map((name) => [foldName(name), undefined]));
    for (const [name, content] of files) contents.set(foldName(name), content);
    const check = async (folder: ExportFolder): Promise<void> => {
      const changed: string[] = [];
      for (const [name, content] of replacesChanged ? [] : contents)
        changed.push(...(await folder.differing(name, content, digests)));
      if (changed.length === 0) return;
      throw new UserError(
        'Nothing was exported, because files in {{folder}} have been changed or come from elsewhere, and would be lost: {{changedFiles}}. Choose another folder, or import them first and then replace them (--force).',
        {
          folder: this.path,
          changedFiles: [
            ...changed.slice(0, NAMED_FILES),
            ...(changed.length > NAMED_FILES ? ['…'] : []),
          ].join(', '),
          changedCount: changed.length,
        },
      );
    };

    await check(this);
    const writes = new Map<string, Content>();
    for (const [name, content] of files) {
      const isThere =
        this.spellingsOf(name).includes(name) && (await this.differing(name, content)).length === 0;
      if (!isThere) writes.set(join(this.path, name), content);
    }
    try {
      await mkdir(this.path, { recursive: true });
      await writeTogether(writes, async () => {
        // An annotator may have saved in the meantime.
        const now = await ExportFolder.at(this.path);
        await check(now);
        for (const name of now.names)
          if (contents.has(foldName(name)) && !files.has(name)) await rm(join(this.path, name));
      });
    } catch (error) {
      throw fileError(error, this.path);
    }
  }
}
