import { compareFeatures, readAttributes, UNSET, Word } from '#core/model';
import { asField } from '../build.js';
import type { Detail } from './standoff.js';
import { labelOf, typeName, valueName } from './types.js';

/** What brat documents carry beside tags and arcs. */
export interface BratDetails {
  /** Features, as attributes. */
  readonly hasFeatures?: boolean;
  /** Lemma and XPOS, as a note such as `LEMMA=bee POSTAG=NNS`. */
  readonly hasLemmas?: boolean;
}

type Typed = Omit<Detail, 'line'>;

/** The parts of a note as conllu.py writes it. `rest` is what someone has typed after them. */
export interface NoteFields {
  readonly lemma?: string;
  readonly xpos?: string;
  readonly misc?: string;
  readonly rest?: string;
}

/** The one type of note that can be edited in brat. */
export const FREE_NOTE = 'AnnotatorNotes';

const FEATURES = /^[A-Z][\w[\]]*=[^\s|=]+(?:\|[A-Z][\w[\]]*=[^\s|=]+)*$/;
const FIELDS = /^(?: LEMMA=(.*?))?(?: POSTAG=(\S*)(?: (?!MISC=)(.*?))?)?(?: MISC=(.*))?$/s;

export function kindOf({ type, text }: Typed): 'lemma' | 'fields' | 'features' | 'remark' {
  if (/^lemma$/i.test(type)) return 'lemma';
  if (/^(?:LEMMA|POSTAG|MISC)=/.test(text)) return 'fields';
  return FEATURES.test(text) ? 'features' : 'remark';
}

export function readFields(note: string): NoteFields {
  const [, lemma, xpos, rest, misc] = FIELDS.exec(` ${note}`) ?? [];
  return { lemma, xpos, rest, misc };
}

export function writeFields({ lemma, xpos, rest, misc }: NoteFields): string {
  const parts = [lemma && `LEMMA=${lemma}`, xpos && `POSTAG=${xpos}`, rest, misc && `MISC=${misc}`];
  return parts.filter(Boolean).join(' ');
}

/** The key in MISC under which a note is shown. */
export function miscKeyOf({ type }: Typed): string {
  return type === FREE_NOTE ? 'Note' : type.replace(/[|=]/g, '_');
}

export function attributesOf({ feats }: Word): Typed[] {
  return readAttributes(feats)
    .filter(({ key }) => key !== '')
    .map(({ key, value }) => ({ type: typeName(key), text: valueName(value || 'Yes') }));
}

export function lemmaNoteOf({ lemma, xpos }: Word): string | undefined {
  return lemma === UNSET && xpos === UNSET ? undefined : writeFields({ lemma, xpos });
}

/** A word with what attributes and notes say. A note that names no field goes to MISC. */
export function readDetails(entity: { attributes: readonly Typed[]; remarks: readonly Typed[] }): Word {
  const word = new Word(UNSET);
  const addFeature = (name: string, value: string): void => {
    const values = new Set([...(word.feature(name)?.split(',') ?? []), ...value.split(/[|,]/)]);
    if (value !== UNSET)
      word.setFeature(name.replace(/[|=]/g, '_'), [...values].sort(compareFeatures).join(','));
  };
  const addRemark = (note: Typed, text = note.text): void => {
    const key = miscKeyOf(note);
    word.setMisc(key, [word.miscValue(key) ?? [], asField(text).replaceAll('|', '\\p')].flat().join('; '));
  };

  for (const { type, text } of entity.attributes) addFeature(labelOf(type), labelOf(text));
  for (const note of entity.remarks.filter(({ text }) => text !== '')) {
    const kind = kindOf(note);
    const { lemma, xpos, misc, rest }: NoteFields =
      kind === 'fields' ? readFields(note.text) : { lemma: note.text };
    const isSecond = (lemma && word.lemma !== UNSET) || (xpos && word.xpos !== UNSET);
    if (kind === 'features')
      for (const { key, value } of readAttributes(note.text)) addFeature(key, value ?? '');
    else if (kind === 'remark' || isSecond) addRemark(note);
    else {
      if (lemma) word.lemma = asField(lemma);
      if (xpos) word.xpos = xpos;
      if (misc) word.misc = word.misc === UNSET ? asField(misc) : `${word.misc}|${asField(misc)}`;
      if (rest) addRemark(note, rest);
    }
  }
  return word;
}
