import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { UserError } from '#core/common';
import type { FeatureList } from '#core/features/exchange';
import { readTextFile } from '#main/files/text-file.js';

const LIST = z.record(
  z.string(),
  z.object({ byupos: z.record(z.string(), z.record(z.string(), z.number())).default({}) }),
);
const ALL_LANGUAGES = z.object({ features: z.record(z.string(), z.unknown()) });

/** Reads UD's feats.json or the folder that holds it, for one language, or a file with one language's list. */
export async function readFeatureList(source: string, language: string | undefined): Promise<FeatureList> {
  const isFolder = (await stat(source).catch(() => undefined))?.isDirectory();
  const path = isFolder ? join(source, 'feats.json') : source;
  const { text } = await readTextFile(path);
  try {
    const json: unknown = JSON.parse(text);
    const lists = ALL_LANGUAGES.safeParse(json).data?.features;
    if (!lists) return LIST.parse(json);
    if (language === undefined)
      throw new UserError('{{path}} holds many languages. Choose one (--lang).', { path });
    if (Object.hasOwn(lists, language)) return LIST.parse(lists[language]);
    throw new UserError('{{path}} has no features for the language "{{language}}".', { path, language });
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError("{{path}} is not a list of features such as UD's feats.json.", { path });
  }
}
