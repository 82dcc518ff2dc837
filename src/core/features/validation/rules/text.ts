import { message } from '#core/common';
import type { Entry, Table } from '../entry.js';
import type { Report } from '../finding.js';

const SPACES = /\p{White_Space}*/uy;
const EXCERPT_LENGTH = 24;

function excerpt(text: string, offset: number): string {
  const characters = [...text.slice(offset, offset + 2 * EXCERPT_LENGTH + 1)];
  return characters.slice(0, EXCERPT_LENGTH).join('') + (characters.length > EXCERPT_LENGTH ? '…' : '');
}

/**
 * Holds the tokens and their SpaceAfter against `# text`.
 * It returns whether the last token found there runs into what follows; undefined if none was found.
 */
export function checkText(table: Table, text: string, report: Report): boolean | undefined {
  let offset = 0;
  let isAstray = false;
  let endsJoined: boolean | undefined;
  for (const entry of table.entries) {
    if (entry.misc.includes('SpaceAfter=')) checkSpaceAfter(entry, table, report);
    if (entry.kind === 'empty' || entry.multiword) continue;
    if (!text.startsWith(entry.form, offset)) {
      if (!isAstray) reportMismatch(entry, excerpt(text, offset), report);
      isAstray = true;
      continue;
    }
    offset += entry.form.length;
    endsJoined = entry.isJoinedToNext;
    if (endsJoined) continue;
    SPACES.lastIndex = offset;
    SPACES.test(text);
    if (SPACES.lastIndex === offset && offset < text.length) {
      const advice = message('No space follows {{word}} in "# text". Add SpaceAfter=No.', {
        word: entry.label,
      });
      report('missing-spaceafter', entry, advice, 'MISC');
    }
    offset = SPACES.lastIndex;
  }
  if (offset < text.length) {
    const advice = message('No token accounts for "{{rest}}" in "# text". Correct the text or the words.', {
      rest: excerpt(text, offset),
    });
    report('text-extra-chars', table.start, advice);
  }
  return endsJoined;
}

function reportMismatch(token: Entry, rest: string, report: Report): void {
  const text = /^\s/.test(rest)
    ? message('"# text" has a space before {{word}}. Remove SpaceAfter=No from the token before it.', {
        word: token.label,
      })
    : message('"# text" goes on with "{{rest}}" where {{word}} is due. Correct the text or the form.', {
        word: token.label,
        rest,
      });
  report('text-form-mismatch', token, text, 'FORM');
}

function checkSpaceAfter(entry: Entry, { start }: Table, report: Report): void {
  if (entry.misc.includes('NoSpaceAfter=Yes')) {
    const place = { ...start, tokenId: entry.tokenId };
    report('nospaceafter-yes', place, message('Write SpaceAfter=No instead of NoSpaceAfter=Yes.'), 'MISC');
  }
  if (entry.misc.split('|').some((item) => item.startsWith('SpaceAfter=') && item !== 'SpaceAfter=No')) {
    report(
      'spaceafter-value',
      entry,
      message('SpaceAfter can only be No. For a space, leave it out.'),
      'MISC',
    );
  }
  if (!entry.misc.includes('SpaceAfter=No')) return;
  if (entry.kind === 'empty') {
    const text = message('An empty node is not in the text. Remove its SpaceAfter=No.');
    report('spaceafter-empty-node', entry, text, 'MISC');
  } else if (entry.multiword) {
    const text = message('SpaceAfter=No belongs on the multiword token {{token}}, not on its word.', {
      token: entry.multiword.label,
    });
    report('spaceafter-mwt-node', entry, text, 'MISC');
  }
}
