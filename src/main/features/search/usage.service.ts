import { z } from 'zod';
import { ANNOTATED_FIELDS, USAGE_FIELDS } from '#core/features/search';
import { defineService, ID, method } from '#main/workbench/service.js';
import { searchLink } from './search-link.js';

const WORD_FILTER = z
  .object({ form: z.string(), lemma: z.string(), upos: z.string(), deprel: z.string(), headUpos: z.string() })
  .partial();

const OPTIONS = WORD_FILTER.extend({
  /** Only values that start so, without regard to case. */
  prefix: z.string().optional(),
  limit: z.int().positive().optional(),
});

const DEFAULT_LIMIT = 1000;

/** Counts of a treebank's own values. A null document stands for all that are open. */
export default defineService('usage', (context) => {
  const link = searchLink(context);
  const idsOf = (id: number | null): number[] | null => (id === null ? null : [id]);
  /** These answers are wanted at once, so a search gives way to them. */
  const first = (): typeof link => {
    link.interrupt();
    return link;
  };

  return {
    /** The values of a field among the words that fit the options, commonest first. It does not wait for indexing. */
    values: method(
      [ID.nullable(), z.enum(USAGE_FIELDS), OPTIONS],
      (id, field, { limit = DEFAULT_LIMIT, ...options }) =>
        first().call('usage', { documentIds: idsOf(id), field, limit, ...options }),
    ),
    overview: method([ID.nullable()], (id) => first().call('overview', idsOf(id))),
    /** The forms that hold `part`, and whose words differ in these fields. */
    lexicon: method([ID.nullable(), z.array(z.enum(ANNOTATED_FIELDS)), z.string()], (id, fields, part) =>
      first().call('lexicon', idsOf(id), fields, part),
    ),
  };
});
