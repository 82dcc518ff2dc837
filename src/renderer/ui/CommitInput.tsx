import { type ComponentProps, type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: string;
  /** Resolving to false keeps the typed text in the field, marked as refused. */
  readonly onCommit: (value: string) => Promise<boolean> | void;
}

/** A field that hands over its text on Enter or on leaving it. Escape gives the text up. */
export function CommitInput({ value, onCommit, ...rest }: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; isRefused: boolean } | null>(null);
  const uncommitted = useRef<(() => void) | null>(null);
  const flush = (): void => {
    uncommitted.current?.();
    uncommitted.current = null;
  };
  // A field that disappears gets no blur event.
  useEffect(() => flush, []);

  const change = (text: string): void => {
    setDraft({ text, isRefused: false });
    uncommitted.current = () =>
      void Promise.resolve(text === value || onCommit(text)).then((isTaken) =>
        setDraft((now) => (now?.text !== text ? now : isTaken === false ? { text, isRefused: true } : null)),
      );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    // Saving must find the text that is being typed.
    if (event.key === 'Enter' || ((event.ctrlKey || event.metaKey) && event.key === 's')) flush();
    if (event.key !== 'Escape' || !draft) return;
    event.preventDefault();
    uncommitted.current = null;
    setDraft(null);
  };

  return (
    <input
      dir="auto"
      spellCheck={false}
      autoComplete="off"
      value={draft?.text ?? value}
      aria-invalid={draft?.isRefused}
      onChange={(event) => change(event.target.value)}
      onBlur={flush}
      onKeyDown={onKeyDown}
      {...rest}
    />
  );
}
