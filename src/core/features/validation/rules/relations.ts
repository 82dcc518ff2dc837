import { message } from '#core/common';
import { universalRelation } from '#core/model';
import { type Entry, labelsOf } from '../entry.js';
import type { Report } from '../finding.js';

const HEAD_FIRST = ['appos', 'conj', 'fixed', 'flat', 'goeswith'] as const;
const NOMINAL_TAGS = new Set(['NOUN', 'PRON', 'PROPN']);
const NOMINAL_RELATIONS = new Set('dislocated expl iobj nmod nsubj obj obl vocative'.split(' '));
const SIGNS_OF_A_CLAUSE = ['cop', 'csubj', 'nsubj'];
/** What a word promoted to the place of an elided predicate can be. */
const GAPPED_RELATIONS = new Set('acl advcl ccomp conj csubj parataxis reparandum root'.split(' '));

/** The relation root is for the arcs from 0, and they have no other. */
export function checkRootLabels(node: Entry, report: Report): void {
  const judge = (hasHead: boolean, deprel: string, layer: '' | 'enhanced-', column: string): void => {
    if (hasHead !== (universalRelation(deprel) === 'root')) return;
    const values = { word: node.label, deprel };
    const text = hasHead
      ? message('{{word}} has a head, so its relation cannot be root. Choose another.', values)
      : message('{{word}} hangs from the root. Label that arc root, not {{deprel}}.', values);
    report(hasHead ? `${layer}root-is-not-0` : `${layer}0-is-not-root`, node, text, column);
  };
  if (node.kind === 'word') judge(node.parent !== undefined, node.deprel, '', 'DEPREL');
  for (const { head, deprel } of node.edges) judge(head !== undefined, deprel, 'enhanced-', 'DEPS');
}

/** Holds a word's relation against its head. */
export function checkAttachment(word: Entry, report: Report): void {
  const { parent, relation } = word;
  if (!parent) return;
  const headFirst = word.position < parent.position && HEAD_FIRST.find((name) => name === relation);
  if (headFirst) {
    const text = message('{{relation}} runs from left to right. Make {{word}} the head of {{head}}.', {
      relation,
      word: word.label,
      head: parent.label,
    });
    report(`right-to-left-${headFirst}`, word, text, 'HEAD');
  }
  if (relation === 'obl' && isPlainNominal(parent)) {
    const text = message('{{head}} is a nominal, not a predicate. Attach {{word}} to it as nmod.', {
      word: word.label,
      head: parent.label,
    });
    report('obl-should-be-nmod', word, text, 'DEPREL');
  }
  if (relation === 'orphan' && !GAPPED_RELATIONS.has(parent.relation)) {
    const text = message(
      'An orphan hangs from the head of a clause, but {{head}} is {{relation}}. Check both.',
      {
        head: parent.label,
        relation: parent.relation,
      },
    );
    report('orphan-parent', word, text, 'DEPREL');
  }
}

function isPlainNominal(word: Entry): boolean {
  return (
    NOMINAL_TAGS.has(word.upos) &&
    NOMINAL_RELATIONS.has(word.relation) &&
    !SIGNS_OF_A_CLAUSE.some((relation) => word.hasChild(relation))
  );
}

export function checkArguments(word: Entry, report: Report): void {
  const subjects = word.children.filter(isOwnSubject);
  if (subjects.length > 1) {
    const text = message(
      '{{word}} has several subjects: {{words}}. Keep one, or label an outer one :outer.',
      {
        word: word.label,
        words: labelsOf(subjects),
      },
    );
    report('too-many-subjects', word, text);
  }
  const objects = word.children.filter((child) => child.relation === 'obj');
  if (objects.length > 1) {
    const text = message('{{word}} has several objects: {{words}}. Keep one as obj; another may be iobj.', {
      word: word.label,
      words: labelsOf(objects),
    });
    report('too-many-objects', word, text);
  }
}

function isOwnSubject(word: Entry): boolean {
  return (
    word.relation.includes('subj') &&
    word.deprel !== 'nsubj:outer' &&
    word.deprel !== 'csubj:outer' &&
    word.miscValue('Subject') !== 'Outer'
  );
}
