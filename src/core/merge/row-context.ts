import { type Arbiter, type Dispute, type MergeVersion, type Three, VERSIONS } from './conflict.js';
import type { KeyedRow, KeyedVersion } from './keyed-rows.js';

/** What the merge of one row needs to know of its sentence. */
export class RowContext {
  constructor(
    readonly versions: Three<KeyedVersion>,
    /** Rows that only one outcome of a conflict has, with the version that was chosen there. */
    readonly disputed: ReadonlyMap<string, MergeVersion>,
    private readonly arbiter: Arbiter,
  ) {}

  /** A row as this version has it, or else as any does. */
  find(version: MergeVersion, key: string): KeyedRow | undefined {
    for (const each of [version, ...VERSIONS]) {
      const row = this.versions[each].byKey.get(key);
      if (row) return row;
    }
    return undefined;
  }

  /** How a version writes a head. */
  idIn(version: MergeVersion, key: string): string {
    const row = this.find(version, key)?.row;
    return row && row.kind !== 'stray' ? row.id : key;
  }

  settle(tokenKey: string, cell: string, dispute: Omit<Dispute, 'id'>): MergeVersion {
    return this.arbiter.settle({ ...dispute, id: `${tokenKey}:${cell}`.replaceAll('\n', 'w'), tokenKey });
  }
}
