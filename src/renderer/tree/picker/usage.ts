import type { UsageField, UsageFilter } from '../../../core/query/results/usage.js';
import type { LabelLists } from '../../../core/validate/labels.js';
import type usageService from '../../../main/workbench/usage/service.js';
import { useProblems } from '../../problems/state.js';
import { remote } from '../../shell/remote.js';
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
