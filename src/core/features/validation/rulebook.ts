import type { Columns } from '#core/model';
import { type Code, codesMatching, COREFERENCE_LEVEL, type Grade, type Level, RULES } from './codes.js';
import type { Finding, Report } from './finding.js';
import type { Project, ProjectLabels } from './project.js';
import type { UdLists } from './ud-lists.js';

export interface ValidationOptions {
  /** By default the project's, or else 5. Levels 4 and 5 are checked only with `language` and `lists`. */
  readonly level?: Level;
  /** A code such as `en`. */
  readonly language?: string;
  readonly lists?: UdLists;
  readonly project?: Project;
  /** Checks `Entity`, `Bridge` and `SplitAnte` too, by the rules of CorefUD. It needs level 2. */
  readonly coref?: boolean;
}

/** The level that is checked. */
export function levelOf({ level, project, language, lists }: ValidationOptions): Level {
  const wanted = level ?? project?.level ?? 5;
  return wanted > 3 && !(language && lists) ? 3 : wanted;
}

/** UD's rules about a column, which do not hold where a project lists its own labels for it. */
const REPLACED_BY_LABELS: Readonly<Partial<Record<keyof ProjectLabels, string>>> = {
  upos: 'unknown-upos',

  relations: 'invalid-deprel unknown-udeprel unknown-deprel invalid-edeprel unknown-eudeprel unknown-edeprel',
  features: 'invalid-feature feature-*',
};

/** The rules that would take a column which a CoNLL-U Plus file leaves out for a blank one. */
const NEEDING_COLUMN: Readonly<Record<string, string>> = {
  FORM: 'text-form-mismatch text-extra-chars missing-spaceafter',
  UPOS: '*-upos rel-upos-* feature-upos-* feature-value-upos-* flat-foreign-upos-feats',
  DEPREL: 'invalid-deprel unknown-deprel unlisted-deprel 0-is-not-root upos-rel-punct',
  HEAD: 'invalid-head unknown-head',
  MISC: 'missing-spaceafter',
  FEATS: 'fixed-without-extpos flat-foreign-upos-feats',
};

/** UD's validator has these codes but never gives them, so they hold only where a project names them. */
const DORMANT: readonly Code[] = [
  'spurious-bridge-relation',
  'misplaced-bridge-statement',
  'repeated-bridge-relation',
  'bridge-relation-mismatch',
];

/** The rules in force, and how grave each is. */
export class Rulebook {
  readonly level: Level;
  /** The grades that differ from UD's; undefined for a rule that is off. */
  readonly #changes = new Map<string, Grade | undefined>();

  constructor(options: ValidationOptions, columns: Columns) {
    const { project = {} } = options;
    this.level = levelOf(options);
    for (const code of DORMANT) this.#set(code, 'off');
    for (const [pattern, setting] of Object.entries(project.rules ?? {})) this.#set(pattern, setting);
    const unfit = [
      ...Object.entries(REPLACED_BY_LABELS).filter(([list]) => project.labels?.[list as keyof ProjectLabels]),
      ...Object.entries(NEEDING_COLUMN).filter(([column]) => !columns.includes(column)),
    ];
    for (const pattern of unfit.flatMap(([, patterns]) => patterns.split(' '))) this.#set(pattern, 'off');
  }

  /** Whether the project's own settings put a rule in force. */
  isAskedFor(code: Code): boolean {
    return this.#changes.get(code) !== undefined;
  }

  /** A `Report` that passes on the findings of the rules in force. */
  reportTo(take: (finding: Finding) => void): Report {
    return (code, { line, tokenId }, message, column) => {
      const grade = (this.#changes.has(code) ? this.#changes : RULES).get(code);
      if (!grade || (grade.level > this.level && grade.level !== COREFERENCE_LEVEL)) return false;
      take({ ...grade, code, line, tokenId, column, message });
      return true;
    };
  }

  #set(pattern: string, setting: Grade['severity'] | 'off'): void {
    for (const code of codesMatching(pattern)) {
      const level = RULES.get(code)?.level;
      this.#changes.set(code, setting === 'off' || !level ? undefined : { level, severity: setting });
    }
  }
}
