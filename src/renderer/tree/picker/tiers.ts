import type { Subject } from './question.js';
import type { Tier } from './ranking.js';
import { type Field, type Filter, usageOf } from './usage.js';

export function tiersOf({ documentId }: Subject, field: Field, filters: readonly Filter[]): Promise<Tier[]> {
  return Promise.all(
    filters.map(async (filter) => ({
      counts: await usageOf(documentId, field, filter),
      isForForm: 'form' in filter,
    })),
  );
}
