import { type Message, message } from '#core/common';
import type { Table } from '../entry.js';
import type { Report } from '../finding.js';

const SENTENCE_ID = /^#\s*sent_id\s*=\s*(\S+)$/;
const PARALLEL_ID =
  /^#\s*parallel_id\s*=\s*([a-z]+\/[-\da-z]+(?:\/(?=.)(?:alt[1-9]\d*)?(?:part[1-9]\d*)?)?)$/;
const TEXT = /^#\s*text\s*=\s*(.*)$/s;
/** As in UD's validator, a boundary that carries `id = …` is not looked at. */
const BOUNDARY = /^#\s*(newdoc|newpar)(?:\s+\S+)?$/;

export interface Metadata {
  /** Each is undefined unless the sentence has exactly one, well formed. */
  readonly id: string | undefined;
  readonly parallelId: string | undefined;
  readonly text: string | undefined;
  readonly opensParagraph: boolean;
}

/** A single slash in an id is for treebanks that hold several languages. */
export function checkMetadata(table: Table, isOneLanguage: boolean, report: Report): Metadata {
  const boundaries = valuesOf(table, BOUNDARY);
  for (const key of ['newdoc', 'newpar'] as const) {
    if (boundaries.indexOf(key) < boundaries.lastIndexOf(key))
      report(`multiple-${key}`, table.start, repeated(key));
  }
  return {
    id: copyOf(checkSentenceId(table, isOneLanguage, report)),
    parallelId: copyOf(checkParallelId(table, report)),
    text: checkTextComment(table, report),
    opensParagraph: boundaries.length > 0,
  };
}

/** Ids are remembered, and a slice of a string would keep all that it was cut from in memory. */
function copyOf(id: string | undefined): string | undefined {
  return id && ` ${id}`.slice(1);
}

function valuesOf({ comments }: Table, pattern: RegExp): string[] {
  return comments.flatMap((comment) => pattern.exec(comment)?.[1] ?? []);
}

function malformed({ comments }: Table, key: string, pattern: RegExp): string[] {
  return comments.filter(
    (comment) => comment.startsWith(key, comment.startsWith('# ') ? 2 : 1) && !pattern.test(comment),
  );
}

function repeated(key: string): Message {
  return message('The sentence has more than one "# {{key}}". Keep one.', { key });
}

function checkSentenceId(table: Table, isOneLanguage: boolean, report: Report): string | undefined {
  for (const comment of malformed(table, 'sent_id', SENTENCE_ID)) {
    const text = message('Write "{{comment}}" as "# sent_id = …", with no space in or after the id.', {
      comment,
    });
    report('invalid-sent-id', table.start, text);
  }
  const [id, second] = valuesOf(table, SENTENCE_ID);
  if (id === undefined) report('missing-sent-id', table.start, message('Give the sentence a "# sent_id".'));
  if (second !== undefined) report('multiple-sent-id', table.start, repeated('sent_id'));
  if (id === undefined || second !== undefined) return undefined;
  if (id.split('/').length > (isOneLanguage ? 1 : 2)) {
    const text = message('Take the slash out of the id {{id}}: it is kept for parallel treebanks.', { id });
    report('slash-in-sent-id', table.start, text);
  }
  return id;
}

function checkParallelId(table: Table, report: Report): string | undefined {
  for (const comment of malformed(table, 'parallel_id', PARALLEL_ID)) {
    const text = message(
      'Write "{{comment}}" as "# parallel_id = corpus/sentence", in small letters and digits.',
      {
        comment,
      },
    );
    report('invalid-parallel-id', table.start, text);
  }
  const [id, second] = valuesOf(table, PARALLEL_ID);
  if (second === undefined) return id;
  report('multiple-parallel-id', table.start, repeated('parallel_id'));
  return undefined;
}

function checkTextComment(table: Table, report: Report): string | undefined {
  const { start } = table;
  const [text, second] = valuesOf(table, TEXT);
  if (text === undefined) report('missing-text', start, message('Give the sentence a "# text".'));
  if (second !== undefined) report('multiple-text', start, repeated('text'));
  if (text === undefined || second !== undefined) return undefined;
  if (text === '') report('empty-text', start, message('"# text" is empty. Write the sentence there.'));
  if (text !== text.trimEnd()) {
    report('text-trailing-whitespace', start, message('Remove the space at the end of "# text".'));
  }
  return text;
}
