const LOCALES =
  'en de fr es pt it nl sv da nb is fi et lv lt pl cs sk sl hr sr sr-Latn hu ro bg ru uk be el tr ca eu gl cy ga ' +
  'sq mk id vi sw he ar fa hi th hy ka kk az';
const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
/** Excel's abbreviation in German, which begins no name of the month. */
const MARCH = 'mrz';

const plain = (name: string): string =>
  name
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}.]/gu, '');

let namesByMonth: string[][] | undefined;

function allNames(): string[][] {
  const formats = LOCALES.split(' ').flatMap((locale) =>
    (['long', 'short'] as const).map(
      (month) => new Intl.DateTimeFormat(locale, { month, calendar: 'gregory', timeZone: 'UTC' }),
    ),
  );
  return ROMAN.map((_, month) => formats.map((format) => plain(format.format(Date.UTC(2000, month, 15)))));
}

/** The months, from 1, that a name or its beginning stands for in some language. */
export function monthsNamed(name: string): number[] {
  const start = plain(name);
  if (ROMAN.includes(start)) return [ROMAN.indexOf(start) + 1];
  if (start === MARCH) return [3];
  namesByMonth ??= allNames();
  const fits = (whole: string): boolean => (start.length < 3 ? whole === start : whole.startsWith(start));
  const english = namesByMonth.findIndex(([whole = '']) => fits(whole));
  return english >= 0 ? [english + 1] : namesByMonth.flatMap((names, at) => (names.some(fits) ? at + 1 : []));
}
