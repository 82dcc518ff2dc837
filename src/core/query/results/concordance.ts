import { FieldTable, itemOf } from '../corpus/property.js';
import { metaValue, type Segment } from '../corpus/segment.js';
import type { Vocabularies } from '../corpus/vocabularies.js';
import type { Hit } from '../matcher.js';

export interface HitWord {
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

export class Concordance {
  readonly #forms: FieldTable<string>;
  readonly #spaces: FieldTable<string>;

  constructor(private readonly vocabularies: Vocabularies) {
    const { read } = itemOf('misc', 'SpaceAfter');
    this.#forms = new FieldTable(vocabularies, 'form', (form) => form);
    this.#spaces = new FieldTable(vocabularies, 'misc', (misc) => (read(misc) === 'No' ? '' : ' '));
  }

  /** The three texts together spell the sentence, spaces included. */
  line(segment: Segment, sentence: number, hit: Hit): ConcordanceLine {
    const [forms, spaces] = [this.#forms.values(), this.#spaces.values()];
    const [start, end] = [segment.starts[sentence]! + 1, segment.ends[sentence]!];
    const idOf = (node: number): string => this.vocabularies.id.texts[segment.id[node]!]!;
    const spaceAfter = (node: number): string =>
      node < start || node >= end - 1 ? '' : spaces[segment.misc[node]!]!;
    const spell = (from: number, to: number): string => {
      let text = '';
      for (let node = from; node < to; node++) text += forms[segment.entry[node]!] + spaceAfter(node);
      return text;
    };

    const middle = hit.nodes.flatMap((node, place) => {
      const previous = hit.nodes[place - 1];
      const between = previous === undefined ? '' : spaceAfter(previous) + spell(previous + 1, node);
      return [
        { text: between, isHit: false },
        { text: forms[segment.entry[node]!]!, isHit: true },
      ];
    });
    const last = hit.nodes.at(-1) ?? start - 1;
    return {
      sentenceId: metaValue(segment, sentence, 'sent_id') ?? null,
      left: spell(start, hit.nodes[0] ?? start),
      middle: middle.filter(({ text }) => text !== ''),
      right: spaceAfter(last) + spell(last + 1, end),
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
}

export function middleText({ middle }: ConcordanceLine): string {
  return middle.map(({ text }) => text).join('');
}

/** Tells a request's hit from the others of its sentence, by the IDs of its nodes and the labels of its edges. */
export function hitSignature(ids: readonly string[], edges: readonly { readonly label: string }[]): string {
  return [...ids, ...edges.map(({ label }) => label)].join('\t');
}
