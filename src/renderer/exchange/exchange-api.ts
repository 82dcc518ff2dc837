import type exchangeService from '../../main/workbench/exchange/service.js';
import type { FormatChoice } from '../../main/workbench/exchange/service.js';
import { t } from '../shell/i18n.js';
import { remote } from '../shell/remote.js';
import { useQuery } from '../shell/use-query.js';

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
