import type { Connection } from './connection.js';

/** A change to one sentence, named by its key. Null stands for a sentence that is absent. */
export interface Step {
  readonly documentId: number;
  readonly key: number;
  readonly before: string | null;
  readonly after: string | null;
}

export interface JournalEntry {
  readonly id: number;
  readonly label: string;
}

/** One edit as it touched one sentence. */
export interface HistoryEntry extends JournalEntry, Pick<Step, 'before' | 'after'> {
  readonly madeMs: number;
  readonly isUndone: boolean;
}

const TOUCHES_OPEN = `EXISTS (SELECT 1 FROM edit_steps JOIN documents ON documents.id = document_id
  WHERE edit_id = edits.id AND is_open)`;

/** Every edit, in order. A retired one is history only: the file has since changed under it. */
export class Journal {
  constructor(private readonly sql: Connection) {}

  /** Records a new edit, which ends the chance to redo what was undone in the open documents. */
  add(label: string, steps: readonly Step[]): void {
    this.sql.run(`DELETE FROM edits WHERE state = 'undone' AND ${TOUCHES_OPEN}`);
    const id = this.sql.run(
      `INSERT INTO edits (label, made_ms, state) VALUES (?, ?, 'done')`,
      label,
      Date.now(),
    );
    steps.forEach(({ documentId, key, before, after }, step) =>
      this.sql.run(
        'INSERT INTO edit_steps VALUES (?, ?, ?, ?, ?, ?)',
        id,
        step,
        documentId,
        key,
        before,
        after,
      ),
    );
  }

  nextUndo(): JournalEntry | undefined {
    return this.sql.row(
      `SELECT id, label FROM edits WHERE state = 'done' AND ${TOUCHES_OPEN} ORDER BY id DESC LIMIT 1`,
    );
  }

  nextRedo(): JournalEntry | undefined {
    return this.sql.row(
      `SELECT id, label FROM edits WHERE state = 'undone' AND ${TOUCHES_OPEN} ORDER BY id LIMIT 1`,
    );
  }

  setState(id: number, state: 'done' | 'undone' | 'retired'): void {
    this.sql.run('UPDATE edits SET state = ? WHERE id = ?', state, id);
  }

  /** Takes the edits of a sentence out of undo and redo. */
  retire(key: number): void {
    const touching = 'id IN (SELECT edit_id FROM edit_steps WHERE key = ?)';
    this.sql.run(`DELETE FROM edits WHERE ${touching} AND state = 'undone'`, key);
    this.sql.run(`UPDATE edits SET state = 'retired' WHERE ${touching}`, key);
  }

  /** Gives the steps of a sentence other texts, so that undo goes on working after a change from outside. */
  rewrite(key: number, change: (text: string | null) => string | null): void {
    const steps = this.sql.rows<Pick<Step, 'before' | 'after'> & { id: number }>(
      `SELECT edit_steps.rowid AS id, before, after FROM edit_steps JOIN edits ON edits.id = edit_id
       WHERE key = ? AND state <> 'retired'`,
      key,
    );
    const changed = steps.map(({ id, before, after }) => ({
      id,
      before: change(before),
      after: change(after),
    }));
    if (changed.some(({ before, after }) => before === after)) return this.retire(key);
    for (const step of changed)
      this.sql.run('UPDATE edit_steps SET before = :before, after = :after WHERE rowid = :id', step);
  }

  steps(id: number): Step[] {
    return this.sql.rows(
      'SELECT document_id AS documentId, key, before, after FROM edit_steps WHERE edit_id = ? ORDER BY step',
      id,
    );
  }

  /** Latest first. */
  history(key: number, limit: number): HistoryEntry[] {
    return this.sql
      .rows<Omit<HistoryEntry, 'isUndone'> & { state: string }>(
        `SELECT id, label, made_ms AS madeMs, state, before, after FROM edit_steps JOIN edits ON id = edit_id
         WHERE key = ? ORDER BY id DESC, step DESC LIMIT ?`,
        ...[key, limit],
      )
      .map(({ state, ...entry }) => ({ ...entry, isUndone: state === 'undone' }));
  }

  /** The sentences that were split from this one or joined with it, and itself if there are any. */
  relatives(key: number): number[] {
    return this.sql.column(
      `SELECT DISTINCT other.key FROM edit_steps own JOIN edit_steps other USING (edit_id) WHERE own.key = ?
       AND EXISTS (SELECT 1 FROM edit_steps WHERE edit_id = own.edit_id AND (before IS NULL OR after IS NULL))
       AND EXISTS (SELECT 1 FROM edit_steps WHERE edit_id = own.edit_id AND before <> after)`,
      key,
    );
  }
}
