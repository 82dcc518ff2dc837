import { message, UserError } from '#core/common';
import { Treebank } from '#core/conllu';
import { Comment } from '#core/model';
import type { Import } from '../format.js';
import { itemsOf, Ledger } from './ledger.js';
import type { Phrase } from './phrase.js';
import type { TierUse } from './roles.js';
import { sentenceOfPhrase } from './sentence.js';

/**
 * A sentence for each phrase that has words, and an account of the labels that were not carried over.
 * The file's own references become `sent_id` if every sentence has a different one, and else `# ref`.
 */
export function treebankOfPhrases(phrases: readonly Phrase[], tiers: readonly TierUse[]): Import {
  const ledger = new Ledger();
  const waiting = new Map<string, string | null>();
  const read = phrases.flatMap((phrase) => {
    for (const [key, value] of phrase.opening ?? []) waiting.set(key, value && ledger.clean(value));
    const sentence = sentenceOfPhrase(phrase, ledger);
    if (!sentence) return [];
    sentence.comments.unshift(...[...waiting].map(([key, value]) => Comment.of(key, value)));
    waiting.clear();
    const reference = ledger.take(itemsOf(phrase, 'id'));
    const id = reference && ledger.clean((phrase.idPrefix ?? '') + reference).replace(/[ /]/g, '_');
    return [{ sentence, reference, id }];
  });
  if (read.length === 0)
    throw new UserError('No tier was taken for the text or the words, so there is no sentence.');

  const areIds = new Set(read.map(({ id }) => id).filter(Boolean)).size === read.length;
  read.forEach(({ sentence, reference, id }, place) => {
    sentence.setMeta('sent_id', areIds ? id : `${place + 1}`);
    if (reference && !areIds) sentence.setMeta('ref', reference);
  });
  const unknown = tiers
    .filter(({ role, language }) => role === 'translation' && language === 'und')
    .map(({ name }) =>
      message('The language of the tier "{{name}}" is not known, so it went to text_und.', { name }),
    );
  const output = Treebank.of(read.map(({ sentence }) => sentence));
  return {
    output,
    dropped: [...new Set(ledger.dropped(tiers))],
    notes: [...ledger.notes, ...unknown],
    tiers,
  };
}
