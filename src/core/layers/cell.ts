import {
  compareFeatures,
  readAttributes,
  type Sentence,
  type Token,
  UNSET,
  writeAttributes,
} from '#core/model';

/** A layer is in the CoNLL-U Plus column of its name if the file has one, and else in MISC. */
export function valueOf(token: Token, key: string): string | undefined {
  if (!Object.hasOwn(token.extra, key)) return token.miscValue(key);
  return token.extra[key] === UNSET ? undefined : token.extra[key];
}

/** Undefined removes the value. A new key goes in its alphabetical place if MISC is sorted, and else last. */
export function setValue(
  { columns }: Sentence,
  token: Token,
  key: string,
  value: string | undefined,
  { goesLast = false } = {},
): void {
  if (valueOf(token, key) === value) return;
  if (columns.includes(key)) {
    token.extra = { ...token.extra, [key]: value ?? UNSET };
    return;
  }
  const items = readAttributes(token.misc);
  const isSorted = items.every((item, at) => compareFeatures(items[at - 1]?.key ?? '', item.key) <= 0);
  const place = items.findIndex((item) => compareFeatures(item.key, key) > 0);
  const isNew = value !== undefined && token.miscValue(key) === undefined;
  if (isNew && !goesLast && isSorted && place >= 0)
    token.misc = writeAttributes(items.toSpliced(place, 0, { key, value }));
  else token.setMisc(key, value ?? null);
}
