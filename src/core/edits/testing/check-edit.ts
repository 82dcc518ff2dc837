import { expect } from 'vitest';
import { formatCommands, parseCommands, runCommands } from '#core/commands';
import { readConllu, type Treebank, writeConllu } from '#core/conllu';
import { findFaults, type Sentence } from '#core/model';
import { applyEdit, invertEdit } from '../edit.js';
import { textAgrees } from '../text.js';

/** What keeps a sentence from being well-formed. Unattached words are unfinished work, and pass. */
function flawsOf(sentence: Sentence): string[] {
  const { words, nodes, multiwordTokens } = sentence;
  const order = (id: string) =>
    id.split('.').reduce((sum, part, place) => sum + Number(part) / 1000 ** place, 0);
  const flaws = {
    'several roots': words.filter(({ head }) => head?.id === '0').length > 1,
    'root that is no root': words.some(
      ({ head, deprel }) => head && (head.id === '0') !== (deprel === 'root'),
    ),
    'text that disagrees': sentence.meta('text') !== undefined && !textAgrees(sentence),
    'spacing inside a token': multiwordTokens.some((token) => token.words.some((word) => !word.spaceAfter)),
    'enhanced loop': nodes.some((node) => node.deps.some(({ head }) => head === node)),
    'unsorted DEPS': nodes.some(({ deps }) =>
      deps.some(({ head }, at) => at > 0 && order(head.id) < order(deps[at - 1].head.id)),
    ),
    'repeated DEPS': nodes.some(
      ({ deps }) => new Set(deps.map(({ head, deprel }) => head.id + deprel)).size < deps.length,
    ),
    'lost copy': nodes.some((node) => node.miscValue('CopyOf') && !sentence.token(node.miscValue('CopyOf'))),
  };
  return [
    ...findFaults(sentence).map(({ message }) => message.text),
    ...Object.keys(flaws).filter((name) => flaws[name]),
  ];
}

const isWellFormed = (treebank: Treebank) =>
  [...treebank].every((sentence) => flawsOf(sentence).length === 0);

/**
 * Runs commands on a file and returns the result, having proved what every edit owes: it can be stored, undone to the
 * byte and redone; the saved file opens as the same sentences; and what was well-formed still is.
 */
export function edited(before: string, commandText: string, index = 0): string {
  const treebank = readConllu(before);
  const parsed = parseCommands(commandText);
  const result = runCommands(treebank, commandText, { index });
  if (!parsed.ok || !result.ok) throw new Error(`${commandText}: ${result.reason.text}`);
  const after = writeConllu(result.treebank);

  expect(parseCommands(formatCommands(parsed.commands))).toEqual(parsed);
  const stored = JSON.parse(JSON.stringify(result.edit));
  const reopened = readConllu(after);
  expect(reopened.texts).toEqual(result.treebank.texts);
  expect(reopened.header + applyEdit(reopened.texts, invertEdit(stored)).join('')).toBe(before);
  expect(applyEdit(treebank.texts, stored)).toEqual(reopened.texts);
  if (isWellFormed(treebank)) expect([...reopened].flatMap(flawsOf), after).toEqual([]);
  return after;
}

export function checkEdit(before: string, commandText: string, after: string, index = 0) {
  expect(edited(before, commandText, index)).toBe(after);
}

/** Some columns of each token line after the commands, such as `1 dog 2:nsubj`, to compare what a test is about. */
export function columnsAfter(before: string, commandText: string, ...columns: string[]): string[] {
  const names = readConllu(before).columns;
  return edited(before, commandText)
    .split(/\r?\n/)
    .filter((line) => /^\d/.test(line))
    .map((line) => columns.map((column) => line.split('\t')[names.indexOf(column)]).join(' '));
}

export function commentsAfter(before: string, commandText: string, index = 0): string[][] {
  return [...readConllu(edited(before, commandText, index))].map(({ comments }) =>
    comments.map(({ text }) => text.slice(2)),
  );
}

export function checkRefusal(before: string, commandText: string, reason: RegExp) {
  expect(runCommands(readConllu(before), commandText)).toMatchObject({
    ok: false,
    reason: { text: expect.stringMatching(reason) },
  });
}
