import { type Message, type Refusal, refuse } from '#core/common';
import { Treebank } from '#core/conllu';
import {
  applyEdit,
  type Cursor,
  type Edit,
  findToken,
  invertEdit,
  orRefusal,
  type SentenceTexts,
} from '#core/edits';
import { markFinder } from '#core/layers';
import type { ProjectLayers } from '#core/model';
import { currentSentence } from './boundaries.js';
import { type Command, isEditCommand, type SessionCommand } from './command.js';
import { Draft } from './draft.js';
import { parseCommands } from './parse.js';
import { planEdit } from './plan.js';

export type RunResult =
  /** `warnings` tell of the layers that the commands could not keep right. */
  | { ok: true; treebank: Treebank; edit: Edit; cursor: Cursor; warnings: readonly Message[] }
  /** `command` is the one that was refused; there is none when the text could not be read. */
  | (Refusal & { command?: Command });

interface Step {
  readonly edit: Edit;
  readonly before: Cursor;
  readonly after: Cursor;
  readonly warnings: readonly Message[];
}

export function textsOf(treebank: Treebank, projectLayers?: ProjectLayers): SentenceTexts {
  return {
    projectLayers,
    columns: treebank.columns,
    length: treebank.length,
    textAt: (index) => treebank.texts[index],
    findMarked: markFinder(treebank.texts),
    hasSentenceId: (id) => treebank.indexOf(id) >= 0,
  };
}

/**
 * The treebank after some commands, all or none, starting by default at its first sentence.
 * `undo` and `redo` reach the commands of this call, and `save` does nothing. `layers` are those of espalier.json.
 */
export function runCommands(
  treebank: Treebank,
  commands: string | readonly Command[],
  { index = 0, selection = null, layers }: Partial<Cursor> & { layers?: ProjectLayers } = {},
): RunResult {
  const parsed = typeof commands === 'string' ? parseCommands(commands) : { ok: true as const, commands };
  if (!parsed.ok) return parsed;
  const session = new Session(new Draft(textsOf(treebank, layers)), { index, selection });
  for (const command of parsed.commands) {
    const result = session.run(command);
    if (!result.ok) return { ...result, command };
  }
  const { edit } = session.draft;
  const edited = new Treebank(applyEdit(treebank.texts, edit), treebank.header);
  return { ok: true, treebank: edited, edit, cursor: session.cursor, warnings: session.warnings };
}

class Session {
  readonly #done: Step[] = [];
  #undone: Step[] = [];

  constructor(
    readonly draft: Draft,
    public cursor: Cursor,
  ) {}

  /** Those of the edits that have not been undone, each told once. */
  get warnings(): Message[] {
    const all = this.#done.flatMap(({ warnings }) => warnings);
    return [...new Map(all.map((warning) => [warning.text, warning])).values()];
  }

  run(command: Command): { ok: true } | Refusal {
    if (!isEditCommand(command)) return this.#navigate(command);
    const plan = planEdit(this.draft, this.cursor, [command]);
    if (!plan.ok) return plan;
    if (plan.edit.length > 0) {
      this.#done.push({ edit: plan.edit, before: this.cursor, after: plan.cursor, warnings: plan.warnings });
      this.#undone = [];
    }
    return this.#apply(plan.edit, plan.cursor);
  }

  #navigate(command: SessionCommand): { ok: true } | Refusal {
    switch (command.kind) {
      case 'select':
        return orRefusal(() => {
          const { id } = findToken(currentSentence(this.draft, this.cursor), command.word);
          return this.#apply([], { ...this.cursor, selection: id });
        });
      case 'next':
        return this.#move(1) ?? refuse('This is the last sentence.');
      case 'previous':
        return this.#move(-1) ?? refuse('This is the first sentence.');
      case 'undo': {
        const step = this.#done.pop();
        if (!step) return refuse('There is nothing to undo.');
        this.#undone.push(step);
        return this.#apply(invertEdit(step.edit), step.before);
      }
      case 'redo': {
        const step = this.#undone.pop();
        if (!step) return refuse('There is nothing to redo.');
        this.#done.push(step);
        return this.#apply(step.edit, step.after);
      }
      case 'save':
        return { ok: true };
    }
  }

  #move(offset: number): { ok: true } | undefined {
    const index = this.cursor.index + offset;
    return index >= 0 && index < this.draft.length ? this.#apply([], { index, selection: null }) : undefined;
  }

  #apply(edit: Edit, cursor: Cursor): { ok: true } {
    for (const change of edit) this.draft.add(change);
    this.cursor = cursor;
    return { ok: true };
  }
}
