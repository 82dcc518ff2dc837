import {
  type Command,
  type EditCommand,
  formatCommands,
  isEditCommand,
  parseCommands,
  type SessionCommand,
} from '#core/commands';
import { UserError } from '#core/common';
import type { Outcome, SentenceView } from '#main/workbench/protocol.js';
import { api } from './api.js';
import { t } from './i18n.js';
import { showStatus, succeeds } from './notices.js';
import { saveDocument } from './saving.js';
import { currentDocument, inTurn, select, show, showEdit, useWorkspace } from './workspace.js';

/** A function is asked for the text when its turn comes, so that keys typed ahead meet the sentence they will act on. */
type CommandText = string | (() => string | Promise<string>);

/**
 * Runs text in the command language on the current sentence; consecutive edits are one step of undo.
 * It resolves to true once the edit is stored and shown, and to false after showing why it was refused.
 */
export function run(commandText: CommandText): Promise<boolean> {
  return succeeds(runOrThrow(commandText));
}

/** As `run`, for a caller that shows the reason itself: a refusal is a `UserError`. */
export function runOrThrow(commandText: CommandText): Promise<void> {
  return inTurn(async () => {
    const text = await textOf(commandText);
    if (text === '') return;
    const parsed = parseCommands(text);
    if (!parsed.ok) throw new UserError(parsed.reason.template, parsed.reason.values);
    await runCommands(parsed.commands);
  });
}

/** As `run`, on a sentence that may no longer be the current one: for text that was typed while it was. */
export function runOn(key: number, commandText: CommandText): Promise<boolean> {
  return succeeds(
    inTurn(async () => {
      const text = await textOf(commandText);
      if (text === '') return;
      const { view: shown } = useWorkspace.getState();
      const view = shown?.key === key ? shown : await api.sentences.byKey(key);
      if (view?.key !== key) throw new UserError('That sentence has been deleted.');
      const place = { documentId: view.documentId, key, text: view.text, selection: null };
      const outcome = await api.editing.run(place, text);
      if (view === shown) show(outcome.documentId, outcome.view);
    }),
  );
}

/** Replaces the whole CoNLL-U of a sentence, provided that it still has the text of `view`. */
export function replaceText(
  label: string,
  view: Pick<SentenceView, 'key' | 'text'>,
  text: string,
): Promise<boolean> {
  return succeeds(
    inTurn(async () => {
      const outcome = await api.editing.replaceText(label, view.key, view.text, text);
      if (useWorkspace.getState().view?.key === view.key) follow(outcome);
    }),
  );
}

function textOf(commandText: CommandText): string | Promise<string> {
  return typeof commandText === 'string' ? commandText : commandText();
}

function follow({ documentId, view, selection }: Outcome): void {
  show(documentId, view, selection);
}

async function runCommands(commands: readonly Command[]): Promise<void> {
  let edits: EditCommand[] = [];
  for (const command of commands) {
    if (isEditCommand(command)) {
      edits.push(command);
    } else {
      await runEdits(edits);
      edits = [];
      await runSessionCommand(command);
    }
  }
  await runEdits(edits);
}

async function runEdits(commands: readonly EditCommand[]): Promise<void> {
  if (commands.length === 0) return;
  const { documentId, view, selection } = useWorkspace.getState();
  if (documentId === null) throw new UserError('Open a treebank first.');
  const place = { documentId, key: view?.key ?? null, text: view?.text ?? null, selection };
  // A word that was clicked while the edit was on its way stays selected.
  await showEdit(api.editing.run(place, formatCommands(commands)), (outcome) =>
    follow(useWorkspace.getState().selection === selection ? outcome : { ...outcome, selection: undefined }),
  );
}

async function runSessionCommand(command: SessionCommand): Promise<void> {
  const state = useWorkspace.getState();
  const document = currentDocument(state);
  if (!document) throw new UserError('Open a treebank first.');
  switch (command.kind) {
    case 'select':
      if (!state.sentence?.token(command.word))
        throw new UserError('There is no word {{id}}.', { id: command.word });
      return select(command.word);
    case 'next':
    case 'previous': {
      const index = (state.view?.index ?? 0) + (command.kind === 'next' ? 1 : -1);
      if (index < 0) return showStatus(t('shell:firstSentence'));
      if (index >= document.sentenceCount) return showStatus(t('shell:lastSentence'));
      return show(document.id, await api.sentences.at(document.id, index));
    }
    case 'undo':
    case 'redo': {
      const outcome = await api.editing[command.kind]();
      follow(outcome);
      return showStatus(
        t(command.kind === 'undo' ? 'shell:undone' : 'shell:redone', { label: outcome.label }),
      );
    }
    case 'save':
      // Editing goes on while a large file is written.
      return void saveDocument(document);
  }
}
