/** A sentence of words given as `FORM MISC`, all under the first. */
export function sentence(id: string, ...words: string[]): string {
  const lines = words.map((word, at) => {
    const [form, misc = '_'] = word.split(' ');
    return [at + 1, form, form, 'X', '_', '_', ...(at === 0 ? [0, 'root'] : [1, 'dep']), '_', misc].join(
      '\t',
    );
  });
  return `# sent_id = ${id}\n${lines.join('\n')}\n\n`;
}

/** A file of one sentence, with PARSEME's column. */
export function cupt(text: string, ...codes: string[]): string {
  const columns = 'ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC PARSEME:MWE';
  return `# global.columns = ${columns}\n${text.replace(/^\d.*/gm, (line) => `${line}\t${codes.shift()}`)}`;
}
