import { SentenceSplitter } from '#core/conllu';
import type { TreebankFinding, Validator } from '#core/features/validation';
import { lookAhead } from '#main/files/look-ahead.js';
import { joinChunks, openTextFile } from '#main/files/text-file.js';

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
  const { seen, all } = await lookAhead(chunks, (chunk) => /\S/.test(chunk));
  const isJson = /^\s*\{/.test(seen.join(''));
  if (isJson) {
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

async function validateEnriched(file: string, json: string): Promise<TreebankFinding[]> {
  const { checkEnriched } = await import('#main/files/other-formats.js');
  return checkEnriched(json).map(({ sentence = null, ...problem }) => ({
    ...problem,
    file,
    sentence,
    level: 1,
    severity: 'error',
  }));
}
