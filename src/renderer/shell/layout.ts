import type { ReactNode } from 'react';
import { create } from 'zustand';

interface OpenSheet {
  readonly id: number;
  readonly content: ReactNode;
  readonly onClose?: () => void;
}

/** The pane shown under the tree, and the open sheets, of which the last is shown. */
export const useLayout = create<{ paneId: string | null; sheets: readonly OpenSheet[] }>(() => ({
  paneId: null,
  sheets: [],
}));

const FOCUSABLE = '[data-autofocus], [tabindex="0"], input, textarea, select, button:enabled';
let lastSheetId = 0;

/** Moves the keyboard to a `data-region`: `tree`, `sentences`, `inspector`, `sheet` or a pane's id. */
export function focusRegion(name: string): void {
  const region = [...document.querySelectorAll<HTMLElement>(`[data-region="${name}"]`)].at(-1);
  const first = (selector: string): HTMLElement | null | undefined =>
    region?.querySelector<HTMLElement>(selector);
  (first('[data-autofocus]') ?? first('[tabindex="0"]') ?? first(FOCUSABLE) ?? region)?.focus();
}

/** Null folds the panes away. */
export function showPane(paneId: string | null): void {
  useLayout.setState({ paneId });
}

/** Shows a `<Sheet>` beside the tree, in place of any other unless it is stacked on it. */
export function openSheet(
  content: ReactNode,
  options: { isStacked?: boolean; onClose?: () => void } = {},
): void {
  const { sheets } = useLayout.getState();
  if (!options.isStacked) for (const sheet of sheets) sheet.onClose?.();
  const sheet = { id: ++lastSheetId, content, onClose: options.onClose };
  useLayout.setState({ sheets: [...(options.isStacked ? sheets : []), sheet] });
}

export function closeSheet(): void {
  const { sheets } = useLayout.getState();
  useLayout.setState({ sheets: sheets.slice(0, -1) });
  sheets.at(-1)?.onClose?.();
  if (sheets.length > 1) requestAnimationFrame(() => focusRegion('sheet'));
  else focusRegion('tree');
}
