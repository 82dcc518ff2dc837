import { UserError } from '#core/common';
import { SentenceSplitter } from '#core/conllu';
import type { TreebankFinding, Validator } from '#core/features/validation';
import { isConllu, SAMPLE_CHARACTERS } from '#core/formats';
import { lookAhead } from '#main/files/look-ahead.js';
import { joinChunks, openTextFile } from '#main/files/text-file.js';
import { inFile, otherFormats } from '#main/files/treebank-file.js';

/** UD publishes a treebank in parts, as xx_name-ud-train.conllu and so on. Their sentence ids must all differ. */
export function groupByTreebank(paths: readonly string[]): string[][] {
  const groups = new Map<string, string[]>();
  for (const path of paths) {
    const name = path.replace(/-(train|dev|test)(-[a-z\d]+)?\.conllu$/, '');
    groups.set(name, [...(groups.get(name) ?? []), path]);
  }
  return [...groups.values()];
}

/** The findings of one file, as they come. It is judged as CoNLL-U, unless it is an enriched JSON document. */
export async function* validateFile(path: string, validator: Validator): AsyncGenerator<TreebankFinding[]> {
  const { encoding, chunks } = await openTextFile(path);
  let length = 0;
  const { seen, all } = await lookAhead(chunks, (chunk) => (length += chunk.length) >= SAMPLE_CHARACTERS);
  const sample = seen.join('').slice(0, SAMPLE_CHARACTERS);
  if (!isConllu(sample)) await refuseOtherFormat(path, sample);
  if (/^\s*\{/.test(sample)) {
    yield await validateEnriched(path, await joinChunks(all, path));
    return;
  }
  const splitter = new SentenceSplitter();
  let hasStarted = false;
  const check = (texts: readonly string[]): TreebankFinding[] => {
    if (!hasStarted) validator.startFile(path, { header: splitter.header, encoding });
    hasStarted = true;
    for (const text of texts) validator.add(text);
    return validator.take();
  };
  for await (const chunk of all) {
    const texts = splitter.push(chunk);
    if (texts.length > 0) yield check(texts);
  }
  yield check(splitter.end());
}

/** A file that is named as CoNLL-U is judged as that, and so is one that is merely too broken to be recognised. */
async function refuseOtherFormat(path: string, sample: string): Promise<void> {
  if (/\.conllup?$/i.test(path) && /^\d/m.test(sample)) return;
  const { checkIsRead, detectFormat, formatNamed } = await otherFormats();
  const format = detectFormat(sample, path);
  if (['conllu', 'double-spaced', 'json', 'text', 'table', 'unknown'].includes(format)) return;
  inFile(path, () => checkIsRead(sample, format));
  throw new UserError('{{path}} seems to be {{format}}. Convert it to CoNLL-U, and validate that.', {
    path,
    format: formatNamed(format).label,
  });
}

async function validateEnriched(file: string, json: string): Promise<TreebankFinding[]> {
  const { checkEnriched } = await otherFormats();
  return checkEnriched(json).map(({ sentence = null, ...problem }) => ({
    ...problem,
    file,
    sentence,
    level: 1,
    severity: 'error',
  }));
}
