import { type RefObject, useEffect } from 'react';

interface Handlers {
  readonly copy: () => string;
  readonly clear: () => void;
  readonly paste: (text: string) => void;
}

const EVENTS = ['copy', 'cut', 'paste'] as const;

/**
 * Serves the clipboard while a cell of the table has the focus. It listens on the document, as some browsers send
 * these events to wherever text was last selected.
 */
export function useClipboard(table: RefObject<HTMLElement | null>, { copy, clear, paste }: Handlers): void {
  useEffect(() => {
    const listener = (event: ClipboardEvent): void => {
      const cell = document.activeElement;
      if (!(cell instanceof HTMLTableCellElement) || !table.current?.contains(cell)) return;
      event.preventDefault();
      if (event.type === 'paste') {
        const text = event.clipboardData?.getData('text/plain');
        if (text) paste(text);
      } else event.clipboardData?.setData('text/plain', copy());
      if (event.type === 'cut') clear();
    };
    for (const name of EVENTS) document.addEventListener(name, listener);
    return () => EVENTS.forEach((name) => document.removeEventListener(name, listener));
  });
}
