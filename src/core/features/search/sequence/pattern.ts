/** Holds when any of the values fits. The key is a field such as `lemma`, or within a group a feature. */
export interface ValueCondition {
  readonly key: string;
  readonly values: readonly string[];
  /** `equals` unless given. */
  readonly match?: 'equals' | 'contains' | 'startsWith' | 'endsWith';
  readonly negate?: boolean;
}

/** Holds when all of its conditions do, or with `any`, one of them. */
export interface ConditionGroup {
  /** Makes the keys within those of FEATS or MISC. A word with nothing in that field fails the group. */
  readonly key?: 'feats' | 'misc';
  readonly conditions: readonly Condition[];
  readonly any?: boolean;
  readonly negate?: boolean;
}

export type Condition = ValueCondition | ConditionGroup;

/** A run of words that each meet all the conditions, or with `negate`, fail one. */
export interface TokenPattern {
  readonly conditions?: readonly Condition[];
  readonly negate?: boolean;
  /** 1 unless given. */
  readonly min?: number;
  /** Unless given, `min` or 1, whichever is greater. */
  readonly max?: number;
}

export function countRange({ min = 1, max = Math.max(min, 1) }: TokenPattern): { min: number; max: number } {
  return { min, max };
}
