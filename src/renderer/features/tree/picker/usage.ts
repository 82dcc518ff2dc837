import type { UsageField, UsageFilter } from '#core/features/search';
import type { LabelLists } from '#core/features/validation';
import type { usageService } from '#main/features/search/contract.js';
import { useProblems } from '#renderer/features/validation/index.js';
import { remote } from '#renderer/shell/remote.js';
import type { Subject } from './question.js';
import type { Tier } from './ranking.js';

const usage = remote<typeof usageService>('usage');

/** The values of a field in the subject's treebank under each filter. Without its index a picker still works, unranked. */
export function tiersOf(
  { documentId }: Subject,
  field: UsageField,
  filters: readonly UsageFilter[],
): Promise<Tier[]> {
  return Promise.all(
    filters.map(async (filter) => ({
      counts: await usage.values(documentId, field, filter).catch(() => []),
      isForForm: 'form' in filter,
    })),
  );
}

/** The labels that the project or its language allows. */
export function currentLabelLists(): LabelLists {
  return useProblems.getState().standard?.labels ?? {};
}
