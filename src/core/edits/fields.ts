import { UserError } from '#core/common';
import { compareFeatures, type Sentence, sortFeatures, type Token, UNIVERSAL_TAGS, UNSET } from '#core/model';
import { setDepsField } from './enhanced.js';
import { asNode, asWord, findWordOrRoot, requireColumn } from './lookup.js';
import { attach, setEdge } from './tree.js';
import { checkedField, checkedItem, checkedKey } from './values.js';

const PLAIN_FIELDS = { LEMMA: 'lemma', UPOS: 'upos', XPOS: 'xpos' } as const;

/** Sets a whole field. Any field can be emptied, so that a value in the wrong kind of line can be mended. */
export function setField(sentence: Sentence, token: Token, name: string, text: string): void {
  const column = sentence.columns.includes(name) ? name : name.toUpperCase();
  requireColumn(sentence, column);
  const value = checkedField(column, text);
  const isEmptied = value === UNSET;
  switch (column) {
    case 'ID':
      throw new UserError('IDs follow from the order of the words and cannot be set.');
    case 'FORM':
      token.form = value;
      return;
    case 'LEMMA':
    case 'UPOS':
    case 'XPOS':
      (isEmptied ? token : asNode(token))[PLAIN_FIELDS[column]] = value;
      return;
    case 'FEATS':
      token.feats = sortFeatures(value);
      return;
    case 'HEAD':
      if (!isEmptied) attach(sentence, asWord(token), findWordOrRoot(sentence, value));
      else setBasicFields(sentence, token, null, token.deprel);
      return;
    case 'DEPREL':
      return setBasicFields(
        sentence,
        isEmptied ? token : asWord(token),
        token.head,
        checkedItem(column, value),
      );
    case 'DEPS':
      if (isEmptied) token.deps = [];
      else setDepsField(sentence, asNode(token), value);
      return;
    case 'MISC':
      token.misc = value;
      return;
    default:
      token.extra = { ...token.extra, [column]: value };
  }
}

export function setBasicFields(sentence: Sentence, token: Token, head: Token['head'], deprel: string): void {
  if (token.kind === 'word') setEdge(sentence, token, head, deprel);
  else Object.assign(token, { head, deprel });
}

/** A universal tag may be given in small letters. */
export function normalTag(tag: string): string {
  return UNIVERSAL_TAGS.includes(tag.toUpperCase()) ? tag.toUpperCase() : tag;
}

export function setFeature(token: Token, key: string, value: string | null): void {
  const values = value === null ? null : [...new Set(checkedItem('FEATS', value).split(','))];
  token.setFeature(checkedItem('FEATS', checkedKey(key)), values && values.sort(compareFeatures).join(','));
}

export function setMisc(token: Token, key: string, value: string | null): void {
  token.setMisc(checkedItem('MISC', checkedKey(key)), value === null ? null : checkedItem('MISC', value));
}
