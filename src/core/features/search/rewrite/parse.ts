import { message } from '#core/common';
import { isField } from '../corpus/property.js';
import type { Scanner } from '../scanner.js';
import { readFeatureName } from '../tree/features.js';
import { checkName, type NameKind, namesOf } from '../tree/names.js';
import { grewScanner, isGrew, readBlock, readRequest } from '../tree/parse.js';
import {
  readLabel,
  readLabelFeature,
  readLabelTest,
  readName,
  readValue,
  TERM_START,
} from '../tree/parse-values.js';
import { type Expression, type Piece, type Rule, type RuleCommand, WHOLE_FIELDS } from './rule.js';

const UNSUPPORTED_COMMAND = /(?:add_node|del_node|append_feats|prepend_feats|unorder|insert)\b(?!\.)/y;

/** Whether a text is meant as a rule rather than as a query. */
export function isRule(source: string): boolean {
  const code = source.replace(/"(?:[^"\\]|\\.)*"|%.*/g, '');
  return isGrew(source) && /^\s*rule\b|(?:^|\})\s*commands\b/.test(code);
}

/** Reads `rule name { … }` any number of times, or the inside of one rule. It throws a `QueryError`. */
export function parseRules(source: string): Rule[] {
  const scanner = grewScanner(source);
  const rules: Rule[] = [];
  do {
    const other = scanner.take(/(?:strat|package|import|include)\b|#BEGIN/y);
    if (other) {
      const complaint = message(
        'Espalier does not support {{syntax}}. It applies each rule once to each of its hits, in the order written.',
        { syntax: other },
      );
      scanner.fail(complaint, scanner.since(scanner.at - other.length));
    }
    const name = scanner.take(/rule\b/y)
      ? scanner.need(/[\p{L}\p{N}_'-]+/uy, message('Expected a name such as X.'))
      : undefined;
    if (name && scanner.sees('('))
      scanner.fail(message('Espalier does not support {{syntax}}.', { syntax: '(lex from …)' }));
    if (name) scanner.expect('{');
    const request = readRequest(scanner);
    scanner.expect('commands');
    const reader = new CommandReader(scanner, new Map(namesOf(request.pattern)));
    rules.push({ name, request, commands: readBlock(scanner, () => reader.command()) });
    if (name) scanner.expect('}');
  } while (!scanner.isAtEnd);
  return rules;
}

class CommandReader {
  /** `add_edge` adds to the names as it is read. */
  constructor(
    private readonly scanner: Scanner,
    private readonly names: Map<string, NameKind>,
  ) {}

  command(): RuleCommand {
    const { scanner } = this;
    const start = scanner.skip();
    const syntax = scanner.take(UNSUPPORTED_COMMAND);
    if (syntax)
      scanner.fail(message('Espalier does not support {{syntax}}.', { syntax }), scanner.since(start));
    if (scanner.take(/del_feat\b/y)) return { kind: 'set', ...this.#settableFeature(), value: null };
    if (scanner.take(/add_edge\b/y)) return this.#addEdge();
    if (scanner.take(/del_edge\b/y)) return this.#deleteEdge();
    const shift = scanner.take(/shift(?:_in|_out)?\b(?!\.)/y);
    if (shift) return this.#shift(shift);
    if (!scanner.sees(TERM_START)) {
      scanner.fail(message('Expected a command such as X.upos = NOUN, del_feat, add_edge or del_edge.'));
    }
    const feature = this.#settableFeature();
    scanner.expect('=');
    const isLabel = this.names.get(feature.owner) === 'edge';
    return {
      kind: 'set',
      ...feature,
      value: scanner.list('+', () => this.#piece(isLabel ? readLabel : readValue)),
    };
  }

  #name(kind?: NameKind): string {
    const name = readName(this.scanner);
    checkName(this.scanner, this.names, name, kind);
    return name.text;
  }

  #feature(): { owner: string; feature: string } {
    const owner = this.#name();
    this.scanner.expect('.');
    return {
      owner,
      feature: (this.names.get(owner) === 'edge' ? readLabelFeature : readFeatureName)(this.scanner),
    };
  }

  #settableFeature(): { owner: string; feature: string } {
    const start = this.scanner.skip();
    const target = this.#feature();
    if (isField(target.feature) && !WHOLE_FIELDS.includes(target.feature)) {
      const complaint = message(
        'This column cannot be set whole. Set one feature, or name an edge and write e.label = obj.',
      );
      this.scanner.fail(complaint, this.scanner.since(start));
    }
    return target;
  }

  #piece(readText: (scanner: Scanner) => string): Piece {
    const value = this.scanner.sees(TERM_START) ? this.#feature() : readText(this.scanner);
    const slice = this.scanner.take(/\[\s*(?:-?\d+)?\s*:\s*(?:-?\d+)?\s*\]/y);
    if (!slice) return { value };
    const [start, end] = slice
      .slice(1, -1)
      .split(':')
      .map((bound) => (bound.trim() ? Number(bound) : undefined));
    return { value, slice: [start, end] };
  }

  #addEdge(): RuleCommand {
    const { scanner } = this;
    const name = scanner.sees(/[^\s:[]+\s*:/y) ? readName(scanner) : undefined;
    if (name && this.names.has(name.text))
      scanner.fail(message('The name {{name}} is already taken.', { name: name.text }), name);
    scanner.take(':');
    const source = this.#name('node');
    const label = name && scanner.take('->') ? [] : this.#newLabel();
    const target = this.#name('node');
    if (name) this.names.set(name.text, 'edge');
    return { kind: 'add-edge', name: name?.text, source, target, label };
  }

  #newLabel(): [string, Expression][] {
    const { scanner } = this;
    scanner.expect('-[');
    const label = scanner.list(',', (): [string, Expression] => {
      if (!scanner.sees(/\w+\s*=/y)) return ['label', [this.#piece(readLabel)]];
      const feature = readLabelFeature(scanner);
      scanner.expect('=');
      return [feature, [this.#piece(readLabel)]];
    });
    scanner.expect(']->');
    return label;
  }

  #deleteEdge(): RuleCommand {
    const { scanner } = this;
    if (!scanner.sees(/[^\s;}-]+\s*-/y)) {
      const name = this.#name('edge');
      return { kind: 'delete-named-edge', name };
    }
    const source = this.#name('node');
    scanner.expect('-[');
    const label = readLabel(scanner);
    scanner.expect(']->');
    return { kind: 'delete-edge', source, label, target: this.#name('node') };
  }

  #shift(keyword: string): RuleCommand {
    const { scanner } = this;
    const from = this.#name('node');
    const isSelective = scanner.take('=[') !== undefined;
    const label = isSelective ? readLabelTest(scanner) : [];
    scanner.expect(isSelective ? ']=>' : '==>');
    const ends =
      keyword === 'shift'
        ? (['source', 'target'] as const)
        : ([keyword === 'shift_in' ? 'target' : 'source'] as const);
    return { kind: 'shift', ends, from, label, to: this.#name('node') };
  }
}
