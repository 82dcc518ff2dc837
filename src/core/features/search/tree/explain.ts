import { type Message, message } from '#core/common';
import type { Wording } from '../wording.js';
import { type Names, namesOf } from './names.js';
import { dialectWarnings } from './patterns.js';
import type { Clause, LabelTest, RelationClause, Request, Structure, Term, ValueTest } from './request.js';

export function explainRequest(wording: Wording, request: Request): string {
  const { pattern, filters } = request;
  const { say } = wording;
  const names = namesOf([...pattern, ...filters.flatMap((filter) => filter.clauses)]);
  const explain = (clauses: readonly Clause[]): { claims: string } => ({
    claims:
      clauses.map((clause) => explainClause(wording, names, clause)).join('; ') ||
      say(message('any sentence')),
  });
  return [
    ...dialectWarnings(request),
    message('Finds: {{claims}}.', explain(pattern)),
    ...filters.map(({ negate, clauses }) =>
      negate
        ? message('Unless: {{claims}}.', explain(clauses))
        : message('Only if: {{claims}}.', explain(clauses)),
    ),
  ]
    .map(say)
    .join(' ');
}

function explainClause(wording: Wording, names: Names, clause: Clause): string {
  const { say } = wording;
  switch (clause.kind) {
    case 'node': {
      const name = clause.name.text;
      const structures = clause.alternatives.map((tests) =>
        wording.and(tests.map(({ feature, test }) => explainTest(wording, feature, test))),
      );
      if (structures.includes('')) return say(message('{{name}} is any node', { name }));
      return say(
        message('{{name}} is a word where {{conditions}}', { name, conditions: wording.or(structures) }),
      );
    }
    case 'edge':
      return withLabel(
        wording,
        message('{{target}} depends on {{source}}', {
          target: clause.target.text,
          source: clause.source.text,
        }),
        clause.label,
      );
    case 'incoming':
      return withLabel(wording, message('{{name}} has a head', { name: clause.node.text }), clause.label);
    case 'outgoing':
      return withLabel(
        wording,
        message('{{name}} has a dependent', { name: clause.node.text }),
        clause.label,
      );
    case 'relation':
      return say(explainRelation(names, clause));
    case 'test':
      return explainTest(wording, explainTerm(wording, clause.term), clause.test);
    case 'compare': {
      const operator = { '=': '=', '<>': '≠', '<': '<', '<=': '≤', '>': '>', '>=': '≥' }[clause.operator];
      return `${explainTerm(wording, clause.left)} ${operator} ${explainTerm(wording, clause.right)}`;
    }
    case 'structure': {
      const claim = say(explainStructure(clause.structure));
      return clause.negate ? say(message('it is not so that {{claim}}', { claim })) : claim;
    }
  }
}

function withLabel(wording: Wording, edge: Message, label: LabelTest): string {
  const { say } = wording;
  const [only] = label;
  if (!only) return say(edge);
  if (only.feature === 'label' && only.test.kind === 'oneOf' && !only.test.negate) {
    return say(message('{{edge}} as {{labels}}', { edge: say(edge), labels: wording.or(only.test.values) }));
  }
  const subject = (part: string): string =>
    say(part === 'label' ? message('the relation') : message('part {{part}} of the relation', { part }));
  const conditions = wording.and(
    label.map(({ feature, test }) => explainTest(wording, subject(feature), test)),
  );
  return say(message('{{word}} where {{conditions}}', { word: say(edge), conditions }));
}

function explainTest(wording: Wording, subject: string, test: ValueTest): string {
  const { say } = wording;
  switch (test.kind) {
    case 'present':
      return say(message('{{subject}} has a value', { subject }));
    case 'absent':
      return say(message('{{subject}} has no value', { subject }));
    case 'oneOf':
      return wording.is(subject, test.values, test.negate);
    case 'pattern': {
      const slots = { subject, pattern: test.pattern.source };
      return say(
        test.negate
          ? message('{{subject}} does not fit {{pattern}}', slots)
          : message('{{subject}} fits {{pattern}}', slots),
      );
    }
  }
}

function explainTerm({ say }: Wording, term: Term): string {
  switch (term.kind) {
    case 'number':
      return `${term.value}`;
    case 'meta':
      return say(message('the sentence’s {{key}}', { key: term.key }));
    case 'feature':
      return say(
        message('the {{feature}} of {{name}}', { feature: term.features.join('/'), name: term.owner.text }),
      );
    case 'length':
      return say(
        message('the distance between {{from}} and {{to}}', { from: term.from.text, to: term.to.text }),
      );
    case 'delta':
      return say(
        message('the position of {{to}} less that of {{from}}', { from: term.from.text, to: term.to.text }),
      );
  }
}

function explainRelation(names: Names, { operator, left, right }: RelationClause): Message {
  const slots = { left: left.text, right: right.text };
  switch (operator) {
    case '<':
      return message('{{left}} comes just before {{right}}', slots);
    case '<<':
      return names.get(right.text) === 'edge'
        ? message('{{left}} lies under {{right}}', slots)
        : message('{{left}} comes before {{right}}', slots);
    case '->>':
      return message('{{left}} dominates {{right}}', slots);
    case '><':
      return message('{{left}} crosses {{right}}', slots);
    case '<>':
      return message('{{left}} and {{right}} do not overlap', slots);
  }
}

function explainStructure(structure: Structure): Message {
  return {
    cyclic: message('the sentence has a cycle'),
    forest: message('the sentence is a forest'),
    tree: message('the sentence is a tree'),
    projective: message('the sentence is projective'),
  }[structure];
}
