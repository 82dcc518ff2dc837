import { InvalidArgumentError } from 'commander';
import { UserError } from '#core/common';
import { type TierUse, writeRole } from '#core/formats';
import type { TreebankFile } from '#main/files/treebank-file.js';

type Roles = Readonly<Record<string, string>>;

export interface TierFlags {
  readonly tier?: string;
  readonly role?: Roles;
  readonly listTiers?: boolean;
}

/** Adds one `--role` to those before it. A tier's name may itself hold `=`. */
export function withRole(text: string, roles: Roles = {}): Roles {
  const [, name, role] = /^(.*)=([^=]+)$/s.exec(text) ?? [];
  if (name !== undefined && role !== undefined) return { ...roles, [name]: role };
  throw new InvalidArgumentError('Write a tier and its role, such as ge@A=gloss.');
}

export function checkHasTiers(path: string, { tiers, format }: TreebankFile, flags: TierFlags): void {
  if (tiers || !(flags.role ?? flags.listTiers)) return;
  throw new UserError('{{path}} is read as {{format}}, which has no tiers to choose from.', { path, format });
}

/** A line for each tier, with tabs between its cells. */
export function writeTierList(tiers: readonly TierUse[]): string {
  const rows = tiers.map((tier) => [
    tier.name,
    writeRole(tier),
    tier.parent ?? '',
    `${tier.labelCount}`,
    tier.sample,
  ]);
  return [['tier', 'role', 'parent', 'labels', 'first labels'], ...rows]
    .map((cells) => `${cells.map((cell) => cell.replace(/\p{Cc}/gu, ' ')).join('\t')}\n`)
    .join('');
}
