import { type ReactNode, useRef, useState } from 'react';
import styles from './overview.module.css';

interface Props {
  readonly onOpen: (index: number) => void;
  readonly children: (list: { activeIndex: number; onActivate: (index: number) => void }) => ReactNode;
}

/** Holds a list whose rows lead to another pane: arrow keys move within it, and a click or Enter opens a row. */
export function Opening({ onOpen, children }: Props): ReactNode {
  const [activeIndex, setActiveIndex] = useState(-1);
  const justActivated = useRef<number | null>(null);
  const finish = (opens: boolean): void => {
    if (opens && justActivated.current !== null) onOpen(justActivated.current);
    justActivated.current = null;
  };
  const onActivate = (index: number): void => {
    justActivated.current = index;
    setActiveIndex(index);
  };
  return (
    <div
      className={styles.list}
      onClick={() => finish(true)}
      onKeyDown={({ key }) => finish(key === 'Enter')}
    >
      {children({ activeIndex, onActivate })}
    </div>
  );
}
