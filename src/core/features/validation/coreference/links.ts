import { type Message, message } from '#core/common';
import type { Code } from '../codes.js';
import type { MakeClaim } from './precedents.js';

/** The node whose Bridge or SplitAnte is checked. */
export interface LinkSite {
  /** The entities of which a mention starts there. */
  readonly starting: ReadonlySet<string>;
  readonly claim: MakeClaim;
  readonly fault: (code: Code, text: Message) => void;
}

/** `e1<e2:part` leads from the antecedent e1 to the entity e2. */
interface Link {
  readonly pair: string;
  readonly antecedent: string;
  readonly entity: string;
  readonly relation: string | undefined;
}

const LINK = /^([^()<>: ]+)<([^()<>: ]+)(?::([a-z]+))?$/;
const KEYS = { bridge: 'Bridge', splitante: 'SplitAnte' };

/** The links of a value, after the checks that both keys share; none if it cannot be read. */
function checkLinks(kind: keyof typeof KEYS, value: string, { starting, fault }: LinkSite): Link[] {
  const key = KEYS[kind];
  const links = value.split(',').map((text): Link => {
    const [, antecedent = '', entity = '', relation] = LINK.exec(text) ?? [];
    return { pair: `${antecedent}<${entity}`, antecedent, entity, relation };
  });
  if (links.some(({ entity, relation }) => entity === '' || (relation && kind === 'splitante'))) {
    fault(
      `spurious-${kind}-statement`,
      message('{{key}}={{value}} cannot be read. Write it as e1<e3,e2<e3.', { key, value }),
    );
    return [];
  }
  links.forEach(({ pair, antecedent, entity }, place) => {
    if (antecedent === entity) {
      fault(`spurious-${kind}-relation`, message('{{key}} links {{entity}} to itself.', { key, entity }));
    } else if (!starting.has(entity)) {
      fault(
        `misplaced-${kind}-statement`,
        message('Move {{pair}} to the first word of a mention of {{entity}}.', { pair, entity }),
      );
    }
    if (links.findIndex((link) => link.pair === pair) < place) {
      fault(`repeated-${kind}-relation`, message('{{key}} has {{pair}} twice. Remove one.', { key, pair }));
    }
  });
  return links;
}

export function checkBridge(value: string, site: LinkSite): void {
  for (const { pair, relation = '' } of checkLinks('bridge', value, site)) {
    const precedent = site.claim(`bridge ${pair}`, relation);
    const first = precedent?.values[0] ?? '';
    if (!precedent || first === relation) continue;
    site.fault(
      'bridge-relation-mismatch',
      message('{{pair}} is "{{relation}}" here, but "{{first}}" in sentence {{sentence}}.', {
        pair,
        relation,
        first,
        sentence: precedent.sentenceId,
      }),
    );
  }
}

export function checkSplitAntecedents(value: string, site: LinkSite): void {
  const links = checkLinks('splitante', value, site);
  for (const entity of new Set(links.map((link) => link.entity))) {
    const antecedents = links.filter((link) => link.entity === entity).map(({ antecedent }) => antecedent);
    if (antecedents.length === 1) {
      site.fault(
        'only-one-split-antecedent',
        message('SplitAnte gives {{entity}} one antecedent. It needs two or more.', { entity }),
      );
    }
    // UD's validator refuses a second statement even where it names the same antecedents.
    const precedent = site.claim(`split ${entity}`, ...antecedents);
    if (!precedent) continue;
    site.fault(
      'split-antecedent-mismatch',
      message(
        '{{entity}} was given the antecedents {{antecedents}} in sentence {{sentence}}. Give them only once.',
        { entity, antecedents: precedent.values.join(', '), sentence: precedent.sentenceId },
      ),
    );
  }
}
