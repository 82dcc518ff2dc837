import type { TextEncoding } from '#main/files/text-file.js';
import type { Connection } from './connection.js';

/** What ties a document to its file. */
export interface FileLink {
  /** Null until a new treebank is first saved. */
  readonly path: string | null;
  readonly name: string;
  readonly format: string;
  readonly encoding: TextEncoding;
  readonly header: string;
  readonly diskStamp: string | null;
  /** False until the whole file has been read. */
  readonly isComplete: boolean;
  /** True while the file has git's conflict markers. The saved texts are then what those merge to. */
  readonly hasMarkers?: boolean;
}

export interface RecentDocument {
  readonly id: number;
  readonly name: string;
  readonly path: string | null;
  readonly unsavedCount: number;
}

type LinkRow = Omit<FileLink, 'encoding' | 'isComplete' | 'hasMarkers'> & {
  encoding: string;
  isComplete: number;
  hasMarkers: number;
};

function toRow(link: FileLink): LinkRow {
  return {
    ...link,
    encoding: JSON.stringify(link.encoding),
    isComplete: Number(link.isComplete),
    hasMarkers: Number(link.hasMarkers ?? false),
  };
}

export class DocumentTable {
  constructor(private readonly sql: Connection) {}

  add(link: FileLink): number {
    return this.sql.run(
      `INSERT INTO documents (path, name, format, encoding, header, disk_stamp, is_complete, is_open, opened_ms)
       VALUES (:path, :name, :format, :encoding, :header, :diskStamp, :isComplete, 0, 0)`,
      toRow(link),
    );
  }

  link(id: number): FileLink | undefined {
    const row = this.sql.row<LinkRow>(
      `SELECT path, name, format, encoding, header, disk_stamp AS diskStamp, is_complete AS isComplete,
         has_markers AS hasMarkers
       FROM documents WHERE id = ?`,
      id,
    );
    return (
      row && {
        ...row,
        encoding: JSON.parse(row.encoding) as TextEncoding,
        isComplete: row.isComplete > 0,
        hasMarkers: row.hasMarkers > 0,
      }
    );
  }

  /** Another document that had the same path keeps its sentences and notes, as a treebank with no file. */
  setLink(id: number, link: FileLink): void {
    this.sql.run(
      'UPDATE documents SET path = NULL, disk_stamp = NULL WHERE path = ? AND id <> ?',
      link.path,
      id,
    );
    this.sql.run(
      `UPDATE documents SET path = :path, name = :name, format = :format, encoding = :encoding, header = :header,
         disk_stamp = :diskStamp, is_complete = :isComplete, has_markers = :hasMarkers WHERE id = :id`,
      { ...toRow(link), id },
    );
  }

  idOf(path: string): number | undefined {
    return this.sql.value('SELECT id FROM documents WHERE path = ?', path);
  }

  setOpen(id: number, isOpen: boolean): void {
    this.sql.run(
      'UPDATE documents SET is_open = ?, opened_ms = ? WHERE id = ?',
      Number(isOpen),
      Date.now(),
      id,
    );
  }

  /** The documents that were open last time, the one last looked at first. */
  openIds(): number[] {
    return this.sql.column('SELECT id FROM documents WHERE is_open ORDER BY opened_ms DESC, id');
  }

  /** Closed documents, latest first. One with unsaved edits is listed however old it is. */
  recent(limit: number): RecentDocument[] {
    return this.sql
      .rows<RecentDocument>(
        `SELECT id, name, path, (SELECT count(*) FROM unsaved WHERE document_id = id) AS unsavedCount
         FROM documents WHERE NOT is_open ORDER BY opened_ms DESC, id DESC`,
      )
      .filter((document, place) => place < limit || document.unsavedCount > 0);
  }

  cursorKey(id: number): number | null {
    return this.sql.value<number | null>('SELECT cursor_key FROM documents WHERE id = ?', id) ?? null;
  }

  setCursorKey(id: number, key: number): void {
    this.sql.run('UPDATE documents SET cursor_key = ?, opened_ms = ? WHERE id = ?', key, Date.now(), id);
  }

  revision(id: number): number {
    return this.sql.value('SELECT revision FROM documents WHERE id = ?', id) ?? 0;
  }

  nextRevision(id: number): number {
    return (
      this.sql.value('UPDATE documents SET revision = revision + 1 WHERE id = ? RETURNING revision', id) ?? 0
    );
  }

  remove(id: number): void {
    this.sql.run('DELETE FROM edits WHERE id IN (SELECT edit_id FROM edit_steps WHERE document_id = ?)', id);
    this.sql.run('DELETE FROM documents WHERE id = ?', id);
  }
}
