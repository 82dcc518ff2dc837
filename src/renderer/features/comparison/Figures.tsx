import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { formatPercent } from '#core/features/comparison';

interface Figures {
  readonly decimal: (value: number | null, digits: number) => string;
  readonly percent: (share: number | null) => string;
}

/** Numbers as the window's language writes them. Null is left blank. */
export function useFigures(): Figures {
  const { language } = useTranslation().i18n;
  const decimal: Figures['decimal'] = (value, digits) =>
    value?.toLocaleString(language, { minimumFractionDigits: digits, maximumFractionDigits: digits }) ?? '';
  return { decimal, percent: (share) => (share === null ? '' : decimal(Number(formatPercent(share)), 2)) };
}

export function Table({
  caption,
  headings,
  rows,
}: {
  caption: string;
  headings: string[];
  rows: string[][];
}): ReactNode {
  return (
    <table>
      <caption>{caption}</caption>
      <thead>
        <tr>
          <td />
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {cells.map((cell, place) => (
              <td key={place}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
