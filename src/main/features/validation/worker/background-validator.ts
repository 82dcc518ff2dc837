import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { type Message, sumBy, UserError } from '#core/common';
import {
  type Fix,
  fixesFor,
  type LabelLists,
  labelLists,
  type Level,
  levelOf,
} from '#core/features/validation';
import type { FileLink } from '#main/store/document-table.js';
import type { StoreReader } from '#main/store/store-reader.js';
import type { Replacement } from '#main/workbench/editing/editor.js';
import type { ValidationSetup } from '../validation-setup.js';
import { DocumentProblems, type Kind } from './document-problems.js';
import { Mender, type Problem, ProblemList, problemsOf } from './problem-list.js';
import { type OpenSetup, Setups } from './setups.js';

/** All that the worker needs to know, so that it can be told again after a crash. */
export interface Assignment {
  readonly documents: readonly { readonly id: number; readonly link: FileLink; readonly language?: string }[];
  readonly udData: string | null;
  readonly validatesAll: boolean;
}

interface Group extends Kind {
  readonly count: number;
  readonly fixes: readonly Fix[];
}

export interface Overview {
  /** Errors first, and the most frequent of them first. */
  readonly groups: readonly Group[];
  readonly checkedCount: number;
  readonly isChecking: boolean;
}

/** How a document is validated. */
export interface Standard extends Pick<ValidationSetup, 'lacking' | 'projectPath'> {
  readonly level: Level;
  readonly language: string | undefined;
  readonly failure: Message | undefined;
  readonly labels: LabelLists;
}

interface Watched {
  readonly given: Assignment['documents'][number];
  readonly ready: Promise<{ setup: OpenSetup; problems: DocumentProblems }>;
  problems?: DocumentProblems;
}

const NEWS_INTERVAL_MS = 250;

/** Keeps the problems of all open documents up to date, and answers questions between two pages of that work. */
export class BackgroundValidator {
  #assignment: Assignment = { documents: [], udData: null, validatesAll: false };
  #watched = new Map<number, Watched>();
  readonly #setups = new Setups();
  readonly #pending = new Set<number>();
  #work: Promise<void> | undefined;
  #list: ProblemList | undefined;

  constructor(
    private readonly reader: StoreReader,
    private readonly onNews: (overview: Overview) => void,
  ) {}

  assign(assignment: Assignment): void {
    const isAlike = (key: 'udData' | 'validatesAll'): boolean => assignment[key] === this.#assignment[key];
    const earlier = isAlike('udData') && isAlike('validatesAll') ? this.#watched : undefined;
    this.#assignment = assignment;
    this.#watched = new Map();
    for (const given of assignment.documents) {
      const known = earlier?.get(given.id);
      const isKept = known && isDeepStrictEqual(essentials(known.given), essentials(given));
      this.#watched.set(given.id, isKept ? known : this.#watch(given));
    }
    this.touch(assignment.documents.map(({ id }) => id));
  }

  /** Reads settings and lists again, and starts over. */
  restart(): void {
    this.#setups.forget();
    this.#watched = new Map();
    this.assign(this.#assignment);
  }

  get isOutdated(): boolean {
    return this.#setups.isOutdated;
  }

  /** These documents have changed in the store. */
  touch(ids: readonly number[]): void {
    if (this.#assignment.validatesAll) for (const id of ids) this.#pending.add(id);
    this.#work ??= this.#catchUp();
  }

  get overview(): Overview {
    const groups = new Map<string, Group>();
    for (const [kind, count] of this.#documents.flatMap((document) => document.counts)) {
      const known = groups.get(kind.code);
      groups.set(kind.code, {
        ...kind,
        fixes: known?.fixes ?? fixesFor(kind.code),
        count: count + (known?.count ?? 0),
      });
    }
    return {
      groups: [...groups.values()].sort(
        (a, b) => a.severity.localeCompare(b.severity) || b.count - a.count || a.code.localeCompare(b.code),
      ),
      checkedCount: sumBy(this.#documents, ({ mirror }) => mirror.rows.length),
      isChecking:
        this.#assignment.validatesAll &&
        (this.#pending.size > 0 || this.#documents.some(({ isLoaded }) => !isLoaded)),
    };
  }

  async standard(documentId: number): Promise<Standard> {
    const { options, lacking, projectPath, failure } = (await this.#find(documentId)).setup;
    return {
      level: levelOf(options),
      language: options.language,
      lacking,
      projectPath,
      failure,
      labels: labelLists(options),
    };
  }

  async problemsOf(documentId: number, key: number): Promise<Problem[]> {
    return problemsOf(this.reader, (await this.#find(documentId)).problems, key, null);
  }

  list(code: string | null): ProblemList {
    if (this.#list?.code !== code) this.#list = new ProblemList(this.reader, this.#documents, code);
    return this.#list;
  }

  async mendOne(documentId: number, key: number, code: string, line: number): Promise<Replacement[]> {
    const { problems } = await this.#find(documentId);
    const isCurrent = problemsOf(this.reader, problems, key, code).some((problem) => problem.line === line);
    const mended = isCurrent ? new Mender(this.reader, problems).mend(key, code, line) : undefined;
    return mended ? [mended.replacement] : [];
  }

  async mendAll(code: string, fixName: string): Promise<Replacement[]> {
    await this.#work;
    return this.list(code).mendAll(fixName);
  }

  get #documents(): DocumentProblems[] {
    return [...this.#watched.values()].flatMap(({ problems }) => problems ?? []);
  }

  #find(documentId: number): Watched['ready'] {
    const watched = this.#watched.get(documentId);
    if (!watched) throw new UserError('That treebank is no longer open.');
    return watched.ready;
  }

  #watch(given: Watched['given']): Watched {
    const { id, link, language } = given;
    const choices = { language, defaultUdData: this.#assignment.udData ?? undefined };
    const ready = this.#setups.of(link.path, choices).then((setup) => {
      watched.problems = new DocumentProblems(this.reader, id, link, setup.options);
      return { setup, problems: watched.problems };
    });
    const watched: Watched = { given, ready };
    return watched;
  }

  async #catchUp(): Promise<void> {
    let toldMs = performance.now();
    await setImmediate();
    for (const id of this.#pending) {
      for (let hasMore = true; hasMore;) {
        await setImmediate();
        await this.#watched.get(id)?.ready;
        const watched = this.#assignment.validatesAll ? this.#watched.get(id) : undefined;
        hasMore = watched !== undefined && (watched.problems?.advance() ?? true);
        this.#list = undefined;
        if (performance.now() - toldMs < NEWS_INTERVAL_MS) continue;
        this.onNews(this.overview);
        toldMs = performance.now();
      }
      this.#pending.delete(id);
    }
    this.#work = this.#list = undefined;
    this.onNews(this.overview);
  }
}

/** What a document's findings depend on besides its sentences. */
function essentials({ link: { path, header, encoding, format }, language }: Watched['given']): unknown[] {
  return [path, header, encoding, format, language];
}
