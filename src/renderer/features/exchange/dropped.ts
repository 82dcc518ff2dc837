import i18next from 'i18next';

/** The name of something that a conversion drops. One that the input named itself, such as a JSON member, stays. */
export function droppedName(part: string): string {
  const names = i18next.t('exchange:part', { returnObjects: true }) as Readonly<Record<string, string>>;
  if (Object.hasOwn(names, part)) return names[part] ?? part;
  const [, some, all, name] = /^(?:(\d+) of the (\d+) labels of )?tier "(.*)"$/.exec(part) ?? [];
  if (name === undefined) return part;
  return some
    ? i18next.t('exchange:droppedLabels', { some, all, name })
    : i18next.t('exchange:droppedTier', { name });
}

export function describeDropped(parts: readonly string[]): string {
  return parts.map(droppedName).join(', ');
}
