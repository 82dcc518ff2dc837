import { type Message, message } from '#core/common';
import { Treebank } from '#core/conllu';
import {
  type MergeChoices,
  type MergeConflict,
  mergeTreebanks,
  sentencesOf,
  type TreebankMerge,
} from '#core/merge';
import { recutAsSource } from './recut.js';

/** Makes in the source the changes that lead from what was exported to what was annotated. */
export function mergeIntoSource(
  base: Treebank,
  source: Treebank,
  annotated: Treebank,
  choices: MergeChoices = {},
): { merge: TreebankMerge; output: Treebank } {
  const plain = mergeTreebanks(base, source, annotated);
  const recut =
    plain.conflicts.length > 0 ? recutAsSource({ base, ours: source, theirs: annotated }, plain) : undefined;
  const isChosen = plain.conflicts.length > 0 && Object.values(choices).some(Boolean);
  const merge =
    recut || isChosen
      ? mergeTreebanks(recut?.base ?? base, source, recut?.theirs ?? annotated, choices)
      : plain;
  return {
    merge,
    output: new Treebank(
      merge.sentences.flatMap(({ text }) => sentencesOf(text)),
      merge.header,
    ),
  };
}

export function describeConflicts({ conflicts }: TreebankMerge): Message[] {
  return conflicts.map(describeConflict);
}

function describeConflict({ sentence: place, word, field, key, readings }: MergeConflict): Message {
  const sentence = place.id ?? place.position + 1;
  const values = { sentence, source: readings.ours ?? '_', brat: readings.theirs ?? '_' };
  if (field === 'sentence' || field === 'columns') {
    return readings.ours === null
      ? message(
          'Conflict in sentence {{sentence}}: it was changed in brat, and is no longer in the source.',
          { sentence },
        )
      : message(
          'Conflict in sentence {{sentence}}: the changes in the source and in brat cannot be merged word by word.',
          { sentence },
        );
  }
  if (field === 'tree') {
    return message(
      'Conflict in sentence {{sentence}}: together, {{source}} in the source and {{brat}} in brat give a cycle or a second root.',
      values,
    );
  }
  if (field === 'tokenisation' || !word) {
    return message(
      'Conflict in sentence {{sentence}}: the source has "{{source}}" where "{{brat}}" was changed in brat.',
      values,
    );
  }
  return message(
    'Conflict in sentence {{sentence}}, word {{id}} "{{form}}": {{field}} is "{{source}}" in the source and "{{brat}}" in brat.',
    { ...values, ...word, field: key === undefined ? field : `${field} ${key}` },
  );
}
