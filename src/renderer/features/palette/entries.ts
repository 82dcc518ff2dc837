import {
  type Command,
  continuationOf,
  type Expectation,
  formatCommands,
  isEditCommand,
  parseCommands,
  quote,
  quoteIfNeeded,
  usageOf,
} from '#core/commands';
import { readSpans, SPAN_KINDS } from '#core/layers';
import type { Sentence } from '#core/model';
import { type Choice, headsIn, idsOf, metadataKeys, valuesFor } from '#renderer/features/tree/index.js';
import { allActions, isEnabled, keysOf } from '#renderer/shell/actions.js';
import { t } from '#renderer/shell/i18n.js';
import { useWorkspace } from '#renderer/shell/workspace.js';

/** A line of the palette. It runs a command or an action, or else puts a longer text in the field. */
export interface Entry {
  readonly kind: 'run' | 'action' | 'complete';
  /** The command text, the action's id, or the field's new text. */
  readonly value: string;
  readonly label: string;
  readonly detail?: string;
  readonly chord?: string;
}

const MOST_ENTRIES = 150;
const COLUMN_OF_COMMAND: Readonly<Record<string, string>> = {
  feature: 'FEATS',
  misc: 'MISC',
  lemma: 'LEMMA',
  xpos: 'XPOS',
};
const USUAL_TYPES = new Map([
  ['mention', 'person place organization object event time abstract animal plant substance'],
  ['expression', 'VID LVC.full LVC.cause IRV VPC.full VPC.semi MVC IAV'],
  ['name', 'PER LOC ORG MISC'],
]);

/** What the palette offers for a text, the likeliest first. */
export async function entriesFor(text: string, recent: readonly string[]): Promise<Entry[]> {
  const { documentId } = useWorkspace.getState();
  if (documentId === null) return actionsFor(text);
  const { completions, isUnfinished } = await completionsFor(text);
  if (text.trim() === '') {
    const again = recent.map((value): Entry => ({
      kind: 'run',
      value,
      label: value,
      detail: t('palette:again'),
    }));
    return [...again, ...completions, ...actionsFor(text)];
  }
  const parsed = parseCommands(text);
  const run: Entry[] = parsed.ok
    ? [{ kind: 'run', value: text, label: formatCommands(parsed.commands), detail: wordsOf(parsed.commands) }]
    : [];
  const commands = isUnfinished ? [...completions, ...run] : [...run, ...completions];
  return [...commands, ...actionsFor(text)].slice(0, MOST_ENTRIES);
}

/** The forms of the words that a command names, against a slip in a number. */
function wordsOf([command, another]: readonly Command[]): string {
  const { sentence, selection } = useWorkspace.getState();

  if (!command || another || !isEditCommand(command)) return '';
  const { word, head }: { word?: string; head?: string; kind: string } = command;
  const takesWord = usageOf(command.kind).includes('[ID]');
  const ids = [word ?? (takesWord ? selection : undefined), head];
  const forms = ids.flatMap((id) => (id && sentence?.token(id)?.form) || []);
  // Isolates keep right-to-left forms from turning the arrow round.
  return forms.map((form) => `\u2068${form}\u2069`).join(' ← ');
}

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function actionsFor(text: string): Entry[] {
  const query = fold(text).trim();
  const entries = allActions().flatMap((action): Entry[] => {
    const label = t(action.title);
    const menu = action.menu && t(`window:menu.${action.menu[0]}`);
    const isFound = query.split(/\s+/).every((word) => fold(`${label} ${menu ?? ''}`).includes(word));
    if (!isFound || !isEnabled(action) || action.id === 'palette.open') return [];
    return [{ kind: 'action', value: action.id, label, detail: menu, chord: keysOf(action)[0] }];
  });
  const leads = ({ label }: Entry): number => Number(fold(label).startsWith(query));
  return entries.sort((a, b) => leads(b) - leads(a));
}

const isId = (part: Expectation['part']): boolean =>
  typeof part !== 'string' && (part.type === 'id' || part.type === 'head');

/** `isUnfinished` says that the last term is the beginning of a label, and no label itself. */
async function completionsFor(text: string): Promise<{ completions: Entry[]; isUnfinished: boolean }> {
  const { start, typed, expectations } = continuationOf(text);
  const wanted = fold(typed);
  // Where a value could stand instead, `lemma dog` must not be taken to name the word "dog".
  const takesForms = expectations.every(({ part }) => typeof part === 'string' || isId(part));
  const completions = new Map<string, Entry>();
  let [isExact, isLabel] = [false, false];
  for (const expectation of expectations) {
    const { part } = expectation;
    const type = typeof part === 'string' ? 'keyword' : part.type;

    for (const { value, detail, label = value } of await choicesFor(expectation)) {
      // A word may be named by its form, and a feature by its value.
      const names = [value, takesForms && isId(part) ? (detail ?? '') : value.slice(value.indexOf('=') + 1)];
      if (!names.some((name) => fold(name).startsWith(wanted))) continue;
      isExact ||= fold(value) === wanted;
      // The entity 1 may be meant although this sentence has only 12.
      isLabel ||= type !== 'text' && type !== 'entity';
      const term = type === 'keyword' ? value : type === 'text' ? quote(value) : quoteIfNeeded(value);
      completions.set(term, { kind: 'complete', value: `${text.slice(0, start)}${term} `, label, detail });
    }
  }
  const isUnfinished = typed !== '' && !typed.endsWith('=') && isLabel && !isExact;
  return { completions: [...completions.values()], isUnfinished };
}

async function choicesFor(expectation: Expectation): Promise<readonly (Choice & { label?: string })[]> {
  const { kind, part, isFirst } = expectation;
  const { sentence } = useWorkspace.getState();
  if (isFirst) {
    const usage = usageOf(kind);
    const name = /^\w+( sentence)?( after| before)?/.exec(usage)?.[0] ?? kind;
    return [{ value: name, label: usage, detail: t(`palette:command.${kind}`) }];
  }
  if (typeof part === 'string') return [{ value: part }];
  return sentence ? slotChoices(sentence, expectation, part.type) : [];
}

function slotChoices(
  sentence: Sentence,
  { kind, word, layer }: Expectation,
  type: Exclude<Expectation['part'], string>['type'],
): readonly Choice[] | Promise<readonly Choice[]> {
  const token = sentence.token(word ?? useWorkspace.getState().selection ?? '');
  switch (type) {
    case 'id':
      return idsOf(sentence.tokens);
    case 'head':
      return headsIn((kind === 'attach' ? sentence.words : sentence.nodes).filter((node) => node !== token));
    case 'number':
      return sentence.comments.map(({ text }, place) => ({ value: `${place + 1}`, detail: text }));
    case 'side':
      return [{ value: 'after' }, { value: 'before' }];
    case 'column':
      return sentence.columns.filter((column) => column !== 'ID').map((value) => ({ value }));
    case 'key':
      return metadataKeys(sentence);
    case 'layer':
      return SPAN_KINDS.map((value) => ({ value }));
    case 'label':
    case 'entity':
      return spanChoices(sentence, type, layer ?? 'mention', kind === 'refer');
    case 'relation':
      return valuesFor('DEPREL', sentence, token);
    case 'tag':
      return valuesFor('UPOS', sentence, token);
    case 'pair':
    case 'text':
      return token ? valuesFor(COLUMN_OF_COMMAND[kind] ?? '', sentence, token) : [];
  }
}

/** The types and the ids that the sentence has, then the usual types. */
function spanChoices(
  sentence: Sentence,
  type: 'label' | 'entity',
  layer: string,
  mayBeNew: boolean,
): Choice[] {
  const spans = readSpans(sentence).filter((span) => span.kind === layer || span.layer === layer);
  if (type === 'label') {
    const labels = [...spans.map(({ label }) => label), ...(USUAL_TYPES.get(layer)?.split(' ') ?? [])];
    return [...new Set(labels)].flatMap((value) => (value ? { value } : []));
  }
  const ids = spans.flatMap(({ id, nodes }) =>
    id ? { value: id, detail: nodes.map(({ form }) => form).join(' ') } : [],
  );
  return mayBeNew ? [...ids, { value: 'new' }] : ids;
}

/** How the command that is being typed is written. */
export function usageHint(text: string): string {
  const { expectations } = continuationOf(text);
  return [...new Set(expectations.flatMap(({ kind, isFirst }) => (isFirst ? [] : usageOf(kind))))].join(
    '   ·   ',
  );
}
