import { UserError } from '#core/common';
import { eafFormat, readEaf, readTextGrid, textgridFormat, type Tier } from '#core/formats';
import { readTextFile } from '#main/files/text-file.js';

export const TIER_FORMATS = { textgrid: textgridFormat, eaf: eafFormat };

export function isTierFile(path: string): boolean {
  return /\.(textgrid|eaf)$/i.test(path);
}

/** Names the file in a `UserError` about its content. */
export function inFile<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof UserError
      ? new UserError('{{path}}: {{cause}}', { path, cause: error.message })
      : error;
  }
}

/** The tiers of a TextGrid or an ELAN file. */
export function readTiers(text: string): Tier[] {
  return eafFormat.detect(text) ? readEaf(text).tiers : readTextGrid(text);
}

/** The tiers of a TextGrid or an ELAN file in any encoding. */
export async function readTierFile(path: string): Promise<Tier[]> {
  const { text } = await readTextFile(path);
  return inFile(path, () => readTiers(text));
}
