import { message, type Notes, UserError } from '#core/common';
import { checkedLines } from '#core/conllu';
import type { Span } from '#core/edits';

export interface BratDocument {
  /** The name of the .ann file. */
  readonly name: string;
  /** The content of the .txt file. */
  readonly text: string;
  /** The content of the .ann file. */
  readonly annotations: string;
}

/** A span of the text. Offsets count code points. */
export interface Entity {
  readonly id: string;
  readonly line: number;
  readonly type: string;
  readonly start: number;
  /** That of the first fragment, until `joinFragments` has seen the text. */
  end: number;
  readonly fragments: readonly Span[];
  /** The span's text as the .ann file has it. */
  readonly text: string;
  /** The arcs that end here, in the order of the file. */
  readonly arcs: Arc[];
  readonly attributes: Detail[];
  readonly remarks: Detail[];
}

/** An attribute with its value, or a note with its text. */
export interface Detail {
  readonly line: number;
  readonly type: string;
  readonly text: string;
}

interface Arc {
  readonly line: number;
  readonly type: string;
  readonly head: Entity;
}

/** Where an import tells of what it could not place. */
export interface Report {
  readonly file: string;
  readonly notes: Notes;
  readonly dropped: Set<string>;
}

const ENTITY = /^(T\S*)\s+(\S+) (\d+ \d+(?:;\d+ \d+){0,1000})(?:\s(.*))?$/s;
const RELATION = /^R\S*\s+(\S+)\s+(\w+):(\S+)\s+(\w+):(\S+)$/;
const ATTRIBUTE = /^[AM]\S*\s+(\S+)\s+(\S+)(?:\s+(\S+))?$/;
const REMARK = /^#\S*\s+(\S+) (\S+)(?:\s(.*))?$/s;
const WITHOUT_PLACE: Readonly<Record<string, string>> = {
  E: 'events',
  N: 'normalisations',
  '*': 'equivalences',
};

export function leaveOut({ file, notes, dropped }: Report, what: string, line: number): void {
  dropped.add(what);
  notes.add(
    message('{{file}}, line {{line}}: CoNLL-U has no place for this, and it was left out.', { file, line }),
  );
}

/** The entities of an .ann file in the order of the text, each with what refers to it. */
export function readStandoff(annotations: string, report: Report): Entity[] {
  const lines = checkedLines(annotations).map((text, place) => ({ text: text.trim(), line: place + 1 }));
  const entities = new Map<string, Entity>();
  const ids = new Set(lines.map(({ text }) => /^\S*/.exec(text)?.[0]));
  const { file } = report;

  for (const { text, line } of lines.filter(({ text }) => text.startsWith('T'))) {
    const [, id = '', type, offsets = '', covered = ''] = ENTITY.exec(text) ?? [];
    const fragments = offsets.split(';').map((pair) => {
      const [start = 0, end = 0] = pair.split(' ').map(Number);
      return { start, end };
    });
    const [first] = fragments;
    if (type === undefined || !first || fragments.some(({ start, end }) => start > end))
      throw unreadable(file, line);
    if (entities.has(id))
      throw new UserError('{{file}}, line {{line}}: {{id}} is defined twice.', { file, line, id });
    const span = { ...first, fragments, text: covered.trim() };
    entities.set(id, { id, line, type, ...span, arcs: [], attributes: [], remarks: [] });
  }

  for (const { text, line } of lines.filter(({ text }) => text !== '' && !text.startsWith('T'))) {
    const entity = (id = ''): Entity | undefined => {
      if (ids.has(id)) return entities.get(id);
      throw new UserError('{{file}}, line {{line}}: there is no {{id}} in this file.', { file, line, id });
    };
    const lost = attach(text, line, entity);
    if (lost === null) throw unreadable(file, line);
    if (lost) leaveOut(report, lost, line);
  }
  return [...entities.values()].sort(
    (a, b) => a.start - b.start || a.fragments.length - b.fragments.length || a.end - b.end,
  );
}

/** Gives a line to its entity. It returns what was lost where there is none, and null for a line that is no annotation. */
function attach(
  text: string,
  line: number,
  entity: (id?: string) => Entity | undefined,
): string | undefined | null {
  const relation = RELATION.exec(text);
  if (relation) {
    const [, type = '', firstRole, first, , second] = relation;
    const [head, dependent] = (firstRole === 'Arg2' ? [second, first] : [first, second]).map(entity);
    return head && dependent?.arcs.push({ line, type, head }) ? undefined : 'relations';
  }
  const [, name, owner, value = 'Yes'] = ATTRIBUTE.exec(text) ?? [];
  if (name !== undefined)
    return entity(owner)?.attributes.push({ line, type: name, text: value }) ? undefined : 'attributes';
  const [, type, target, remark = ''] = REMARK.exec(text) ?? [];
  if (type !== undefined)
    return entity(target)?.remarks.push({ line, type, text: remark.trim() }) ? undefined : 'notes';
  return (/^(?:[EN]\d+|\*)\s/.test(text) && WITHOUT_PLACE[text.charAt(0)]) || null;
}

function unreadable(file: string, line: number): UserError {
  return new UserError('{{file}}, line {{line}}: this is no brat annotation such as "T1 NOUN 0 4 Dogs".', {
    file,
    line,
  });
}
