import i18next from 'i18next';

/** The name of something that a conversion drops. One that the input named itself, such as a JSON member, stays. */
export function droppedName(part: string): string {
  const names = i18next.t('exchange:part', { returnObjects: true }) as Readonly<Record<string, string>>;
  return Object.hasOwn(names, part) ? (names[part] ?? part) : part;
}

export function describeDropped(parts: readonly string[]): string {
  return parts.map(droppedName).join(', ');
}
