import { UserError } from '#core/common';

/** What a tier can be taken for. `phones` and `none` are not carried into a treebank. */
export const TIER_ROLES = [
  'text',
  'words',
  'morphemes',
  'gloss',
  'lemma',
  'upos',
  'xpos',
  'translation',
  'id',
  'speaker',
  'note',
  'phones',
  'none',
] as const;

export type TierRole = (typeof TIER_ROLES)[number];

export interface RoleChoice {
  readonly role: TierRole;
  /** Of a translation: the `xx` of `# text_xx`. */
  readonly language?: string;
}

/** A tier with labels, and what it was taken for. Toolbox's markers and FLEx's kinds of item count as tiers. */
export interface TierUse extends RoleChoice {
  readonly name: string;
  readonly parent?: string;
  readonly speaker?: string;
  readonly labelCount: number;
  /** Its first labels. */
  readonly sample: string;
}

export interface TierChoices {
  /** The tier that holds the transcript. Other speakers are left out. */
  readonly tier?: string;
  /** Roles by the names of tiers, such as `gloss` or `translation:fr`. The other tiers' roles are guessed. */
  readonly roles?: Readonly<Record<string, string>>;
}

const MOST_TIERS = 1000;
const SAMPLE_LABELS = 8;
const SAMPLE_LENGTH = 80;

export function describeLabels(labels: readonly string[]): Pick<TierUse, 'labelCount' | 'sample'> {
  const characters = Array.from(
    labels
      .slice(0, SAMPLE_LABELS)
      .join(' · ')
      .slice(0, 2 * SAMPLE_LENGTH),
  );
  return { labelCount: labels.length, sample: characters.slice(0, SAMPLE_LENGTH).join('') };
}

/** A role as `TierChoices` spells it. */
export function writeRole({ role, language }: RoleChoice): string {
  return role === 'translation' && language ? `${role}:${language}` : role;
}

function readRole(text: string): RoleChoice {
  const language = /^translation:([a-z][a-z\d-]*)$/i.exec(text)?.[1];
  const role = language ? 'translation' : TIER_ROLES.find((each) => each === text);
  if (role) return { role, language };
  throw new UserError('A tier cannot be taken for "{{role}}". Choose from: {{roles}}.', {
    role: text,
    roles: TIER_ROLES.join(', ').replace('translation', 'translation, translation:LANGUAGE'),
  });
}

/** The roles that the user chose among the tiers of a file, which are named here. */
export function chosenRoles(
  names: readonly string[],
  { tier, roles = {} }: TierChoices,
): Map<string, RoleChoice> {
  const name = [tier, ...Object.keys(roles)].find((each) => each !== undefined && !names.includes(each));
  if (name !== undefined) {
    const values = { name, names: names.map((each) => `"${each}"`).join(', ') };
    throw new UserError('No tier with labels is named "{{name}}". There are: {{names}}.', values);
  }
  return new Map(Object.entries(roles).map(([each, role]) => [each, readRole(role)]));
}

export function checkTierCount(count: number): void {
  if (count <= MOST_TIERS) return;
  throw new UserError('The file has {{count}} tiers, and at most {{most}} are read.', {
    count,
    most: MOST_TIERS,
  });
}
