export type Severity = 'error' | 'warning';

/** 1 lines and IDs, 2 fields and the graph, 3 the universal guidelines, 4 a language's labels, 5 its auxiliaries. */
export type Level = 1 | 2 | 3 | 4 | 5;

/** The codes of UD's validator, and the few of ours: `invalid-encoding` and those that begin with `unlisted`. */
const CODES = [
  {
    level: 1,
    severity: 'error',
    codes: [
      'invalid-encoding',
      'non-unix-newline',
      'unicode-normalization',
      'invalid-line',
      'misplaced-comment',
      'pseudo-empty-line',
      'missing-empty-line',
      'empty-sentence',
      'number-of-columns',
      'empty-column',
      'invalid-whitespace',
      'invalid-whitespace-mwt',
      'leading-whitespace',
      'trailing-whitespace',
      'repeated-whitespace',
      'invalid-word-id',
      'word-id-sequence',
      'misplaced-empty-node',
      'misplaced-word-interval',
      'reversed-word-interval',
      'word-interval-out',
      'overlapping-word-intervals',
    ],
  },
  {
    level: 2,
    severity: 'error',
    codes: [
      'invalid-head',
      'unknown-head',
      'head-self-loop',
      'multiple-roots',
      'non-tree',
      'invalid-deps',
      'invalid-ehead',
      'unknown-ehead',
      'unsorted-deps',
      'unsorted-deps-2',
      'repeated-deps',
      'deps-self-loop',
      'invalid-edeprel',
      'unknown-eudeprel',
      'unconnected-egraph',
      'edeps-only-sometimes',
      'mwt-nonempty-field',
      'empty-node-nonempty-field',
      'unknown-upos',
      'empty-string-in-xpos',
      'invalid-feature',
      'unsorted-features',
      'repeated-feature',
      'repeated-feature-value',
      'unsorted-feature-values',
      'invalid-deprel',
      'unknown-udeprel',
      'repeated-misc',
      'missing-sent-id',
      'invalid-sent-id',
      'multiple-sent-id',
      'non-unique-sent-id',
      'slash-in-sent-id',
      'invalid-parallel-id',
      'multiple-parallel-id',
      'non-unique-parallel-id',
      'parallel-id-alt',
      'parallel-id-part',
      'multiple-newdoc',
      'multiple-newpar',
      'spaceafter-newdocpar',
      'missing-text',
      'multiple-text',
      'empty-text',
      'text-trailing-whitespace',
      'text-form-mismatch',
      'text-extra-chars',
      'missing-spaceafter',
      'nospaceafter-yes',
      'spaceafter-value',
      'spaceafter-empty-node',
      'spaceafter-mwt-node',
      'unlisted-upos',
      'unlisted-xpos',
      'unlisted-deprel',
      'unlisted-feature',
    ],
  },
  {
    level: 2,
    severity: 'warning',
    codes: ['empty-misc', 'empty-misc-key', 'misc-extra-space', 'misc-attr-typo'],
  },
  {
    level: 3,
    severity: 'error',
    codes: [
      '0-is-not-root',
      'root-is-not-0',
      'enhanced-0-is-not-root',
      'enhanced-root-is-not-0',
      'rel-upos-advmod',
      'rel-upos-aux',
      'rel-upos-case',
      'rel-upos-cc',
      'rel-upos-cop',
      'rel-upos-det',
      'rel-upos-expl',
      'rel-upos-fixed',
      'rel-upos-mark',
      'rel-upos-nummod',
      'rel-upos-punct',
      'upos-rel-punct',
      'right-to-left-appos',
      'right-to-left-conj',
      'right-to-left-fixed',
      'right-to-left-flat',
      'right-to-left-goeswith',
      'too-many-subjects',
      'too-many-objects',
      'obl-should-be-nmod',
      'leaf-aux-cop',
      'leaf-cc',
      'leaf-clf',
      'leaf-det',
      'leaf-fixed',
      'leaf-goeswith',
      'leaf-mark-case',
      'leaf-punct',
      'goeswith-gap',
      'goeswith-nospace',
      'goeswith-missing-typo',
      'goeswith-lemma',
      'goeswith-upos',
      'goeswith-feats',
      'goeswith-edeps',
      'punct-is-nonproj',
      'punct-causes-nonproj',
      'empty-node-after-eorphan',
      'eorphan-after-empty-node',
      'edeps-identical-to-basic-trees',
    ],
  },
  {
    level: 3,
    severity: 'warning',
    codes: [
      'pron-det-without-prontype',
      'verbform-fin-without-mood',
      'fixed-without-extpos',
      'fixed-gap',
      'flat-foreign-upos-feats',
      'orphan-parent',
    ],
  },
  {
    level: 4,
    severity: 'error',
    codes: [
      'invalid-word-with-space',
      'feature-unknown',
      'feature-not-permitted',
      'feature-value-unknown',
      'feature-upos-not-permitted',
      'feature-value-upos-not-permitted',
      'mwt-typo-repeated-at-word',
      'unknown-deprel',
      'unknown-edeprel',
    ],
  },
  { level: 5, severity: 'error', codes: ['aux-lemma', 'cop-lemma'] },
] as const;

export type Code = (typeof CODES)[number]['codes'][number];

export interface Grade {
  readonly level: Level;
  readonly severity: Severity;
}

/** Every built-in rule, by its code. */
export const RULES: ReadonlyMap<string, Grade> = new Map(
  CODES.flatMap(({ level, severity, codes }) => codes.map((code) => [code, { level, severity }] as const)),
);

/** The built-in codes that a pattern names. A `*` at its start or end stands for any characters. */
export function codesMatching(pattern: string): string[] {
  const core = pattern.replace(/^\*|\*$/g, '');
  const [isOpenLeft, isOpenRight] = [pattern.startsWith('*'), pattern.endsWith('*')];
  return [...RULES.keys()].filter((code) => {
    if (isOpenLeft) return isOpenRight ? code.includes(core) : code.endsWith(core);
    return isOpenRight ? code.startsWith(core) : code === core;
  });
}
