import { UserError } from '#core/common';
import { cellOf } from '#core/conllu';
import { keepingText, requireColumn, setFeature, setField, setMisc } from '#core/edits';
import { extraColumns, type Node, type Root, type Sentence, UNSET } from '#core/model';
import { layerTexts } from '../corpus/layer-items.js';
import type { Match } from '../find.js';
import { belongsInFeats } from '../tree/feature-names.js';
import { featureProperty, MISC_PREFIX } from '../tree/features.js';
import { acceptsLabel, labelFeature, labelFeatures, spellLabel } from '../tree/labels.js';
import { type DraftEdge, EdgeDraft, isEnhanced } from './edge-draft.js';
import { type Expression, type Piece, type RuleCommand, WHOLE_FIELDS } from './rule.js';

/** Carries out a rule's commands on one match. After a `UserError` the sentence may be half changed. */
export function performCommands(
  match: Match,
  commands: readonly RuleCommand[],
  shiftsEnhanced: boolean,
): void {
  const run = new CommandRun(match, shiftsEnhanced);
  keepingText(match.sentence, () => commands.forEach((command) => run.perform(command)));
  run.draft.commit();
}

class CommandRun {
  readonly draft: EdgeDraft;
  readonly #sentence: Sentence;
  readonly #nodes: Match['nodes'];
  readonly #edges = new Map<string | undefined, DraftEdge | undefined>();

  constructor(
    { sentence, nodes, edges }: Match,
    private readonly shiftsEnhanced: boolean,
  ) {
    this.#sentence = sentence;
    this.#nodes = nodes;
    this.draft = new EdgeDraft(sentence);
    for (const { name, head, dependent, label } of edges) {
      if (name) this.#edges.set(name, this.draft.find({ source: head, target: dependent, label }));
    }
  }

  perform(command: RuleCommand): void {
    const { draft } = this;
    switch (command.kind) {
      case 'set': {
        const value = command.value && this.#evaluate(command.value);
        const edge = this.#edges.get(command.owner);
        if (edge) edge.label = withLabelFeature(edge.label, command.feature, value);
        else this.#setNodeFeature(this.#node(command.owner), command.feature, value);
        return;
      }
      case 'add-edge': {
        const label = command.label.reduce(
          (text, [feature, value]) => withLabelFeature(text, feature, this.#evaluate(value)),
          '',
        );
        const edge = { source: this.#node(command.source), target: this.#node(command.target), label };
        draft.edges.push(edge);
        if (command.name) this.#edges.set(command.name, edge);
        return;
      }
      case 'delete-edge':
        return draft.remove(
          draft.find({
            source: this.#node(command.source),
            target: this.#node(command.target),
            label: command.label,
          }),
        );
      case 'delete-named-edge':
        return draft.remove(this.#edges.get(command.name));
      case 'shift':
        return this.#shift(command);
    }
  }

  /** As in Grew, an edge between two nodes of the pattern stays where it is. */
  #shift({ ends, from, to, label }: RuleCommand & { kind: 'shift' }): void {
    const matched = new Set(this.#nodes.values());
    for (const edge of this.draft.edges.filter((one) => this.shiftsEnhanced || !isEnhanced(one))) {
      if ((matched.has(edge.source) && matched.has(edge.target)) || !acceptsLabel(label, edge.label))
        continue;
      for (const end of ends) if (edge[end] === this.#node(from)) edge[end] = this.#node(to);
    }
  }

  #node(name: string): Node | Root {
    return this.#nodes.get(name)!;
  }

  #evaluate(expression: Expression): string {
    return expression
      .map(({ value, slice = [] }) => [...this.#read(value)].slice(...slice).join(''))
      .join('');
  }

  #read(value: Piece['value']): string {
    if (typeof value === 'string') return value;
    const { owner, feature } = value;
    const edge = this.#edges.get(owner);
    const text = edge
      ? labelFeature(edge.label, feature)
      : nodeFeature(this.#sentence, this.#node(owner), feature);
    if (text === undefined)
      throw new UserError('{{feature}} has no value here.', { feature: `${owner}.${feature}` });
    return text;
  }

  /** A feature is set where the word has it; a new one goes to FEATS if UD has it there, else to its column or MISC. */
  #setNodeFeature(node: Node | Root, name: string, value: string | null): void {
    if (node.kind === 'root') throw new UserError('The anchor cannot be given a head or a feature.');
    if (WHOLE_FIELDS.includes(name)) return setField(this.#sentence, node, name, value ?? UNSET);
    const isMorphological = belongsInFeats(name) || node.feature(name) !== undefined;
    const isItem = isMorphological || node.miscValue(name) !== undefined;
    const column = extraColumns(this.#sentence.columns).find(
      (one) => one.toUpperCase() === name.toUpperCase(),
    );
    if (!isItem && (column || name.includes(':')))
      return setField(this.#sentence, node, column ?? name, value || UNSET);
    if (value !== null) requireColumn(this.#sentence, isMorphological ? 'FEATS' : 'MISC');
    if (isMorphological) setFeature(node, name, value || null);
    else setMisc(node, name.replace(MISC_PREFIX, ''), value || null);
  }
}

function nodeFeature(sentence: Sentence, node: Node | Root, name: string): string | undefined {
  if (node.kind === 'root') return undefined;
  for (const { field, read } of featureProperty(name).filter((source) => source.field !== 'token')) {
    const value = read(
      field === 'layer' ? (layerTexts(sentence).get(node) ?? UNSET) : cellOf(node, field.toUpperCase()),
    );
    if (value !== undefined) return value;
  }
  return undefined;
}

function withLabelFeature(label: string, feature: string, value: string | null): string {
  if (feature === 'label') return value ?? '';
  const features = labelFeatures(label);
  if (value) features.set(feature, value);
  else features.delete(feature);
  return spellLabel(features);
}
