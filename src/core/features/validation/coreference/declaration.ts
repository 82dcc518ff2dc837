import { type Message, message } from '#core/common';
import type { Report } from '../finding.js';
import type { Heading } from './precedents.js';

const DECLARATION = /^#\s*global\.Entity\s*=\s*(.+)$/;
/** UD's validator overlooks `# newdoc id = x`, for the spaces in it. */
const OFFICIAL_NEWDOC = /^#\s*newdoc(?:\s+\S+)?$/;
const ANY_NEWDOC = /^#\s*newdoc(?:\s|$)/;
const LEADING_FIELDS = ['eid', 'etype', 'head', 'other'];

function commentsOf(text: string): string[] {
  return /^(?:#[^\r\n]*(?:\r\n?|\n|$))*/.exec(text)![0].split(/\r\n?|\n/);
}

export function readHeading(text: string, countsEveryNewdoc: boolean): Heading {
  const comments = text.includes('newdoc') || text.includes('global.Entity') ? commentsOf(text) : [];
  return {
    declaration: comments.flatMap((comment) => DECLARATION.exec(comment)?.[1] ?? [])[0],
    opensDocument: comments.some((line) => (countsEveryNewdoc ? ANY_NEWDOC : OFFICIAL_NEWDOC).test(line)),
  };
}

/** The names of the fields of an opening bracket; none if the declaration cannot be read. */
export function declaredFields(declaration: string): string[] {
  return /^[a-z]+(?:-[a-z]+)*$/.test(declaration) ? declaration.split('-') : [];
}

/** Returns the declaration in force, which is the treebank's first. */
export function checkDeclarations(
  text: string,
  earlier: string | undefined,
  report: Report,
): string | undefined {
  let first = earlier;
  for (const [line, comment] of text.includes('global.Entity') ? commentsOf(text).entries() : []) {
    const declaration = DECLARATION.exec(comment)?.[1];
    if (declaration === undefined) continue;
    if (first === undefined) {
      for (const fault of faultsOf(declaration)) report('spurious-global-entity', { line }, fault);
    } else if (declaration !== first) {
      report(
        'global-entity-mismatch',
        { line },
        message('global.Entity was first declared as {{first}}. Declare it alike everywhere.', { first }),
      );
    }
    first ??= declaration;
  }
  return first;
}

function faultsOf(declaration: string): Message[] {
  const fields = declaredFields(declaration);
  if (fields.length === 0) {
    return [
      message(
        'CorefUD’s global.Entity is lower-case names joined by hyphens, as in eid-etype-head-other. Under "{{declaration}}", mentions are not checked.',
        { declaration },
      ),
    ];
  }
  const misplaced = LEADING_FIELDS.filter(
    (name, place) => fields[place] !== name && (name !== 'other' || fields.includes(name)),
  );
  return [
    ...misplaced.map((name) =>
      message('Make {{name}} field {{place}} of global.Entity.', {
        name,
        place: LEADING_FIELDS.indexOf(name) + 1,
      }),
    ),
    ...fields
      .filter((name, place) => fields.indexOf(name) < place)
      .map((name) => message('global.Entity names {{name}} twice. Remove one.', { name })),
  ];
}
