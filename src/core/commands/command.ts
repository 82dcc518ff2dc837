import type { OnWord, SentenceCommand, Side } from '#core/edits';

/** A command that changes which sentences there are. */
type BoundaryCommand = Readonly<
  | (OnWord & { kind: 'split-sentence' })
  | { kind: 'join-sentence' | 'delete-sentence' }
  | { kind: 'add-sentence'; text: string; side?: Side }
>;

export type EditCommand = SentenceCommand | BoundaryCommand;

/** A command that moves through the treebank or its history. `next` and `previous` go by sentences. */
export type SessionCommand = Readonly<
  { kind: 'select'; word: string } | { kind: 'next' | 'previous' | 'undo' | 'redo' | 'save' }
>;

export type Command = EditCommand | SessionCommand;

const SESSION_KINDS: readonly string[] = ['select', 'next', 'previous', 'undo', 'redo', 'save'];

export function isEditCommand(command: Command): command is EditCommand {
  return !SESSION_KINDS.includes(command.kind);
}
