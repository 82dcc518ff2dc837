import { message } from '#core/common';
import { sentenceIdOf } from '#core/conllu';
import type { Entry, Table } from '../entry.js';
import type { Report } from '../finding.js';
import { faultsOfOrder, readBrackets } from './brackets.js';
import { checkDeclarations, declaredFields } from './declaration.js';
import { checkBridge, checkSplitAntecedents, type LinkSite } from './links.js';
import { MentionChecker } from './mentions.js';
import type { Claim, Claims, MakeClaim, Precedents } from './precedents.js';

const KEYS = { entity: 'Entity', bridge: 'Bridge', splitante: 'SplitAnte' };
const KINDS = ['entity', 'bridge', 'splitante'] as const;

/** Checks a sentence by the rules of CorefUD. Without a `table`, as it has graver faults, only its comments. */
export function checkCoreference(
  text: string,
  table: Table | undefined,
  precedents: Precedents,
  report: Report,
): Claims {
  const declaration = checkDeclarations(text, precedents.declaration, report);
  const claims = new Map<string, Claim>();
  if (!table) return claims;
  const sentenceId = sentenceIdOf(text) || '?';
  const claim: MakeClaim = (subject, ...values) => {
    const own = claims.get(subject);
    if (!own) claims.set(subject, { values, sentenceId });
    return precedents.firstClaim(subject) ?? (own && { ...own, isInOtherDocument: false });
  };
  const fields = declaredFields(declaration ?? '');
  const mentions = new MentionChecker(table, fields, claim, report);
  for (const entry of table.entries) {
    const fault: LinkSite['fault'] = (code, words) => void report(code, entry, words, 'MISC');
    const { entity, bridge, splitante } = readStatements(entry, fault);
    if (entity === undefined) continue;
    if (declaration === undefined) {
      fault(
        'entity-without-global-entity',
        message(
          'Declare the fields of Entity before it is used, as in # global.Entity = eid-etype-head-other.',
        ),
      );
      continue;
    }
    const brackets = readBrackets(entity);
    if (!brackets) {
      fault(
        'spurious-entity-statement',
        message(
          'Entity={{value}} cannot be read. Its brackets are (e1-person-1 to open, e1) to close, or (e1-person-1).',
          { value: entity },
        ),
      );
    } else if (!fields.includes('eid')) continue;
    for (const words of faultsOfOrder(brackets ?? [])) fault('spurious-entity-statement', words);
    const site = { starting: mentions.add(entry, brackets ?? []), claim, fault };
    if (bridge !== undefined) checkBridge(bridge, site);
    if (splitante !== undefined) checkSplitAntecedents(splitante, site);
  }
  mentions.end();
  return claims;
}

/** The values of a token's three keys; none if they may not stand there like that. */
function readStatements(
  { misc, kind }: Entry,
  fault: LinkSite['fault'],
): Partial<Record<keyof typeof KEYS, string>> {
  if (!/(?:Entity|Bridge|SplitAnte)=/.test(misc)) return {};
  const values = (name: keyof typeof KEYS): string[] =>
    misc
      .split('|')
      .flatMap((item) => (item.startsWith(`${KEYS[name]}=`) ? item.slice(KEYS[name].length + 1) : []));
  const first = KINDS.find((name) => values(name).length > 0);
  const repeated = KINDS.find((name) => values(name).length > 1);
  if (!first) return {};
  if (kind === 'multiword') {
    fault('entity-mwt', message('Move {{key}} from the multiword token to its words.', { key: KEYS[first] }));
  } else if (repeated) {
    fault(
      `multiple-${repeated}-statements`,
      message('MISC has {{key}} more than once. Join the values.', { key: KEYS[repeated] }),
    );
  } else if (first !== 'entity') {
    fault(
      `${first}-without-entity`,
      message('{{key}} belongs on a word where Entity opens a mention.', { key: KEYS[first] }),
    );
  } else return Object.fromEntries(KINDS.map((name) => [name, values(name)[0]]));
  return {};
}
