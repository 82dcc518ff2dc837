import { RE2JS } from 're2js';
import { z } from 'zod';
import { UserError } from '#core/common';
import { universalRelation } from '#core/model';

/** The files of `data/` in UD's tools repository that hold the lists, and the key under which each has them. */
export const UD_LIST_FILES = {
  'feats.json': 'features',
  'deprels.json': 'deprels',
  'edeprels.json': 'edeprels',
  'data.json': 'auxiliaries',
  'tospace.json': 'expressions',
} as const;

export type UdListFile = keyof typeof UD_LIST_FILES;

interface Feature {
  readonly isPermitted: boolean;
  readonly values: readonly string[];
  readonly valuesByTag: ReadonlyMap<string, readonly string[]>;
}

/** What UD has registered for a language. For one that it does not know, everything is empty. */
export interface Language {
  readonly code: string;
  readonly features: ReadonlyMap<string, Feature>;
  readonly relations: ReadonlySet<string>;
  readonly enhancedRelations: ReadonlySet<string>;
  readonly auxiliaries: ReadonlySet<string>;
  readonly copulas: ReadonlySet<string>;
  allowsSpacesIn(word: string): boolean;
}

const names = z.array(z.string()).default([]);
const FEATURE = z.object({
  permitted: z.number(),
  uvalues: names,
  lvalues: names,
  unused_uvalues: names,
  unused_lvalues: names,
  byupos: z.record(z.string(), z.record(z.string(), z.number())).default({}),
});
const RELATION = z.object({ permitted: z.number() });
const CASE_MARKER = z.object({ extends: names });
const AUXILIARY = z.object({ functions: z.array(z.object({ function: z.string() })).default([]) });

/** UD's lists of features, relations, auxiliaries and words with spaces, for all its languages. */
export class UdLists {
  readonly #files: ReadonlyMap<UdListFile, ReadonlyMap<string, unknown>>;
  readonly #languages = new Map<string, Language>();

  /** `texts` are the contents of the five files. It throws a `UserError` when one is not what its name says. */
  constructor(texts: Readonly<Record<UdListFile, string>>) {
    const files = Object.keys(UD_LIST_FILES) as UdListFile[];
    this.#files = new Map(files.map((file) => [file, readByLanguage(file, texts[file])]));
  }

  get languageCodes(): string[] {
    return [...(this.#files.get('deprels.json')?.keys() ?? [])];
  }

  language(code: string): Language {
    const language = this.#languages.get(code) ?? this.#readLanguage(code);
    this.#languages.set(code, language);
    return language;
  }

  #readLanguage(code: string): Language {
    const section = <Item>(file: UdListFile, item: z.ZodType<Item>): [string, Item][] => {
      const reading = z.record(z.string(), item).safeParse(this.#files.get(file)?.get(code) ?? {});
      if (!reading.success) throw notAList(file);
      return Object.entries(reading.data);
    };
    const relations = section('deprels.json', RELATION).flatMap(([name, { permitted }]) =>
      permitted ? name : [],
    );
    const auxiliaries = section('data.json', AUXILIARY);
    const lemmasServing = (isWanted: (use: string) => boolean): Set<string> =>
      new Set(
        auxiliaries.flatMap(([lemma, { functions }]) =>
          functions.some((use) => isWanted(use.function)) ? lemma : [],
        ),
      );
    const spaced = section('tospace.json', z.unknown()).map(([pattern]) => compileSpacedWord(pattern));
    return {
      code,
      features: new Map(section('feats.json', FEATURE).map(([name, record]) => [name, toFeature(record)])),
      relations: new Set(relations),
      enhancedRelations: enhance(relations, section('edeprels.json', CASE_MARKER)),
      auxiliaries: lemmasServing((use) => use !== 'cop.PRON'),
      copulas: lemmasServing((use) => use.startsWith('cop.')),
      allowsSpacesIn: (word) => spaced.some((pattern) => pattern.testExact(word.replaceAll('\u00A0', ' '))),
    };
  }
}

function notAList(file: string): UserError {
  return new UserError('{{file}} is not the list of that name from the data folder of UD’s tools.', { file });
}

function readByLanguage(file: UdListFile, text: string): Map<string, unknown> {
  try {
    const key = UD_LIST_FILES[file];
    const content = z.object({ [key]: z.record(z.string(), z.unknown()) }).parse(JSON.parse(text));
    return new Map(Object.entries(content[key] ?? {}));
  } catch {
    throw notAList(file);
  }
}

function toFeature(record: z.infer<typeof FEATURE>): Feature {
  const byTag = Object.entries(record.byupos).map(
    ([upos, values]) => [upos, Object.keys(values).filter((value) => values[value] !== 0)] as const,
  );
  return {
    isPermitted: record.permitted > 0,
    values: [...record.uvalues, ...record.lvalues, ...record.unused_uvalues, ...record.unused_lvalues],
    valuesByTag: new Map(byTag),
  };
}

/** The basic relations, `ref`, controlled subjects, and each relation with the case markers that extend it. */
function enhance(
  relations: readonly string[],
  markers: [string, z.infer<typeof CASE_MARKER>][],
): Set<string> {
  const extended = relations.flatMap((deprel) => {
    const relation = universalRelation(deprel);
    if (relation === 'nsubj' || relation === 'csubj') return `${deprel}:xsubj`;
    return markers.flatMap(([marker, record]) =>
      record.extends.includes(relation) ? `${deprel}:${marker}` : [],
    );
  });
  return new Set([...relations, 'ref', ...extended]);
}

/** The patterns are Python's. They run in RE2, as they may come with a treebank and must not hang. */
function compileSpacedWord(pattern: string): RE2JS {
  const WORD_CHARACTERS = '\\p{L}\\p{M}\\p{Nd}_';
  let isInClass = false;
  const translated = pattern.replace(/\\u([\da-f]{4})|\\.|[[\]]/gi, (part, hex: string | undefined) => {
    if (part === '[' || part === ']') isInClass = part === '[';
    if (part === '\\w') return isInClass ? WORD_CHARACTERS : `[${WORD_CHARACTERS}]`;
    if (part === '\\d') return '\\p{Nd}';
    return hex ? `\\x{${hex}}` : part;
  });
  try {
    return RE2JS.compile(translated);
  } catch {
    throw new UserError('The pattern {{pattern}} in tospace.json cannot be read.', { pattern });
  }
}
