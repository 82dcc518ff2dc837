import { readSentence } from '#core/conllu';
import { type Columns, STANDARD_COLUMNS, UNSET } from '#core/model';
import { checkCoreference } from './coreference/check.js';
import { readHeading } from './coreference/declaration.js';
import type { Claims, Heading, Precedents } from './coreference/precedents.js';
import type { Table } from './entry.js';
import type { Finding, Report } from './finding.js';
import { Rulebook, type ValidationOptions } from './rulebook.js';
import { checkFields } from './rules/fields.js';
import { buildGraph, checkEnhancedGraph, hasEnhancedGraph } from './rules/graph.js';
import { checkGuidelines } from './rules/guidelines.js';
import { checkLanguage } from './rules/language.js';
import { readTable } from './rules/lines.js';
import { checkMetadata } from './rules/metadata.js';
import { checkNumbering } from './rules/numbering.js';
import { checkProjectLabels } from './rules/project-labels.js';
import { ProjectQuery } from './rules/project-queries.js';
import { checkText } from './rules/text.js';
import { describeGraph, type SentenceFacts } from './rules/treebank.js';

export interface CheckedSentence {
  /** What can be told from the sentence alone, by line. */
  readonly findings: Finding[];
  /** What `TreebankRules` needs to know of it. */
  readonly facts: SentenceFacts;
  /** What later sentences are held to, where coreference is checked. */
  readonly claims?: Claims;
}

/** Judges one sentence at a time. It stops at a fault that would make all that follows an echo of it. */
export class SentenceChecker {
  readonly rulebook: Rulebook;
  readonly #queries: readonly ProjectQuery[];

  constructor(
    private readonly options: ValidationOptions = {},
    private readonly columns: Columns = STANDARD_COLUMNS,
  ) {
    this.rulebook = new Rulebook(options, columns);
    this.#queries = options.project?.queries?.map((rule) => new ProjectQuery(rule)) ?? [];
  }

  /** `text` is the sentence as its file has it, with its blank lines. With `precedents`, its coreference is checked too. */
  check(text: string, precedents?: Precedents): CheckedSentence {
    const findings: Finding[] = [];
    const report = this.rulebook.reportTo((finding) => findings.push(finding));
    const facts: SentenceFacts = { hasCarriageReturn: text.includes('\r'), hasFeatures: false };
    const table = readTable(text, this.columns, report);
    if (table && checkNumbering(table, report) && this.rulebook.level >= 2) {
      this.#checkAnnotation(table, facts, report);
      if (this.#queries.length > 0) {
        const sentence = readSentence(text, this.columns, 0);
        findings.push(...this.#queries.flatMap((query) => query.check(sentence)));
      }
    }
    const claims =
      precedents && this.rulebook.level >= 2
        ? checkCoreference(text, facts.outline && table, precedents, report)
        : undefined;
    return { findings: findings.sort((a, b) => a.line - b.line), facts, claims };
  }

  headingOf(text: string): Heading {
    return readHeading(text, this.rulebook.isAskedFor('entity-across-newdoc'));
  }

  #checkAnnotation(table: Table, facts: SentenceFacts, report: Report): void {
    const { level } = this.rulebook;
    const { project, language, lists } = this.options;
    let hasGraphFault = false;
    const isTree = buildGraph(table, (...finding) => {
      const isInForce = report(...finding);
      hasGraphFault ||= isInForce;
      return isInForce;
    });
    // A project that lets words go unattached still has its fields and its metadata checked.
    if (!isTree && hasGraphFault) return;

    facts.hasFeatures = table.nodes.some((node) => node.feats !== UNSET);
    if (project?.labels) checkProjectLabels(table, project.labels, report);
    if (!checkFields(table, report)) return;

    const { text, ...metadata } = checkMetadata(table, level >= 4, report);
    const endsJoined = text === undefined ? undefined : checkText(table, text, report);
    facts.outline = { start: table.start, ...metadata, endsJoined, ...describeGraph(table) };

    if (hasEnhancedGraph(table)) checkEnhancedGraph(table, report);
    if (level >= 3 && isTree) checkGuidelines(table, report);
    if (level >= 4 && language && lists) checkLanguage(table, lists, lists.language(language), report);
  }
}
