import { type Command, formatCommands } from '#core/commands';
import { UserError } from '#core/common';
import type { Order, Request } from '#core/features/voice';
import { startSearch } from '#renderer/features/search/index.js';
import { findAction, isEnabled } from '#renderer/shell/actions.js';
import { t } from '#renderer/shell/i18n.js';
import { runOrThrow } from '#renderer/shell/run.js';
import { currentDocument, goToIndex, useWorkspace } from '#renderer/shell/workspace.js';
import { useVoice } from './state.js';

const ACTION_IDS: Readonly<Partial<Record<Request['name'], string>>> = {
  'next hit': 'search.next',
  'previous hit': 'search.previous',
  'next mention': 'layers.next',
  'previous mention': 'layers.previous',
  'accept suggestion': 'suggestions.acceptWord',
  'accept all suggestions': 'suggestions.acceptSentence',
  help: 'voice.help',
  'stop listening': 'voice.stop',
};

async function act(id: string): Promise<void> {
  const action = findAction(id);
  if (!action || !isEnabled(action)) {
    throw new UserError('“{{action}}” cannot be done just now.', { action: action ? t(action.title) : id });
  }
  // An action may wait for the user, who must be heard meanwhile.
  await Promise.race([action.run(), new Promise((resolve) => setTimeout(resolve, 2000))]);
}

async function goToSentence(number: number): Promise<void> {
  const document = currentDocument(useWorkspace.getState());
  if (!document || !(number >= 1 && number <= document.sentenceCount)) {
    throw new UserError('There is no sentence {{number}}.', { number });
  }
  await goToIndex(document.id, number - 1);
}

async function request({ name, argument }: Request): Promise<void> {
  if (name === 'search') await startSearch(argument);
  else if (name === 'go to sentence') await goToSentence(Number(argument));
  else if (name === 'sleep' || name === 'wake') useVoice.setState({ isAsleep: name === 'sleep' });
  else await act(ACTION_IDS[name] ?? argument);
}

/** Carries out orders, of which consecutive edits are one step of undo. A refusal is a `UserError`. */
export async function perform(orders: readonly Order[]): Promise<void> {
  const commands: Command[] = [];
  for (const order of orders) {
    if (order.kind !== 'request') {
      commands.push(order);
      continue;
    }
    await runOrThrow(formatCommands(commands.splice(0)));
    await request(order);
  }
  await runOrThrow(formatCommands(commands));
}
