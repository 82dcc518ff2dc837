import { type Message, message } from '#core/common';
import { readSentence, sentenceIdOf, writeSentence } from '#core/conllu';
import { readPointers, setValue } from '#core/layers';
import type { Columns, Sentence } from '#core/model';
import { type MergeSide, SIDES } from './conflict.js';
import { matchRows } from './match-rows.js';
import type { SentenceMerge, SentenceVersions } from './merge-sentence.js';
import { sentencesOf } from './standing-conflict.js';

type Merged = SentenceMerge & { readonly versions: SentenceVersions };

/** A pointer into another sentence counts the words as its own side has them. This makes it count the merged ones. */
export function followFarPointers<Item extends Merged>(
  sentences: readonly Item[],
  columns: Columns,
  warnings: Message[],
): Item[] {
  let changed: Map<string | undefined, Merged> | undefined;
  const passageOf = (id: string): Merged | undefined => {
    changed ??= new Map(
      sentences
        .filter(({ text, versions, outcomes }) => !outcomes && SIDES.some((side) => versions[side] !== text))
        .flatMap((each) =>
          SIDES.flatMap((side) =>
            sentencesOf(each.versions[side]).map((text) => [sentenceIdOf(text), each] as const),
          ),
        ),
    );
    return changed.get(id);
  };

  /** Null when the word is gone, and undefined when that side does not have it either. */
  const addressOf = (
    passage: Merged,
    side: MergeSide,
    id: string,
    sentenceId: string,
  ): string | null | undefined => {
    const read = (text: string | null): Sentence[] =>
      sentencesOf(text).map((each) => readSentence(each, columns));
    const [own, merged] = [read(passage.versions[side]), read(passage.text)];
    const target = own.find((each) => each.id === sentenceId)?.token(id);
    if (!target) return undefined;
    const [before, after] = [own.flatMap(({ rows }) => rows), merged.flatMap(({ rows }) => rows)];
    const heir = after[matchRows(before, after).indexOf(before.indexOf(target))];
    const home = merged.find(({ rows }) => heir && rows.includes(heir))?.id;
    return heir && heir.kind !== 'stray' && home ? `${heir.id}@${home}` : null;
  };

  return sentences.map((item) => {
    if (item.outcomes || !item.text || !/\d@/.test(item.text)) return item;
    const parts = sentencesOf(item.text).map((text) =>
      Object.assign(readSentence(text, columns), { projectLayers: item.versions.projectLayers ?? {} }),
    );
    for (const sentence of parts) {
      for (const { token, layer, items } of readPointers(sentence)) {
        const followed = items.flatMap(({ text, id = '', sentenceId }) => {
          const passage = sentenceId === undefined ? undefined : passageOf(sentenceId);
          if (!passage || passage === item || sentenceId === undefined) return text;
          const addresses = SIDES.filter((side) => item.versions[side]?.includes(text)).map((side) =>
            addressOf(passage, side, id, sentenceId),
          );
          if (addresses.includes(text) || addresses.every((address) => address === undefined)) return text;
          const address = addresses.find(Boolean);
          if (address) return address;
          const values = { pointer: `${layer.key}=${text}`, form: token.form, sentence: sentence.id ?? '?' };
          warnings.push(
            message('{{pointer}} of "{{form}}" in sentence {{sentence}} lost its word, and is gone.', values),
          );
          return [];
        });
        setValue(sentence, token, layer.key, followed.join(',') || undefined);
        if (followed.length === 0)
          for (const key of layer.companions ?? []) setValue(sentence, token, key, undefined);
      }
    }
    return { ...item, text: parts.map(writeSentence).join('') };
  });
}
