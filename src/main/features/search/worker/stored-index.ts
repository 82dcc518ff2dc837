import { randomBytes } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { type Segment, Vocabularies, VOCABULARY_NAMES, type VocabularyName } from '#core/features/search';

/** Raise it with any change to what is stored, or to how sentences are read: the old index is then built anew. */
const VERSION = 2;
const TEXTS_PER_PAGE = 8192;

export const INDEX_PREFIX = 'search/';
const MANIFEST_NAME = `${INDEX_PREFIX}manifest`;

/** A run of sentences in the index, with their keys in the store. */
export interface Block {
  readonly segment: Segment;
  readonly keys: Int32Array;
}

/** A block is known by the position in the store up to which it reaches. */
export interface StoredBlock {
  readonly last: string;
  readonly name: string;
}

interface Manifest {
  readonly version: number;
  /** The folder of the vocabularies and blocks, so that those of another index are never taken for them. */
  readonly folder: string;
  readonly columns: string;
  readonly revision: number;
  readonly sizes: Readonly<Record<VocabularyName, number>>;
  readonly blocks: readonly StoredBlock[];
}

export type Entry = readonly [name: string, bytes: Uint8Array];

/**
 * An index as blobs of the store. It is only a cache: whatever cannot be read is built again from the sentences.
 * Vocabularies only grow and blocks never change, so the old manifest holds until the new one has been written.
 */
export class StoredIndex {
  readonly vocabularies: Vocabularies = new Vocabularies();
  readonly manifest: Pick<Manifest, 'revision' | 'blocks'> | undefined;
  readonly #folder: string = `${INDEX_PREFIX}${uniqueName()}/`;
  readonly #sizes: Partial<Record<VocabularyName, number>> = {};

  constructor(
    private readonly read: (name: string) => unknown,
    readonly columns: string,
  ) {
    const manifest = this.#decode<Manifest>(MANIFEST_NAME);
    if (manifest?.version !== VERSION || manifest.columns !== columns) return;
    const vocabularies = new Vocabularies();
    if (!VOCABULARY_NAMES.every((name) => this.#readVocabulary(vocabularies, name, manifest))) return;
    [this.vocabularies, this.manifest, this.#folder, this.#sizes] = [
      vocabularies,
      manifest,
      manifest.folder,
      { ...manifest.sizes },
    ];
  }

  readBlock(name: string): Block | undefined {
    const stored = this.#decode<Record<string, string | ArrayLike<number>>>(name);
    if (!stored) return undefined;
    const { keys, ...segment } = mapValues(stored, (value) =>
      typeof value === 'string' ? value : new Int32Array(value),
    );
    return { keys, segment } as unknown as Block;
  }

  blockEntry({ segment, keys }: Block): Entry {
    const narrow = mapValues({ ...segment, keys }, (value) =>
      typeof value === 'string' ? value : narrowest(value),
    );
    return [this.#folder + uniqueName(), serialize(narrow)];
  }

  /** What must be written after the blocks: the new texts of the vocabularies, and then the manifest. */
  *closingEntries(revision: number, blocks: readonly StoredBlock[]): Generator<Entry> {
    const sizes = mapValues(this.#texts(), (texts) => texts.length) as Manifest['sizes'];
    for (const name of VOCABULARY_NAMES) {
      const saved = this.#sizes[name] ?? 0;
      for (
        let page = Math.floor(saved / TEXTS_PER_PAGE);
        saved < sizes[name] && page * TEXTS_PER_PAGE < sizes[name];
        page++
      ) {
        const texts = this.vocabularies[name].texts.slice(page * TEXTS_PER_PAGE, (page + 1) * TEXTS_PER_PAGE);
        yield [pageName(this.#folder, name, page), serialize(texts)];
      }
    }
    const manifest: Manifest = {
      version: VERSION,
      folder: this.#folder,
      columns: this.columns,
      revision,
      sizes,
      blocks,
    };
    yield [MANIFEST_NAME, serialize(manifest)];
    Object.assign(this.#sizes, sizes);
  }

  /** The names under `INDEX_PREFIX` that a manifest with these blocks has no use for. */
  unused(names: readonly string[], blocks: readonly StoredBlock[]): string[] {
    const used = new Set([MANIFEST_NAME, ...blocks.map(({ name }) => name)]);
    return names.filter((name) => !used.has(name) && !name.startsWith(`${this.#folder}words/`));
  }

  #texts(): Record<string, string[]> {
    return Object.fromEntries(VOCABULARY_NAMES.map((name) => [name, this.vocabularies[name].texts]));
  }

  #readVocabulary(vocabularies: Vocabularies, name: VocabularyName, { folder, sizes }: Manifest): boolean {
    for (let page = 0; page * TEXTS_PER_PAGE < sizes[name]; page++) {
      const texts = this.#decode<string[]>(pageName(folder, name, page)) ?? [];
      for (const text of texts.slice(0, sizes[name] - page * TEXTS_PER_PAGE)) vocabularies[name].intern(text);
    }
    return vocabularies[name].texts.length === sizes[name];
  }

  #decode<Value>(name: string): Value | undefined {
    const bytes = this.read(name);
    try {
      return bytes instanceof Uint8Array ? (deserialize(bytes) as Value) : undefined;
    } catch {
      // It is damaged, or was written by a newer runtime.
      return undefined;
    }
  }
}

function uniqueName(): string {
  return randomBytes(8).toString('hex');
}

function pageName(folder: string, vocabulary: VocabularyName, page: number): string {
  return `${folder}words/${vocabulary}-${page}`;
}

function mapValues<From, To>(record: Record<string, From>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));
}

/** No number of a block is below -1. */
function narrowest(numbers: Int32Array): Int8Array | Int16Array | Int32Array {
  let most = 0;
  for (let place = 0; place < numbers.length; place++) if (numbers[place]! > most) most = numbers[place]!;
  return most < 1 << 7 ? new Int8Array(numbers) : most < 1 << 15 ? new Int16Array(numbers) : numbers;
}
