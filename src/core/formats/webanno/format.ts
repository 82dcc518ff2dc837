import { groupBy } from '#core/common';
import { Treebank } from '#core/conllu';
import { addEdge } from '#core/edits';
import { MultiwordToken, ROOT, type Row, type Sentence, UNIVERSAL_TAGS, UNSET, Word } from '#core/model';
import { asField, buildSentence, completeEnhancedGraph } from '../build.js';
import type { Format } from '../format.js';
import { type Block, isUsed, type Layer, readTable, type TokenRow, type Value, valuesOf } from './table.js';

/** The built-in layers that CoNLL-U has a place for. */
const CARRIED = ['POS', 'Lemma', 'MorphologicalFeatures', 'Dependency', 'SurfaceForm'] as const;

interface Context {
  readonly layers: ReadonlyMap<(typeof CARRIED)[number], Layer | undefined>;
  readonly dropped: Set<string>;
}

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

function readWord(row: TokenRow, { layers, dropped }: Context): Word {
  const field = (layer: (typeof CARRIED)[number], feature: string): string => {
    const [first, second] = valuesOf(row, layers.get(layer), feature);
    if (second) dropped.add('stacked annotations');
    return asField(first?.text ?? '');
  };
  const word = new Word(asField(row.form));
  word.lemma = field('Lemma', 'value');
  word.upos = field('POS', 'coarseValue');
  word.xpos = field('POS', 'PosValue');
  // A project that annotates UD's tags by hand has them in the only feature that the editor shows.
  if (word.upos === UNSET && UNIVERSAL_TAGS.includes(word.xpos)) [word.upos, word.xpos] = [word.xpos, UNSET];
  word.feats = field('MorphologicalFeatures', 'value');
  for (const name of layers.get('MorphologicalFeatures')?.features ?? []) {
    const [key, value] = [capitalised(name), field('MorphologicalFeatures', name)];
    if (name !== 'value' && value !== UNSET && word.feature(key) === undefined) word.setFeature(key, value);
  }
  return word;
}

/** The root is an arc from a word to itself. A word's first basic arc is its head, and the others go to DEPS. */
function attach(row: TokenRow, word: Word, words: ReadonlyMap<string, Word>, context: Context): void {
  const values = (feature: string): Value[] => valuesOf(row, context.layers.get('Dependency'), feature);
  const [deprels, flavors] = [values('DependencyType'), values('flavor')];
  values('BT').forEach(({ text: id }, place) => {
    const head = id === row.id ? ROOT : words.get(id);
    const deprel = asField(deprels[place]?.text ?? '');
    if (!head) context.dropped.add(id.includes('.') ? 'parts of tokens' : 'arcs between sentences');
    else if (word.head || flavors[place]?.text === 'enhanced') addEdge(word, { head, deprel });
    else Object.assign(word, { head, deprel });
  });
}

/** The words, each run that shares a surface form under its multiword token. */
function withMultiwordTokens(
  read: readonly (readonly [TokenRow, Word])[],
  { layers, dropped }: Context,
): Row[] {
  const surfaceOf = (row: TokenRow): Value | undefined =>
    valuesOf(row, layers.get('SurfaceForm'), 'value')[0];
  const groups = groupBy(read, ([row]) => surfaceOf(row)?.key ?? row.id);
  return [...groups.values()].flatMap((group): Row[] => {
    const words = group.map(([, word]) => word);
    const form = group[0] && surfaceOf(group[0][0])?.text;
    if (form && words.length === 1) dropped.add('SurfaceForm');
    return form && words.length > 1 ? [new MultiwordToken(asField(form), words), ...words] : words;
  });
}

function readBlock(block: Block, number: number, context: Context): Sentence {
  const rows = block.rows.filter(({ id }) => !id.includes('.'));
  if (rows.length < block.rows.length) context.dropped.add('parts of tokens');
  const read = rows.map((row) => [row, readWord(row, context)] as const);
  const words = new Map(read.map(([row, word]) => [row.id, word]));
  for (const [row, word] of read) attach(row, word, words, context);

  const sentence = buildSentence(withMultiwordTokens(read, context));
  const joined = new Set(
    read.flatMap(([row, word], place) => (rows[place + 1]?.start === row.end ? word : [])),
  );
  for (const token of sentence.surfaceTokens) {
    const last = token.kind === 'word' ? token : token.words.at(-1);
    token.spaceAfter = !last || !joined.has(last);
  }
  completeEnhancedGraph(sentence);
  sentence.setMeta('sent_id', asField(block.id ?? `${number}`));
  sentence.setMeta('text', sentence.spelledText);
  return sentence;
}

/** WebAnno TSV 3, as WebAnno and INCEpTION export it. */
export const webannoFormat = {
  name: 'webanno',
  label: 'WebAnno TSV 3',
  extensions: [],
  detect: (sample) => /^\s*"?#FORMAT=WebAnno TSV 3/.test(sample),
  read(text) {
    const { layers, blocks } = readTable(text);
    const carried = new Map(CARRIED.map((name) => [name, layers.find((layer) => layer.name === name)]));
    const lost = layers.filter(
      (layer) =>
        ![...carried.values()].includes(layer) &&
        blocks.some(({ rows }) => rows.some((row) => isUsed(layer, row))),
    );
    const context = { layers: carried, dropped: new Set(lost.map(({ name }) => name)) };
    const sentences = blocks.map((block, place) => readBlock(block, place + 1, context));
    return { output: Treebank.of(sentences), dropped: [...context.dropped], notes: [] };
  },
} satisfies Format;
