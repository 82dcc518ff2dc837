import { type Sentence, type Token, UNSET, Word } from '#core/model';
import { t } from '#renderer/shell/i18n.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { FEATURES, RELATION, TAG, XPOS } from './label-questions.js';
import type { Choice, Question } from './question.js';
import { LEMMA, MISC } from './text-questions.js';

const QUESTIONS = new Map<string, Question>(
  Object.entries({ LEMMA, UPOS: TAG, XPOS, FEATS: FEATURES, DEPREL: RELATION, MISC }),
);

const COMMON_KEYS = ['sent_id', 'text', 'text_en', 'translit', 'newdoc id', 'newpar', 'sound_url', 'speaker'];

/** What a token might have in a column, ranked as the tree's pickers rank it. For FEATS and MISC, single items. */
export async function valuesFor(
  column: string,
  sentence: Sentence,
  token: Token = new Word(UNSET),
): Promise<readonly Choice[]> {
  const { documentId } = useWorkspace.getState();
  if (column === 'HEAD') return headsIn(sentence.words);
  if (documentId === null) return [];
  const offer = await QUESTIONS.get(column)?.offer?.({ documentId, sentence, token, ghost: undefined });
  return offer?.choices ?? [];
}

export function idsOf(tokens: readonly Token[]): Choice[] {
  return tokens.map(({ id, form }) => ({ value: id, detail: form }));
}

export function headsIn(tokens: readonly Token[]): Choice[] {
  return [...idsOf(tokens), { value: '0', detail: t('tree:root') }];
}

export function metadataKeys(sentence: Sentence): Choice[] {
  const own = sentence.comments.filter(({ value }) => value !== null).map(({ key }) => key);
  return [...new Set([...own, ...COMMON_KEYS])].map((key) => ({
    value: key,
    detail: sentence.meta(key) ?? undefined,
  }));
}
