import {
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { clamp } from '#core/common';
import { useSize } from './use-size.js';
import styles from './VirtualList.module.css';

interface Props {
  readonly label: string;
  readonly count: number;
  readonly rowHeightPx: number;
  /** The row to mark and keep in view, or -1. */
  readonly activeIndex: number;
  /** A row was clicked, or reached with the arrow keys. */
  readonly onActivate: (index: number) => void;
  readonly renderRow: (index: number) => ReactNode;
  /** The rows now drawn, `end` excluded: the cue to fetch them. It must keep its identity between renders. */
  readonly onRange?: (start: number, end: number) => void;
}

/** Browsers cap the height of an element. A longer list scrolls in proportion, which virtualising libraries do not. */
const TALLEST_PX = 8_000_000;
const OVERSCAN_ROWS = 6;

/** A list box of equally tall rows, of any length, that draws only those in view. */
export function VirtualList({
  label,
  count,
  rowHeightPx,
  activeIndex,
  onActivate,
  renderRow,
  onRange,
}: Props): ReactNode {
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const [scrollPx, setScrollPx] = useState(0);
  const heightPx = useSize(element).height;

  const fullPx = count * rowHeightPx;
  const extentPx = Math.min(fullPx, TALLEST_PX);
  const scale = fullPx > extentPx ? (fullPx - heightPx) / (extentPx - heightPx) : 1;
  const topPx = scrollPx * scale;
  const start = Math.max(0, Math.floor(topPx / rowHeightPx) - OVERSCAN_ROWS);
  const end = Math.min(count, Math.ceil((topPx + heightPx) / rowHeightPx) + OVERSCAN_ROWS);

  useEffect(() => onRange?.(start, end), [onRange, start, end]);

  const hasHeight = heightPx > 0;
  useLayoutEffect(() => {
    const list = element.current;
    if (!list || !hasHeight || activeIndex < 0) return;
    const [rowPx, viewPx] = [activeIndex * rowHeightPx, list.clientHeight];
    const nowPx = list.scrollTop * scale;
    const nearestPx = Math.max(Math.min(nowPx, rowPx), rowPx + rowHeightPx - viewPx);
    const isFar = Math.abs(nearestPx - nowPx) > viewPx;
    list.scrollTop = (isFar ? rowPx - viewPx / 2 : nearestPx) / scale;
    setScrollPx(list.scrollTop);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- rows that are still arriving must not pull the list back
  }, [activeIndex, hasHeight]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const page = Math.max(1, Math.floor(heightPx / rowHeightPx));
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: count,
      Home: -count,
      Enter: 0,
    };
    const step = (steps as Record<string, number>)[event.key];
    if (step === undefined || count === 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    onActivate(clamp(activeIndex + step, 0, count - 1));
  };

  return (
    <div
      ref={element}
      className={styles.list}
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={activeIndex >= start && activeIndex < end ? `${id}-${activeIndex}` : undefined}
      onScroll={(event) => setScrollPx(event.currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div className={styles.extent} style={{ height: extentPx }} role="presentation">
        {Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset).map((index) => (
          <div
            key={index}
            id={`${id}-${index}`}
            className={styles.row}
            style={{ top: index * rowHeightPx - topPx + scrollPx, height: rowHeightPx }}
            role="option"
            aria-selected={index === activeIndex}
            aria-posinset={index + 1}
            aria-setsize={count}
            onClick={() => onActivate(index)}
          >
            {renderRow(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
