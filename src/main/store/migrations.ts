/** The steps from an empty store to the current schema. Version N has run the first N; a released step never changes. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE documents (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    path        TEXT UNIQUE,        -- NULL until a new treebank is first saved
    name        TEXT NOT NULL,
    format      TEXT NOT NULL,
    encoding    TEXT NOT NULL,      -- JSON
    header      TEXT NOT NULL,
    disk_stamp  TEXT,               -- the state of the file that the saved texts are those of
    is_complete INTEGER NOT NULL,   -- 0 until the whole file has been read
    is_open     INTEGER NOT NULL,
    opened_ms   INTEGER NOT NULL,
    cursor_key  INTEGER,
    revision    INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  -- A deleted sentence keeps its row, and so its place, notes and history.
  CREATE TABLE sentences (
    key         INTEGER PRIMARY KEY AUTOINCREMENT,
    document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
    position    TEXT NOT NULL,      -- a fractional index: there is always room between two
    revision    INTEGER NOT NULL DEFAULT 0,
    line_count  INTEGER,            -- NULL when deleted
    sentence_id TEXT,
    origin      TEXT,               -- the sentence as its file has it, where that is not CoNLL-U
    text        TEXT                -- CoNLL-U; NULL when deleted
  ) STRICT;
  CREATE INDEX sentences_in_order ON sentences (document_id, position, line_count);
  CREATE INDEX sentences_by_id ON sentences (document_id, sentence_id);
  CREATE INDEX sentences_by_revision ON sentences (document_id, revision) WHERE revision > 0;

  -- One row for each sentence that differs from its file.
  CREATE TABLE unsaved (
    key         INTEGER PRIMARY KEY REFERENCES sentences ON DELETE CASCADE,
    document_id INTEGER NOT NULL,
    saved_text  TEXT,               -- NULL when the file lacks the sentence
    is_conflict INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX unsaved_by_document ON unsaved (document_id, is_conflict);

  CREATE TABLE edits (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    label   TEXT NOT NULL,
    made_ms INTEGER NOT NULL,
    state   TEXT NOT NULL CHECK (state IN ('done', 'undone', 'retired'))
  ) STRICT;
  CREATE INDEX edits_by_state ON edits (state, id);

  CREATE TABLE edit_steps (
    edit_id     INTEGER NOT NULL REFERENCES edits ON DELETE CASCADE,
    step        INTEGER NOT NULL,
    document_id INTEGER NOT NULL,
    key         INTEGER NOT NULL REFERENCES sentences ON DELETE CASCADE,
    before      TEXT,
    after       TEXT,
    PRIMARY KEY (edit_id, step)
  ) STRICT;
  CREATE INDEX edit_steps_by_sentence ON edit_steps (key);

  CREATE TABLE notes (
    key         INTEGER PRIMARY KEY REFERENCES sentences ON DELETE CASCADE,
    document_id INTEGER NOT NULL,
    status      TEXT CHECK (status IN ('todo', 'done', 'doubtful')),
    note        TEXT NOT NULL
  ) STRICT;
  CREATE INDEX notes_by_document ON notes (document_id, status);

  CREATE TABLE document_data (
    document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
    name        TEXT NOT NULL,
    value       ANY NOT NULL,
    PRIMARY KEY (document_id, name)
  ) STRICT;

  CREATE TABLE sentence_data (
    key   INTEGER NOT NULL REFERENCES sentences ON DELETE CASCADE,
    name  TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (key, name)
  ) STRICT;
  `,
  `
  -- The outcomes of a merge that failed in a sentence. A settled one stays for a while, so that undo brings it back.
  CREATE TABLE conflicts (
    key         INTEGER NOT NULL REFERENCES sentences ON DELETE CASCADE,
    source      TEXT NOT NULL,      -- where their version came from
    document_id INTEGER NOT NULL,
    passage     INTEGER NOT NULL,   -- the first of the sentences that are settled together
    ours        TEXT,
    theirs      TEXT,
    base        TEXT,
    is_open     INTEGER NOT NULL,
    PRIMARY KEY (key, source)
  ) STRICT;
  CREATE INDEX conflicts_by_document ON conflicts (document_id, is_open);
  CREATE INDEX conflicts_by_passage ON conflicts (passage);
  INSERT INTO conflicts
    SELECT key, 'disk', unsaved.document_id, key, text, saved_text, NULL, 1
    FROM unsaved JOIN sentences USING (key) WHERE is_conflict;

  DROP INDEX unsaved_by_document;
  ALTER TABLE unsaved DROP COLUMN is_conflict;
  CREATE INDEX unsaved_by_document ON unsaved (document_id);

  -- 1 while the file has git's conflict markers, and the saved texts are what those merge to
  ALTER TABLE documents ADD COLUMN has_markers INTEGER NOT NULL DEFAULT 0;
  `,
  `
  -- What an edit must find in other sentences: declarations, entities, and pointers to its words.
  CREATE TABLE marks (
    key         INTEGER NOT NULL REFERENCES sentences ON DELETE CASCADE,
    mark        TEXT NOT NULL,
    document_id INTEGER NOT NULL,
    position    TEXT NOT NULL,      -- that of the sentence
    PRIMARY KEY (key, mark)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX marks_in_order ON marks (document_id, mark, position);
  INSERT INTO marks
    SELECT sentences.key, found.value, document_id, position
    FROM sentences, json_each(marks_of(text)) found WHERE text IS NOT NULL;
  `,
];
