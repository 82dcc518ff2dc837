import { type Message, message } from '#core/common';
import { STANDARD_COLUMNS, UNIVERSAL_RELATIONS, UNIVERSAL_TAGS, universalRelation, UNSET } from '#core/model';
import type { Edge, Entry, Table } from '../entry.js';
import type { Report } from '../finding.js';
import { checkFeatures, isSorted } from './features.js';
import { checkMisc } from './misc.js';

const TAGS = new Set(UNIVERSAL_TAGS);
const RELATIONS = new Set(UNIVERSAL_RELATIONS);
const DEPREL = /^[a-z]+(:[a-z]+)?$/;
/** A relation, then perhaps a subtype, a case marker in any script, and a morphological case. */
const ENHANCED_DEPREL =
  /^[a-z]+(:[a-z]+)?(:[\p{Ll}\p{Lm}\p{Lo}\p{M}]+(_[\p{Ll}\p{Lm}\p{Lo}\p{M}]+)*)?(:[a-z]+)?$/u;

const UNUSED_COLUMNS = {
  multiword: ['LEMMA', 'UPOS', 'XPOS', 'FEATS', 'HEAD', 'DEPREL', 'DEPS'],
  empty: ['HEAD', 'DEPREL'],
} as const;

/** Judges each field by itself. It returns false when the features cannot be relied on. */
export function checkFields({ entries }: Table, report: Report): boolean {
  let isReliable = true;
  for (const entry of entries) {
    if (entry.kind === 'multiword' || entry.kind === 'empty') checkUnusedColumns(entry, entry.kind, report);
    if (entry.kind !== 'multiword') {
      checkTags(entry, report);
      if (entry.feats !== UNSET && !checkFeatures(entry, report)) isReliable = false;
      if (entry.kind === 'word') checkDeprel(entry, report);
      if (entry.edges.length > 1) checkEdgeOrder(entry, report);
      for (const edge of entry.edges) checkEdge(entry, edge, report);
    }
    if (entry.misc !== UNSET) checkMisc(entry, report);
  }
  return isReliable;
}

function checkUnusedColumns(entry: Entry, kind: keyof typeof UNUSED_COLUMNS, report: Report): void {
  for (const column of UNUSED_COLUMNS[kind]) {
    const cell = entry.cells[STANDARD_COLUMNS.indexOf(column)];
    if (cell === UNSET || (column === 'FEATS' && cell === 'Typo=Yes')) continue;
    if (kind === 'multiword') {
      const text = message('A multiword token has no {{column}}. Write "_", and annotate its words.', {
        column,
      });
      report('mwt-nonempty-field', entry, text, column);
    } else {
      const text = message('An empty node has no {{column}}. Write "_", and link it in DEPS.', { column });
      report('empty-node-nonempty-field', entry, text, column);
    }
  }
}

function checkTags(node: Entry, report: Report): void {
  const { upos } = node;
  if (!TAGS.has(upos) && !(node.kind === 'empty' && upos === UNSET)) {
    const text =
      upos === UNSET
        ? message('{{word}} has no part of speech. Tag it.', { word: node.label })
        : message('"{{upos}}" is not a universal part of speech. Choose one of the 17.', { upos });
    report('unknown-upos', node, text, 'UPOS');
  }
  if (node.xpos === '') {
    const text = message('{{column}} is empty. Write "_" for no value.', { column: 'XPOS' });
    report('empty-string-in-xpos', node, text, 'XPOS');
  }
}

function checkDeprel(word: Entry, report: Report): void {
  const { deprel } = word;
  if (!DEPREL.test(deprel)) {
    const text =
      deprel === UNSET
        ? message('{{word}} has no relation. Label its arc.', { word: word.label })
        : message('Write the relation "{{deprel}}" in small letters a to z, with one subtype at most.', {
            deprel,
          });
    report('invalid-deprel', word, text, 'DEPREL');
  } else if (!RELATIONS.has(word.relation)) {
    const text = message('"{{deprel}}" is not a universal relation. Choose one of the 37.', {
      deprel: word.relation,
    });
    report('unknown-udeprel', word, text, 'DEPREL');
  }
}

/** The order of node IDs, in which 5.10 comes after 5.9. */
function compareIds(first: string, second: string): number {
  const [a = 0, aSuffix = 0] = first.split('.').map(Number);
  const [b = 0, bSuffix = 0] = second.split('.').map(Number);
  return a - b || aSuffix - bSuffix;
}

function checkEdgeOrder(node: Entry, report: Report): void {
  const { edges } = node;
  const unsorted = (): Message =>
    message('Sort the DEPS of {{word}} by head, then by relation.', { word: node.label });
  if (!isSorted(edges, (a, b) => compareIds(a.headId, b.headId))) {
    report('unsorted-deps', node, unsorted(), 'DEPS');
    return;
  }
  edges.forEach(({ headId, deprel }, index) => {
    const previous = edges[index - 1];
    if (previous?.headId !== headId) return;
    if (deprel < previous.deprel) report('unsorted-deps-2', node, unsorted(), 'DEPS');
    if (deprel === previous.deprel) {
      const text = message('DEPS has {{edge}} more than once. Keep one.', { edge: `${headId}:${deprel}` });
      report('repeated-deps', node, text, 'DEPS');
    }
  });
}

function checkEdge(node: Entry, { head, deprel }: Edge, report: Report): void {
  if (head === node) {
    const text = message('{{word}} is its own enhanced head. Remove that link.', { word: node.label });
    report('deps-self-loop', node, text, 'DEPS');
  }
  const relation = universalRelation(deprel);
  if (!ENHANCED_DEPREL.test(deprel)) {
    const text = message(
      'Write the enhanced relation "{{deprel}}" in small letters, such as obl:in_front_of:gen.',
      {
        deprel,
      },
    );
    report('invalid-edeprel', node, text, 'DEPS');
  } else if (!RELATIONS.has(relation) && relation !== 'ref') {
    const text = message('"{{deprel}}" is not a universal relation. Choose one of the 37.', {
      deprel: relation,
    });
    report('unknown-eudeprel', node, text, 'DEPS');
  }
}
