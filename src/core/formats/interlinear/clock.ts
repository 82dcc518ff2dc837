/** The milliseconds of `01:02:03.450`, `02:03.45` or `123.45`, with a point or a comma. Undefined for anything else. */
export function readClockMs(text: string): number | undefined {
  if (!/^(\d+:){0,2}\d+([.,]\d*)?$/.test(text)) return undefined;
  const parts = text.replace(',', '.').split(':');
  return Math.round(1000 * parts.reduce((seconds, part) => 60 * seconds + Number(part), 0));
}
