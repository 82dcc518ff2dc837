import type { Mask } from '../corpus/mask.js';
import type { Segment } from '../corpus/segment.js';
import type { Vocabularies } from '../corpus/vocabularies.js';
import { type Graph, GraphBuilder } from './graph.js';
import type { NameKind } from './names.js';

/** What a name of the request stands for in the match that is being built: a node or an edge of the graph. */
export interface Variable {
  readonly kind: NameKind;
  readonly name: string | undefined;
  value: number;
}

export type Variables = ReadonlyMap<string, Variable>;

/** The result of a mask for the loaded graph. */
export interface LoadedMask {
  fits: Uint8Array;
}

/** What the compiled parts of a request share while they run. */
export class Scope {
  graph!: Graph;
  sentence = 0;
  /** The nodes of the sentence run from `start` to before `end`. */
  start = 0;
  end = 0;
  readonly builder: GraphBuilder;
  readonly #masks: { mask: Mask<Graph>; loaded: LoadedMask }[] = [];

  /** `onProgress` is called now and then within a sentence, and may throw to abandon the search. */
  constructor(
    readonly vocabularies: Vocabularies,
    isEnhanced: boolean,
    readonly onProgress: () => void,
  ) {
    this.builder = new GraphBuilder(vocabularies, isEnhanced);
  }

  addMask(mask: Mask<Graph>): LoadedMask {
    const loaded = { fits: new Uint8Array(0) };
    this.#masks.push({ mask, loaded });
    return loaded;
  }

  load(segment: Segment): void {
    this.graph = this.builder.build(segment);
    for (const { mask, loaded } of this.#masks) loaded.fits = mask(this.graph);
  }

  enter(sentence: number): void {
    this.sentence = sentence;
    this.start = this.graph.starts[sentence]!;
    this.end = this.graph.ends[sentence]!;
  }

  labelOf(edge: number): string {
    return this.builder.labels.texts[this.graph.label[edge]!]!;
  }

  /** Makes a function of labels into one of edges, which asks it once for each label. */
  byLabel<Value>(compute: (label: string) => Value): (edge: number) => Value {
    const { texts } = this.builder.labels;
    const values: Value[] = [];
    return (edge) => {
      const id = this.graph.label[edge]!;
      while (values.length <= id) values.push(compute(texts[values.length]!));
      return values[id]!;
    };
  }
}
