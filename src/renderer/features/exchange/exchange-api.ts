import type { exchangeService, FormatChoice } from '#main/features/exchange/contract.js';
import { t } from '#renderer/shell/i18n.js';
import { remote } from '#renderer/shell/remote.js';
import { useQuery } from '#renderer/shell/use-query.js';

export const exchange = remote<typeof exchangeService>('exchange');

/** The formats in the order of their labels, which are translated where they are not names. */
export function useFormats(): FormatChoice[] {
  const formats = useQuery(() => exchange.formats(), []) ?? [];
  return formats
    .map((format) => ({
      ...format,
      label: ['text', 'brackets', 'csv', 'double-spaced', 'svg', 'tikz'].includes(format.name)
        ? t(`exchange:format.${format.name}`)
        : format.label,
    }))
    .sort((a, b) => a.label.localeCompare(b.label));
}
