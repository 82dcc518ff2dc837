/** What can be said, as a tree. `Tag` is the meaning that `matchWords` reports for a stretch of words. */
export type Expansion<Tag = never> =
  | { readonly kind: 'word'; readonly text: string; readonly isTypedOnly: boolean }
  | { readonly kind: 'any'; readonly isTypedOnly: boolean }
  | { readonly kind: 'sequence'; readonly parts: readonly Expansion<Tag>[] }
  | { readonly kind: 'choice'; readonly options: readonly Weighted<Tag>[] }
  | { readonly kind: 'repeat'; readonly body: Expansion<Tag>; readonly weight: number }
  | { readonly kind: 'tagged'; readonly body: Expansion<Tag>; readonly tag: Tag }
  | Rule<Tag>;

export interface Rule<Tag = never> {
  readonly kind: 'rule';
  readonly name: string;
  readonly isPublic: boolean;
  readonly body: Expansion<Tag>;
}

/** An alternative with a positive weight, which counts only in proportion to those of the others. */
export type Weighted<Tag = never> = readonly [expansion: Expansion<Tag>, weight: number];

export const NOTHING: Expansion = { kind: 'sequence', parts: [] };
/** Any one word. To a decoder it is a run of any sounds. */
export const ANY_WORD: Expansion = { kind: 'any', isTypedOnly: false };
export const ANY_TYPED_WORD: Expansion = { kind: 'any', isTypedOnly: true };

function wordsOf(text: string, isTypedOnly: boolean): Expansion {
  const parts = text.split(/\s+/).filter((part) => part !== '');
  return sequence(...parts.map((part): Expansion => ({ kind: 'word', text: part, isTypedOnly })));
}

/** These words, one after another. */
export function words(text: string): Expansion {
  return wordsOf(text, false);
}

/** Words such as `5` or `nsubj`, which are understood when typed and which no decoder listens for. */
export function typedWords(text: string): Expansion {
  return wordsOf(text, true);
}

export function sequence<Tag = never>(...parts: Expansion<Tag>[]): Expansion<Tag> {
  return parts.length === 1 && parts[0] ? parts[0] : { kind: 'sequence', parts };
}

/** With no options it cannot be said, nor can a sequence that holds it. */
export function weighted<Tag = never>(options: readonly Weighted<Tag>[]): Expansion<Tag> {
  return { kind: 'choice', options };
}

export function oneOf<Tag = never>(...options: Expansion<Tag>[]): Expansion<Tag> {
  return options.length === 1 && options[0] ? options[0] : weighted(options.map((option) => [option, 1]));
}

/** `weight` is that of saying it, against 1 for leaving it out. */
export function optional<Tag = never>(body: Expansion<Tag>, weight = 1): Expansion<Tag> {
  return weighted([
    [body, weight],
    [NOTHING, 1],
  ]);
}

/** Once or more. `weight` is that of going on, against 1 for stopping. */
export function repeat<Tag = never>(body: Expansion<Tag>, weight = 1): Expansion<Tag> {
  return { kind: 'repeat', body, weight };
}

export function tagged<Tag>(tag: Tag, body: Expansion<Tag>): Expansion<Tag> {
  return { kind: 'tagged', tag, body };
}

export function rule<Tag = never>(name: string, body: Expansion<Tag>): Rule<Tag> {
  return { kind: 'rule', name, isPublic: false, body };
}

/** A rule that may be a whole utterance. */
export function publicRule<Tag = never>(name: string, body: Expansion<Tag>): Rule<Tag> {
  return { kind: 'rule', name, isPublic: true, body };
}

/** No words, at this weight against 1 for an unhindered path. */
export function seldom(weight: number): Expansion {
  return weighted([
    [NOTHING, weight],
    [oneOf(), 1],
  ]);
}

/** The expansion with something in place of each `ANY_WORD`. */
export function withAnyWord<Tag>(expansion: Expansion<Tag>, filler: Expansion<Tag>): Expansion<Tag> {
  const fill = (part: Expansion<Tag>): Expansion<Tag> => withAnyWord(part, filler);
  switch (expansion.kind) {
    case 'word':
      return expansion;
    case 'any':
      return expansion.isTypedOnly ? expansion : filler;
    case 'sequence':
      return { ...expansion, parts: expansion.parts.map(fill) };
    case 'choice':
      return weighted(expansion.options.map(([option, weight]) => [fill(option), weight]));
    default:
      return { ...expansion, body: fill(expansion.body) };
  }
}
