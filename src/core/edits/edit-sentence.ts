import type { Message, Refusal } from '#core/common';
import { LayerKeeper } from '#core/layers';
import { ROOT, type Root, type Sentence, type Token, UNSET } from '#core/model';
import { deleteNode } from './delete-node.js';
import { link, unlink } from './enhanced.js';
import { normalTag, setBasicFields, setFeature, setField, setMisc } from './fields.js';
import { insertEmptyNode, insertWord } from './insert-node.js';
import { asNode, asWord, findRun, findToken, findWordOrRoot, orRefusal, requireColumn } from './lookup.js';
import { mergeWords } from './merge-words.js';
import { setComment, setMeta } from './metadata.js';
import { group, ungroup } from './multiword.js';
import { arrange, requireRenumberable } from './rows.js';
import type { SentenceCommand } from './sentence-command.js';
import { expandWord, splitWord } from './split-word.js';
import { keepingText } from './text.js';
import { attach, makeRoot, setRelation } from './tree.js';

type Kind = SentenceCommand['kind'];

/** The column without which a command's work could not be written. */
const NEEDED_COLUMNS: Partial<Record<Kind, string>> = {
  attach: 'HEAD',
  root: 'HEAD',
  detach: 'HEAD',
  relation: 'DEPREL',
  feature: 'FEATS',
  misc: 'MISC',
  link: 'DEPS',
  unlink: 'DEPS',
  empty: 'ID',
  expand: 'ID',
  group: 'ID',
};

/** The commands after which what they made is selected. */
const CREATING_KINDS: readonly Kind[] = ['insert', 'empty'];

/**
 * Carries out a command on a sentence, which a refusal leaves as it was. Tokens keep their identity while their
 * IDs change; the `selection` that comes back is the ID that the selected token now has. There are `warnings` if a layer
 * could not be kept right.
 */
export function editSentence(
  sentence: Sentence,
  command: SentenceCommand,
  selection: string | null = null,
): { ok: true; selection: string | null; warnings?: readonly Message[] } | Refusal {
  const layers = new LayerKeeper(sentence);
  const result = orRefusal(() => ({ selection: editKeeping(sentence, layers, command, selection) }));
  return layers.warnings.length > 0 && result.ok ? { ...result, warnings: layers.warnings } : result;
}

/** As `editSentence`, for a caller that has more to do with the layers. It returns the selection, and throws a refusal. */
export function editKeeping(
  sentence: Sentence,
  layers: LayerKeeper,
  command: SentenceCommand,
  selection: string | null,
): string | null {
  const column = NEEDED_COLUMNS[command.kind];
  if (column) requireColumn(sentence, column);
  const selected = selection === null ? undefined : sentence.token(selection);
  const made = keepingText(sentence, () => perform(sentence, layers, command, selection));
  layers.finish(sentence);
  if (made && CREATING_KINDS.includes(command.kind)) return made.id;
  return selected ? ((sentence.rows.includes(selected) ? selected : made)?.id ?? null) : null;
}

/** It returns the token that the command made, or the one that stands where it removed another. */
function perform(
  sentence: Sentence,
  layers: LayerKeeper,
  command: SentenceCommand,
  selection: string | null,
): Token | void {
  const id = ('word' in command ? command.word : undefined) ?? selection;
  const token = (): Token => findToken(sentence, id);
  const anchor = (): Token | Root => (id === ROOT.id ? ROOT : token());

  switch (command.kind) {
    case 'attach':
      if (command.deprel !== undefined) requireColumn(sentence, 'DEPREL');
      return attach(sentence, asWord(token()), findWordOrRoot(sentence, command.head), command.deprel);
    case 'root':
      return makeRoot(sentence, asWord(token()));
    case 'detach':
      return setBasicFields(sentence, token(), null, UNSET);
    case 'relation':
      return setRelation(sentence, asWord(token()), command.deprel);
    case 'form':
    case 'lemma':
    case 'xpos':
      return setField(sentence, token(), command.kind.toUpperCase(), command.value);
    case 'tag':
      return setField(sentence, token(), 'UPOS', normalTag(command.value));
    case 'set':
      return setField(sentence, token(), command.column, command.value);
    case 'feature':
      return setFeature(token(), command.key, command.value);
    case 'misc':
      return setMisc(token(), command.key, command.value);
    case 'meta':
      return setMeta(sentence, command.key, command.value);
    case 'comment':
      return setComment(sentence, command.position, command.text);
    case 'link':
      return link(sentence, asNode(token()), command.head, command.deprel);
    case 'unlink':
      return unlink(token(), command.head, command.deprel);
    case 'empty':
      return insertEmptyNode(sentence, anchor());
    case 'insert':
      return insertWord(sentence, command.form, command.side, anchor());
    case 'delete':
      return token().kind === 'multiword'
        ? ungroup(sentence, token())
        : deleteNode(sentence, asNode(token()));
    case 'split':
      return splitWord(sentence, layers, asWord(token()), command.parts);
    case 'expand':
      return expandWord(sentence, layers, asWord(token()), command.parts);
    case 'merge':
      return mergeWords(
        sentence,
        layers,
        findRun(sentence, command.words?.length ? command.words : [selection]),
        command.form,
      );
    case 'group':
      return group(sentence, findRun(sentence, [command.range ?? selection]), command.form);
    case 'ungroup':
      return ungroup(sentence, token());
    case 'renumber':
      requireRenumberable(sentence);
      return arrange(sentence, sentence.rows);
  }
}
