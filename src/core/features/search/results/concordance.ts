import { attributeValue } from '#core/model';
import { FieldTable } from '../corpus/property.js';
import { CONTINUED_TOKEN, EMPTY_NODE_TOKEN, metaValue, type Segment } from '../corpus/segment.js';
import type { Vocabularies } from '../corpus/vocabularies.js';
import type { Hit } from '../matcher.js';

interface HitWord {
  readonly id: string;
  readonly form: string;
  readonly lemma: string;
  readonly upos: string;
}

/** A hit in the words of its sentence. It is plain data, and needs the index no longer. */
export interface ConcordanceLine {
  readonly sentenceId: string | null;
  readonly left: string;
  /** From the first word of the hit to its last. Words that only lie between them are not `isHit`. */
  readonly middle: readonly { readonly text: string; readonly isHit: boolean }[];
  readonly right: string;
  readonly words: readonly HitWord[];
  /** The IDs of a request's nodes by name. */
  readonly nodes: Readonly<Record<string, string>>;
  readonly edges: readonly { readonly head: string; readonly dependent: string; readonly label: string }[];
}

/** What the text shows of one word. */
interface Shown {
  text: string;
  space: string;
  readonly isHit: boolean;
}

const spaceAfter = (misc: string): string => (attributeValue(misc, 'SpaceAfter') === 'No' ? '' : ' ');
const spell = (words: readonly Shown[]): string =>
  words.reduce((all, { text, space }) => all + text + space, '');

export class Concordance {
  readonly #forms: FieldTable<string>;
  readonly #spaces: FieldTable<string>;

  constructor(private readonly vocabularies: Vocabularies) {
    this.#forms = new FieldTable(vocabularies, 'form', (form) => form);
    this.#spaces = new FieldTable(vocabularies, 'misc', spaceAfter);
  }

  /** The three texts together spell the sentence, spaces included. */
  line(segment: Segment, sentence: number, hit: Hit): ConcordanceLine {
    const shown = this.#show(segment, sentence, hit);
    const end = shown.findLastIndex(({ isHit }) => isHit) + 1;
    const start = Math.max(
      0,
      shown.findIndex(({ isHit }) => isHit),
    );
    const idOf = (node: number): string => this.vocabularies.id.texts[segment.id[node]!]!;
    return {
      sentenceId: metaValue(segment, sentence, 'sent_id') ?? null,
      left: spell(shown.slice(0, start)),
      middle: runsOf(shown.slice(start, end)),
      right: (shown[end - 1]?.space ?? '') + spell(shown.slice(end)),
      words: hit.nodes.map((node) => {
        const [form = '', lemma = '', upos = ''] =
          this.vocabularies.entry.texts[segment.entry[node]!]!.split('\t');
        return { id: idOf(node), form, lemma, upos };
      }),
      nodes: Object.fromEntries([...hit.named].map(([name, node]) => [name, idOf(node)])),
      edges: hit.edges.map(({ source, target, label }) => ({
        head: idOf(source),
        dependent: idOf(target),
        label,
      })),
    };
  }

  #show(segment: Segment, sentence: number, { nodes }: Hit): Shown[] {
    const [forms, spaces, tokens] = [
      this.#forms.values(),
      this.#spaces.values(),
      this.vocabularies.token.texts,
    ];
    const [start, end] = [segment.starts[sentence]! + 1, segment.ends[sentence]!];
    const tokenOf = (node: number): string => tokens[segment.token[node]!]!;
    const shown: Shown[] = [];
    for (let node = start; node < end; node++) {
      const isHit = nodes.includes(node);
      const isHidden = !isHit && tokenOf(node) === EMPTY_NODE_TOKEN;
      shown.push({
        text: isHidden ? '' : forms[segment.entry[node]!]!,
        space: isHidden ? '' : spaces[segment.misc[node]!]!,
        isHit,
      });
    }
    for (let node = start, last; node < end; node = last + 1) {
      for (last = node; last + 1 < end && tokenOf(last + 1) === CONTINUED_TOKEN;) last++;
      if (last > node) showAsToken(shown.slice(node - start, last + 1 - start), tokenOf(node).split('\t'));
    }
    const final = shown.findLast(({ text }) => text !== '');
    if (final) final.space = '';
    return shown;
  }
}

/** A multiword token is shown as it was written, unless it does not spell its words and only some of them are hit. */
function showAsToken(words: Shown[], cells: readonly string[]): void {
  const [form = '', misc = ''] = [cells[0], cells.at(-1)];
  const isSpelled = words.map(({ text }) => text).join('') === form;
  const isWhole = !isSpelled && words.every(({ isHit }) => isHit === words[0]!.isHit);
  words.forEach((word, place) => {
    const isLast = place === words.length - 1;
    if (isWhole) word.text = isLast ? form : '';
    word.space = isLast ? spaceAfter(misc) : isSpelled || isWhole ? '' : ' ';
  });
}

/** Neighbours that are both hit, or both not, make one run. */
function runsOf(words: readonly Shown[]): ConcordanceLine['middle'] {
  const runs: { text: string; isHit: boolean }[] = [];
  const add = (text: string, isHit: boolean): void => {
    const last = runs.at(-1);
    if (last?.isHit === isHit) last.text += text;
    else if (text !== '') runs.push({ text, isHit });
  };
  words.forEach(({ text, space, isHit }, place) => {
    const next = words[place + 1];
    add(text, isHit);
    if (next) add(space, isHit && next.isHit);
  });
  return runs;
}

export function middleText({ middle }: ConcordanceLine): string {
  return middle.map(({ text }) => text).join('');
}

/** Tells a request's hit from the others of its sentence, by the IDs of its nodes and the labels of its edges. */
export function hitSignature(ids: readonly string[], edges: readonly { readonly label: string }[]): string {
  return [...ids, ...edges.map(({ label }) => label)].join('\t');
}
