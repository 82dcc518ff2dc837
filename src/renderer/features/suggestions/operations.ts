import { z } from 'zod';
import { type Command, formatCommands } from '#core/commands';
import { defineSetting } from '#core/common';
import { acceptingCommands, type Suggestion } from '#core/features/suggestions';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { t } from '#renderer/shell/i18n.js';
import { showPane } from '#renderer/shell/layout.js';
import { showStatus } from '#renderer/shell/notices.js';
import { run } from '#renderer/shell/run.js';
import { getSetting } from '#renderer/shell/settings.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { currentSuggestions, suggestionsApi, useSuggestions } from './current.js';

export const TRAIN_ON_ALL_OPEN = defineSetting('trainOnAllOpen', z.boolean(), false);

const MODEL_EXTENSIONS = ['model'];

/** Runs the commands that a choice among the current suggestions gives, as one step of undo. */
function accept(choose: (suggestions: readonly Suggestion[]) => Command[]): Promise<boolean> {
  return run(async () => {
    const commands = choose(await currentSuggestions());
    const isOff = useSuggestions.getState().source?.source === 'off';
    if (commands.length === 0)
      showStatus(isOff ? t('suggestions:offHint') : t('suggestions:nothingToAccept'));
    return formatCommands(commands);
  });
}

export function acceptSentence(): Promise<boolean> {
  return accept(acceptingCommands);
}

/** Accepts a word's suggestions, by default the selected word's or the first, and selects the next that has any. */
export function acceptWord(id?: string): Promise<boolean> {
  return accept((suggestions) => {
    const word = id ?? useWorkspace.getState().selection ?? suggestions[0]?.wordId;
    const own = suggestions.filter(({ wordId }) => wordId === word);
    const others = suggestions.filter(({ wordId }) => wordId !== word);
    const next = others.find(({ wordId }) => Number(wordId) > Number(word)) ?? others[0];
    return [...acceptingCommands(own), ...(next ? [{ kind: 'select', word: next.wordId } as const] : [])];
  });
}

export function acceptField(wordId: string, field: Suggestion['field']): Promise<boolean> {
  return accept((suggestions) =>
    acceptingCommands(suggestions.filter((one) => one.wordId === wordId && one.field === field)),
  );
}

/** An operation on the current document, for actions that are enabled only while there is one. */
function onDocument(work: (document: { id: number; name: string }) => Promise<void>): () => Promise<void> {
  return async () => {
    const document = currentDocument(useWorkspace.getState());
    if (document) await work(document);
  };
}

export const train = onDocument(async ({ id }) => {
  if (!(await suggestionsApi.train(id, getSetting(TRAIN_ON_ALL_OPEN)))) return;
  showStatus(t('suggestions:trained', { count: (await suggestionsApi.state(id)).model?.sentenceCount }));
});

export const findLikelyErrors = onDocument(async ({ id }) => {
  showPane('suggestions');
  if (await suggestionsApi.findLikelyErrors(id)) showStatus(t('suggestions:searched'));
});

export const importModel = onDocument(async ({ id }) => {
  const [path] = await choosePaths({
    kind: 'file',
    title: t('suggestions:import'),
    extensions: MODEL_EXTENSIONS,
  });
  if (path !== undefined) await suggestionsApi.importModel(id, path);
});

export const exportModel = onDocument(async ({ id, name }) => {
  const proposed = `${name.replace(/\.\w+$/, '')}.model`;
  const [path] = await choosePaths({
    kind: 'save',
    title: t('suggestions:export'),
    extensions: MODEL_EXTENSIONS,
    name: proposed,
  });
  if (path === undefined) return;
  await suggestionsApi.exportModel(id, path);
  showStatus(t('suggestions:exported', { path }));
});
