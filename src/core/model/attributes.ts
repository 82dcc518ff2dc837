/** What CoNLL-U writes in a field that has no value. */
export const UNSET = '_';

/** One item of FEATS or MISC. The value of a bare item such as `Unsure` is null. */
export interface Attribute {
  readonly key: string;
  readonly value: string | null;
}

function items(field: string): string[] {
  return field === UNSET || field === '' ? [] : field.split('|');
}

function keyOf(item: string): string {
  const equals = item.indexOf('=');
  return equals < 0 ? item : item.slice(0, equals);
}

/** The items of a FEATS or MISC field, in order. A value may itself hold `=`. */
export function readAttributes(field: string): Attribute[] {
  return items(field).map((item) => {
    const key = keyOf(item);
    return { key, value: key === item ? null : item.slice(key.length + 1) };
  });
}

export function writeAttributes(attributes: readonly Attribute[]): string {
  return attributes.map(({ key, value }) => (value === null ? key : `${key}=${value}`)).join('|') || UNSET;
}

/** The value of the first item with this key; the empty string for a bare item. */
export function attributeValue(field: string, key: string): string | undefined {
  if (!field.includes(key)) return undefined;
  return items(field)
    .find((item) => keyOf(item) === key)
    ?.slice(key.length + 1);
}

/** Sets a key where it stands, or else last; null removes it. Other items keep their spelling and order. */
export function withAttribute(field: string, key: string, value: string | null): string {
  const attributes = readAttributes(field);
  const place = attributes.findIndex((attribute) => attribute.key === key);
  if (place < 0 && value === null) return field;
  const others = attributes.filter((attribute) => attribute.key !== key);
  if (value !== null) others.splice(place < 0 ? others.length : place, 0, { key, value });
  return writeAttributes(others);
}

/** UD's order for features and for the values of one feature: by character, without regard to case. */
export function compareFeatures(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortFeatures(feats: string): string {
  return items(feats).sort(compareFeatures).join('|') || UNSET;
}
