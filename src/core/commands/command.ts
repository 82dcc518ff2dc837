import type { OnWord, SentenceCommand, Side } from '#core/edits';

/** A command that changes which sentences there are. */
type BoundaryCommand = Readonly<
  | (OnWord & { kind: 'split-sentence' })
  | { kind: 'join-sentence' | 'delete-sentence' }
  | { kind: 'add-sentence'; text: string; side?: Side }
>;

/**
 * A command on a mention, an expression or a name. `layer` is one of those words, or a layer's key. `words` are IDs and
 * ranges, by default the selection. `id` is that of an entity, or the number of an expression.
 */
export type SpanCommand = Readonly<
  { words?: readonly string[]; id?: string } & (
    | { kind: 'mark'; layer: string; label?: string }
    | { kind: 'unmark'; layer: string }
    | { kind: 'retype'; layer: string; label: string }
    | { kind: 'resize'; layer: string; extent: readonly string[] }
    // The entity `new` is one that has no mention yet.
    | { kind: 'refer'; entity: string }
  )
>;

export type EditCommand = SentenceCommand | BoundaryCommand | SpanCommand;

/** A command that moves through the treebank or its history. `next` and `previous` go by sentences. */
export type SessionCommand = Readonly<
  { kind: 'select'; word: string } | { kind: 'next' | 'previous' | 'undo' | 'redo' | 'save' }
>;

export type Command = EditCommand | SessionCommand;

const SESSION_KINDS: readonly string[] = ['select', 'next', 'previous', 'undo', 'redo', 'save'];

export function isEditCommand(command: Command): command is EditCommand {
  return !SESSION_KINDS.includes(command.kind);
}
