import { getOrAdd } from '#core/common';
import { ROOT, type Sentence, UNSET, type Word } from '#core/model';
import type { Conversion } from '../format.js';
import { Losses } from '../losses.js';
import { bratConfiguration, type UsedTypes } from './config.js';
import { attributesOf, type BratDetails, FREE_NOTE, lemmaNoteOf } from './details.js';
import { entityTypeName, ROOT_TYPE, typeName } from './types.js';

export interface BratExportOptions extends BratDetails {
  /** What the documents' names begin with. */
  readonly name: string;
  /** By default there is one document. */
  readonly sentencesPerDocument?: number;
  /** Whether each line begins with a ROOT node. It does by default. */
  readonly hasRoot?: boolean;
  /** The CoNLL-U file from which an import is to take what brat does not hold. */
  readonly referencePath?: string;
}

export const METADATA_FILE = 'metadata.json';

class DocumentWriter {
  readonly lines: string[] = [];
  readonly #entities: string[] = [];
  readonly #relations: string[] = [];
  readonly #attributes: string[] = [];
  readonly #notes: string[] = [];
  #offset = 0;

  constructor(
    readonly used: UsedTypes,
    readonly details: BratDetails,
  ) {}

  get annotations(): string {
    return [this.#entities, this.#relations, this.#attributes, this.#notes].flat().join('');
  }

  add({ words }: Sentence, hasRoot: boolean): void {
    const ids = new Map<Word['head'], string>();
    if (hasRoot) ids.set(ROOT, this.#addEntity(ROOT_TYPE, ROOT_TYPE));
    for (const word of words) ids.set(word, this.#addEntity(entityTypeName(word.upos), word.form));
    for (const word of words) this.#addDetails(word, ids.get(word) ?? '');
    for (const word of words.filter(({ head }) => ids.has(head))) {
      const type = typeName(word.deprel);
      this.used.relations.add(type);
      this.#relations.push(
        `R${this.#relations.length + 1}\t${type} Arg1:${ids.get(word.head)} Arg2:${ids.get(word)}\n`,
      );
    }
    this.lines.push(`${[...(hasRoot ? [ROOT_TYPE] : []), ...words.map((word) => word.form)].join(' ')}\n`);
  }

  #addDetails(word: Word, id: string): void {
    for (const { type, text } of this.details.hasFeatures ? attributesOf(word) : []) {
      getOrAdd(this.used.attributes, type, () => new Set()).add(text);
      this.#attributes.push(`A${this.#attributes.length + 1}\t${type} ${id} ${text}\n`);
    }
    const note = this.details.hasLemmas && lemmaNoteOf(word);
    if (note) this.#notes.push(`#${this.#notes.length + 1}\t${FREE_NOTE} ${id}\t${note}\n`);
  }

  #addEntity(type: string, text: string): string {
    const id = `T${this.#entities.length + 1}`;
    const end = this.#offset + [...text].length;
    this.used.tags.add(type);
    this.#entities.push(`${id}\t${type} ${this.#offset} ${end}\t${text}\n`);
    this.#offset = end + 1;
    return id;
  }
}

/** The files of a brat collection, by name. What it drops comes back from the reference on import. */
export function exportBrat(
  sentences: Iterable<Sentence>,
  { name, sentencesPerDocument, hasRoot = true, referencePath, ...details }: BratExportOptions,
): Conversion<Map<string, string>> {
  const losses = new Losses([
    ...(['upos', 'head', 'deprel'] as const),
    ...(details.hasFeatures ? (['feats'] as const) : []),
    ...(details.hasLemmas ? (['lemma', 'xpos'] as const) : []),
  ]);
  const used: UsedTypes = { tags: new Set(), relations: new Set(), attributes: new Map() };
  let document = new DocumentWriter(used, details);
  const documents = [document];
  for (const sentence of sentences) {
    losses.inspect(sentence);
    if (sentence.words.length === 0) continue;
    if (sentence.words.some(({ head, deprel }) => !head && deprel !== UNSET)) losses.add('deprel');
    if (document.lines.length === sentencesPerDocument)
      documents.push((document = new DocumentWriter(used, details)));
    document.add(sentence, hasRoot);
  }

  const files = new Map<string, string>();
  // Other tools take the documents in the order of their names, so all numbers are as long.
  const digits = Math.max(3, `${documents.length}`.length);
  documents.forEach(({ lines, annotations }, place) => {
    const stem = sentencesPerDocument ? `${name}-doc-${`${place + 1}`.padStart(digits, '0')}` : name;
    files.set(`${stem}.txt`, lines.join('')).set(`${stem}.ann`, annotations);
  });
  for (const [file, text] of Object.entries(bratConfiguration(used))) files.set(file, text);
  const metadata = {
    conllu_filename: referencePath ?? null,
    sents_per_doc: sentencesPerDocument ?? null,
    output_root: hasRoot,
  };
  files.set(METADATA_FILE, `${JSON.stringify(metadata, null, 4)}\n`);
  return { output: files, dropped: losses.dropped, notes: [] };
}
