import { groupBy, type Message, message } from '#core/common';
import { oneLine } from '../tiers/transcript.js';
import type { Item, Unit } from './phrase.js';
import type { TierRole, TierUse } from './roles.js';

/** The items of a unit in a role. Where several tiers have that role, the first stands for them. */
export function itemsOf(unit: Unit, role: TierRole): Item[] {
  const tier = unit.items.find((item) => item.tier.role === role)?.tier;
  return unit.items.filter((item) => item.tier === tier);
}

export function droppedTier(name: string): string {
  return `tier "${oneLine(name)}"`;
}

/** Labels reach a treebank only through `take`, so whatever was not taken can be named. */
export class Ledger {
  readonly #taken = new Set<Item>();
  #hasComposed = false;

  /** A text as CoNLL-U needs it: on one line, and in Unicode's composed form. */
  clean(text: string): string {
    const composed = text.normalize('NFC');
    this.#hasComposed ||= composed !== text;
    return oneLine(composed);
  }

  textOf(items: readonly Item[], joiner = ' '): string {
    return this.clean(items.map(({ text }) => text).join(joiner));
  }

  take(items: readonly Item[], joiner = ' '): string {
    for (const item of items) this.#taken.add(item.whole ?? item);
    return this.textOf(items, joiner);
  }

  dropped(tiers: readonly TierUse[]): string[] {
    const taken = groupBy(this.#taken, ({ tier }) => tier);
    return tiers.flatMap((tier) => {
      const { name, role, labelCount } = tier;
      const left = labelCount - (taken.get(tier)?.length ?? 0);
      if (left <= 0) return [];
      if (left < labelCount) return `${left} of the ${labelCount} labels of ${droppedTier(name)}`;
      return role === 'phones' ? 'phones' : droppedTier(name);
    });
  }

  get notes(): Message[] {
    return this.#hasComposed
      ? [message('Letters and their accents were composed (Unicode NFC), as CoNLL-U requires.')]
      : [];
  }
}
