import { columnsOf, lineEndOf, terminated, trailerStart } from '#core/conllu';
import { type Columns, UNSET } from '#core/model';
import { eachVersion, preferred, prevailing, SIDES, type Three } from './conflict.js';
import { interleave } from './interleave.js';
import { withLineEnd } from './merge-sentence.js';

/** A treebank as far as merging goes. A `Treebank` is one. */
export interface TreebankTexts {
  readonly header: string;
  readonly texts: readonly string[];
}

/** Three versions, rewritten to the columns and line ends that their merge will have, each sentence with a blank line. */
export interface CommonForm {
  readonly header: string;
  readonly columns: Columns;
  readonly texts: Three<readonly string[]>;
  /** What ends the last sentence, if not a blank line. */
  readonly ending: string | undefined;
}

const BOM = '\uFEFF';

/** Undefined when one side removed a column in which the other changed something. */
export function toCommonForm(files: Three<TreebankTexts>, hasBase: boolean): CommonForm | undefined {
  const own = eachVersion((version) => columnsOf(files[version].header));
  const names = eachVersion((version) => own[version].join(' '));
  const side = prevailing(names, hasBase);
  const isKept = (name: string): boolean =>
    !hasBase || !own.base.includes(name) || SIDES.every((each) => own[each].includes(name));
  const columns = side
    ? own[side]
    : interleave(own.ours, own.theirs, (a, b) => (a < b ? -1 : 1)).filter(isKept);
  for (const name of own.base.filter((each) => !columns.includes(each))) {
    const values = eachVersion((version) => valuesIn(files[version].texts, own[version].indexOf(name)));
    if (SIDES.some((each) => own[each].includes(name) && values[each] !== values.base)) return undefined;
  }

  const lineEnds = eachVersion((v) => /\r\n|\n|\r/.exec(files[v].texts[0] ?? '')?.[0]);
  const lineEnd = preferred(lineEnds) ?? lineEnds.ours ?? lineEnds.theirs ?? lineEndOf(files.ours.header);
  const restyle = (text: string, from = lineEnd): string =>
    from === lineEnd ? text : withLineEnd(text, lineEnd);
  const texts = eachVersion((version) =>
    files[version].texts.map((text, at, all) => {
      const closed = restyle(at === all.length - 1 ? terminated(text) : text, lineEnds[version]);
      return names[version] === columns.join(' ') ? closed : rearrange(closed, own[version], columns);
    }),
  );
  const endings = eachVersion((version) => {
    const last = files[version].texts.at(-1);
    const isOpen = last !== undefined && terminated(last) !== last;
    return isOpen ? restyle(last.slice(trailerStart(last)), lineEnds[version]) : undefined;
  });

  const bom = preferred(eachVersion((version) => (files[version].header.startsWith(BOM) ? BOM : '')));
  const headers = eachVersion((version) =>
    restyle(files[version].header.replace(BOM, ''), lineEnds[version]),
  );
  const header =
    [preferred(headers), headers.theirs].find((each) => columnsOf(each).join(' ') === columns.join(' ')) ??
    `# global.columns = ${columns.join(' ')}${lineEnd}`;
  return { header: bom + header, columns, texts, ending: preferred(endings) };
}

const TOKEN_LINE = /^[^#\r\n][^\r\n]*/gm;

function valuesIn(texts: readonly string[], column: number): string {
  const lines = texts.flatMap((text) => text.match(TOKEN_LINE) ?? []);
  return lines
    .flatMap((line) => line.split('\t')[column] ?? [])
    .filter((cell) => cell !== UNSET)
    .join('\t');
}

function rearrange(text: string, from: Columns, to: Columns): string {
  return text.replace(TOKEN_LINE, (line) => {
    const cells = line.split('\t');
    return cells.length === from.length
      ? to.map((name) => cells[from.indexOf(name)] ?? UNSET).join('\t')
      : line;
  });
}
