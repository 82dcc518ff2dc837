import { Emitter, UserError } from '#core/common';
import { countLineEnds } from '#core/conllu';
import type { Edit } from '#core/edits';
import { sentencesOf, type TreebankMerge } from '#core/merge';
import type { JournalEntry, Step } from '#main/store/journal.js';
import type { Store } from '#main/store/store.js';
import type { Documents } from '../documents/documents.js';
import type { OpenDocument } from '../documents/open-document.js';

/** A step that has been taken, with the sentence's position at that moment. */
export interface Change extends Step {
  readonly index: number;
}

/** A new text for a sentence, provided that it still has the old. Null deletes it, or brings it back. */
export type Replacement = Omit<Step, 'documentId'>;

export interface Replay {
  readonly label: string;
  readonly changes: readonly Change[];
}

type Take = (replacement: Replacement) => void;

/** Refuses an edit that was made for another text than the sentence now has. */
export function expectText(text: string | null | undefined, expected: string | null): void {
  if (text !== expected) throw new UserError('The sentence has changed in the meantime. Nothing was edited.');
}

/** How many sentences an edit inserts one after the other, from this step on. */
function countInsertions(edit: Edit, step: number): number {
  const start = edit[step]?.index ?? 0;
  let count = 0;
  while (edit[step + count]?.before === null && edit[step + count]?.index === start + count) count++;
  return count;
}

/** The one path of every change: all or nothing, in SQLite before it returns, and one step of undo. */
export class Editor extends Emitter<{ edited: readonly Change[] }> {
  constructor(
    private readonly store: Store,
    private readonly documents: Documents,
  ) {
    super();
  }

  /** Makes an edit that names its sentences by position, and may insert new ones. */
  apply(label: string, document: OpenDocument, edit: Edit): readonly Change[] {
    return this.#record(label, (take) => {
      let reserved: number[] = [];
      edit.forEach(({ index, before, after }, step) => {
        if (before === null && reserved.length === 0 && index <= document.length) {
          const run = Array.from<undefined>({ length: countInsertions(edit, step) });
          reserved = this.store.sentences.place(document.id, document.keyAt(index - 1), run).reverse();
        }
        take({ key: (before === null ? reserved.pop() : document.keyAt(index)) ?? -1, before, after });
      });
    });
  }

  /** Changes sentences by key, in any of the open documents. */
  replace(label: string, replacements: readonly Replacement[]): readonly Change[] {
    return this.#record(label, (take) => replacements.forEach(take));
  }

  /**
   * Takes in a merge whose `ours` is the document as it stands, as one step of undo. Its conflicts wait in the
   * document until they are settled. The two sides must have the document's columns and order.
   */
  merge(label: string, document: OpenDocument, { sentences }: TreebankMerge): readonly Change[] {
    const ourKeys = [...document.order.keys];
    const changes = this.#record(label, (take) => {
      let previousKey: number | undefined;
      for (const { text, outcomes, positions, versions } of sentences) {
        let keys = positions.ours.map((index) => ourKeys[index] ?? -1);
        if (text !== versions.ours) {
          const texts = sentencesOf(text);
          const spare = Array.from<undefined>({ length: texts.length - keys.length });
          keys = keys.concat(this.store.sentences.place(document.id, keys.at(-1) ?? previousKey, spare));
          keys.forEach((key, at) =>
            take({ key, before: this.store.sentences.find(key)?.text ?? null, after: texts[at] ?? null }),
          );
        }
        if (outcomes) keys = document.conflicts.record('import', outcomes, keys, previousKey);
        previousKey = keys.at(-1) ?? previousKey;
      }
    });
    this.documents.emit('updated', document);
    return changes;
  }

  undo(): Replay {
    const entry = this.store.journal.nextUndo();
    if (!entry) throw new UserError('There is nothing to undo.');
    const steps = this.store.journal.steps(entry.id).reverse();
    const inverse = steps.map((step) => ({ ...step, before: step.after, after: step.before }));
    return this.#replay(entry, inverse, 'undone');
  }

  redo(): Replay {
    const entry = this.store.journal.nextRedo();
    if (!entry) throw new UserError('There is nothing to redo.');
    return this.#replay(entry, this.store.journal.steps(entry.id), 'done');
  }

  #replay({ id, label }: JournalEntry, steps: readonly Step[], state: 'done' | 'undone'): Replay {
    // An edit of several files is taken back in all of them, so those that were closed are opened.
    for (const { documentId } of steps)
      if (!this.documents.find(documentId)) this.documents.reopen(documentId);
    try {
      const changes = this.#commit(
        (take) => steps.forEach(take),
        () => this.store.journal.setState(id, state),
      );
      return { label, changes };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.store.journal.setState(id, 'retired');
      throw new UserError('"{{label}}" was passed over, as its sentence has since changed on disk.', {
        label,
      });
    }
  }

  #record(label: string, work: (take: Take) => void): readonly Change[] {
    const afresh = (take: Take): void =>
      work((replacement) => {
        const { key, before, after } = replacement;
        if (before !== after && this.store.conflicts.of(key).length > 0)
          this.documents.holderOf(key).conflicts.forgetSettled(key);
        take(replacement);
      });
    return this.#commit(afresh, (changes) => {
      if (changes.length > 0) this.store.journal.add(label, changes);
    });
  }

  #commit(work: (take: Take) => void, writeJournal: (changes: readonly Change[]) => void): readonly Change[] {
    const changes: Change[] = [];
    const revisions = new Map<OpenDocument, number>();
    try {
      this.store.transaction(() => {
        work((replacement) => {
          if (replacement.before !== replacement.after) changes.push(this.#take(replacement, revisions));
        });
        writeJournal(changes);
      });
    } catch (error) {
      for (const document of revisions.keys()) document.order = document.readOrder();
      throw error;
    }
    if (changes.length > 0) this.emit('edited', changes);
    return changes;
  }

  #take({ key, before, after }: Replacement, revisions: Map<OpenDocument, number>): Change {
    const record = this.store.sentences.find(key);
    expectText(record?.text, before);
    const document = this.documents.get(record?.documentId ?? -1);
    const revision = revisions.get(document) ?? this.store.documents.nextRevision(document.id);
    revisions.set(document, revision);

    const index = document.placeOf(key);
    this.store.sentences.setText(key, after, revision);
    this.store.unsaved.noteChange(key, before);
    document.conflicts.follow(key);
    if (after === null) document.order.remove(index);
    else if (before === null) document.order.insert(index, key, countLineEnds(after));
    else document.order.resize(index, countLineEnds(after));
    return { documentId: document.id, key, index, before, after };
  }
}
