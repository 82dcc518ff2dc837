import { type Expansion, NOTHING, type Rule, type Weighted } from './expansion.js';

const EMPTY = '<NULL>';
const PLAIN_WORD = /^[\p{L}\p{M}\p{N}'._-]+$/u;
/** A decoder holds weights as 32-bit floats. */
const LEAST_WEIGHT = 1e-36;

/**
 * The JSGF of a rule and of those that it uses, without its tags and without what can only be typed.
 * JSGF has nothing for any word: what needs one is left out.
 */
export function writeJsgf<Tag>(top: Rule<Tag>): string {
  const writer = new JsgfWriter<Tag>();
  writer.write(top);
  return ['#JSGF V1.0 UTF-8;', 'grammar espalier;', ...writer.definitions, ''].join('\n');
}

class JsgfWriter<Tag> {
  readonly definitions: string[] = [];
  readonly #references = new Map<Expansion<Tag>, string | undefined>();
  readonly #names = new Set<string>();

  /** A series of JSGF items; undefined when the expansion cannot be said. */
  write(expansion: Expansion<Tag>): string | undefined {
    switch (expansion.kind) {
      case 'word':
        if (expansion.isTypedOnly) return undefined;
        return PLAIN_WORD.test(expansion.text) ? expansion.text : JSON.stringify(expansion.text);
      case 'any':
        return undefined;
      case 'tagged':
        return this.write(expansion.body);
      case 'sequence':
        return this.#sequence(expansion.parts);
      case 'choice':
        return this.#choice(expansion.options.map((option) => this.#option(option)));
      case 'rule':
        return this.#define(expansion, expansion.name, () => this.write(expansion.body));
      case 'repeat':
        // SoundSwallower builds the body of `+` twice, and that of a rule that ends in itself once.
        return this.#define(expansion, 'more', (self) => {
          const body = this.write(expansion.body);
          return body && `${body} ${this.#choice([[self, expansion.weight], this.#option([NOTHING, 1])])}`;
        });
    }
  }

  #sequence(parts: readonly Expansion<Tag>[]): string | undefined {
    const items = parts.map((part) => this.write(part));
    return items.includes(undefined) ? undefined : items.filter((item) => item !== EMPTY).join(' ') || EMPTY;
  }

  #option([expansion, weight]: Weighted<Tag>): [string | undefined, number] {
    return [this.write(expansion), weight];
  }

  #choice(options: [text: string | undefined, weight: number][]): string | undefined {
    const said = options.filter(([text]) => text !== undefined);
    if (said.length < 2) return said[0]?.[0];
    const most = said.reduce((largest, [, weight]) => Math.max(largest, weight), 0);
    if (said.some(([, weight]) => weight < most)) {
      const share = (weight: number): number => Number(Math.max(weight / most, LEAST_WEIGHT).toPrecision(3));
      return `(${said.map(([text, weight]) => `/${share(weight)}/ ${text}`).join(' | ')})`;
    }
    const texts = said.map(([text]) => text).filter((text) => text !== EMPTY);
    if (texts.length === 0) return EMPTY;
    return texts.length < said.length ? `[${texts.join(' | ')}]` : `(${texts.join(' | ')})`;
  }

  #define(
    source: Expansion<Tag>,
    wanted: string,
    writeBody: (self: string) => string | undefined,
  ): string | undefined {
    if (this.#references.has(source)) return this.#references.get(source);
    const stem = wanted.replace(/\W/g, '_');
    const self = this.#names.has(`<${stem}>`) ? `<${stem}_${this.#names.size}>` : `<${stem}>`;
    this.#names.add(self);
    const body = writeBody(self);
    const scope = source.kind === 'rule' && source.isPublic ? 'public ' : '';
    if (body !== undefined) this.definitions.push(`${scope}${self} = ${body};`);
    this.#references.set(source, body && self);
    return body && self;
  }
}
