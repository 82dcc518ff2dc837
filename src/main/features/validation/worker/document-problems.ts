import { isDeepStrictEqual } from 'node:util';
import { sumBy } from '#core/common';
import { columnsOf } from '#core/conllu';
import {
  checkFileStart,
  COREFERENCE_LEVEL,
  type Finding,
  type Heading,
  needsFeatures,
  type Precedents,
  SentenceChecker,
  type SentenceFacts,
  TreebankRules,
  type ValidationOptions,
} from '#core/features/validation';
import type { Columns } from '#core/model';
import type { FileLink } from '#main/store/document-table.js';
import { type Mirrored, SentenceMirror } from '#main/store/sentence-mirror.js';
import type { StoreReader } from '#main/store/store-reader.js';
import { CoreferenceProblems, type Recheck } from './coreference-problems.js';

export type Kind = Pick<Finding, 'code' | 'level' | 'severity'>;

/** What is kept of a sentence. The messages are made again for the few that are shown. */
interface Verdict {
  readonly kinds: readonly Kind[];
  readonly facts: SentenceFacts;
  /** Missing where it says nothing, as in most sentences. */
  readonly heading?: Heading;
}

/** The problems of one open document. An edit costs the check of one sentence. */
export class DocumentProblems {
  readonly columns: Columns;
  readonly mirror: SentenceMirror<Verdict>;
  /** False while more of its file is to come. */
  isLoaded = false;
  readonly #checker: SentenceChecker;
  readonly #coreference: CoreferenceProblems<Kind>;
  readonly #kinds = new Map<string, Kind>();
  readonly #counts = new Map<Kind, number>();
  #featuredCount = 0;
  /** What the rules between sentences found, by sentence key. */
  #shared = new Map<number, Finding[]>();
  #areFactsNew = true;

  constructor(
    private readonly reader: StoreReader,
    readonly id: number,
    readonly link: FileLink,
    options: ValidationOptions,
  ) {
    this.columns = columnsOf(link.header);
    this.#checker = new SentenceChecker(options, this.columns);
    this.mirror = new SentenceMirror(
      reader,
      id,
      (text) => this.#judge(text),
      (before, after) => this.#account(before, after),
    );
    this.#coreference = new CoreferenceProblems(this.mirror.rows, (key, precedents) =>
      this.#judgeCoreference(key, precedents),
    );
  }

  /** Does a page's worth of work, and returns false once there is none. */
  advance(): boolean {
    this.isLoaded ||= this.reader.documents.link(this.id)?.isComplete ?? false;
    const hasPages = this.mirror.advance();
    if (this.#coreference.advance() || hasPages) return true;
    if (this.#areFactsNew && this.isLoaded) this.#checkBetweenSentences();
    return false;
  }

  /** How many findings there are of each kind. */
  get counts(): [Kind, number][] {
    const shared = [...this.#shared.values()]
      .flat()
      .map((finding): [Kind, number] => [this.#kindOf(finding), 1]);
    return [...this.#counts, ...this.#coreference.counts, ...shared].filter(
      ([kind, count]) => count > 0 && this.#holds(kind),
    );
  }

  /** How many findings a sentence has with a code, or with any. */
  countIn({ key, data }: Mirrored<Verdict>, code: string | null): number {
    const count = (kinds: readonly Kind[] = []): number =>
      sumBy(kinds, (kind) => Number((code ?? kind.code) === kind.code && this.#holds(kind)));
    return count(data.kinds) + count(this.#shared.get(key)) + count(this.#coreference.kindsOf(key));
  }

  /** The findings of a sentence that has this text, by line. */
  findingsOf(key: number, text: string): Finding[] {
    const { findings, facts } = this.#checker.check(text, this.#coreference.precedentsOf(key));
    return [
      ...(this.#shared.get(key) ?? []),
      ...findings.filter((kind) => facts.hasFeatures || this.#holds(kind)),
    ].sort((a, b) => a.line - b.line);
  }

  #holds({ code }: Kind): boolean {
    return this.#featuredCount > 0 || !needsFeatures(code);
  }

  #judge(text: string): Verdict {
    const { findings, facts } = this.#checker.check(text);
    const verdict = { kinds: findings.map((finding) => this.#kindOf(finding)), facts };
    const heading = this.#checker.headingOf(text);
    return heading.opensDocument || heading.declaration !== undefined ? { ...verdict, heading } : verdict;
  }

  #judgeCoreference(key: number, precedents: Precedents): ReturnType<Recheck<Kind>> {
    const { findings, claims = new Map() } = this.#checker.check(
      this.reader.sentences.find(key)?.text ?? '',
      precedents,
    );
    const own = findings.filter(({ level }) => level === COREFERENCE_LEVEL);
    return { kinds: own.map((finding) => this.#kindOf(finding)), claims };
  }

  #kindOf({ code, level, severity }: Finding): Kind {
    const kind = this.#kinds.get(code) ?? { code, level, severity };
    this.#kinds.set(code, kind);
    return kind;
  }

  #account(before: Mirrored<Verdict> | undefined, after: Mirrored<Verdict> | undefined): void {
    for (const [row, sign] of [
      [before, -1],
      [after, 1],
    ] as const) {
      for (const kind of row?.data.kinds ?? []) this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + sign);
      if (row?.data.facts.hasFeatures) this.#featuredCount += sign;
    }
    this.#coreference.note(before, after);
    this.#areFactsNew ||= !isDeepStrictEqual(before?.data.facts, after?.data.facts);
  }

  #checkBetweenSentences(): void {
    const shared = new Map<number, Finding[]>();
    const rules = new TreebankRules();
    this.mirror.rows.forEach(({ key, data }, index) => {
      const report = this.#checker.rulebook.reportTo((finding) =>
        shared.set(key, [...(shared.get(key) ?? []), finding]),
      );
      if (index === 0 && this.link.format === 'conllu') {
        checkFileStart(this.link, (code, _place, text) => report(code, { line: 0 }, text));
      }
      rules.add(data.facts, report);
    });
    rules.end();
    this.#shared = shared;
    this.#areFactsNew = false;
  }
}
