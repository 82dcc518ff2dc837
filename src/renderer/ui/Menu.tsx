import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { chordLabel } from '#renderer/shell/chords.js';
import styles from './Menu.module.css';

interface MenuItem {
  readonly id: string;
  readonly label: string;
  readonly chord?: string;
  readonly isEnabled?: boolean;
}

interface Props {
  readonly label: string;
  /** Its top left corner in the window. It moves as far as it must to be seen whole. */
  readonly at: { readonly x: number; readonly y: number };
  readonly groups: readonly (readonly MenuItem[])[];
  readonly onChoose: (id: string) => void;
  readonly onClose: () => void;
}

const MARGIN_PX = 8;

/** A drop-down or context menu. It takes the focus, and gives it back on closing. */
export function Menu({ label, at, groups, onChoose, onClose }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const opener = useRef(document.activeElement);

  useLayoutEffect(() => {
    const menu = element.current;
    if (!menu) return;
    menu.style.left = `${Math.min(at.x, innerWidth - menu.offsetWidth - MARGIN_PX)}px`;
    menu.style.top = `${Math.min(at.y, innerHeight - menu.offsetHeight - MARGIN_PX)}px`;
    menu.focus();
  }, [at.x, at.y]);

  useEffect(() => {
    const closeFromOutside = ({ target }: Event): void => {
      if (
        target instanceof Element &&
        !target.closest('[role="menu"], [aria-haspopup][aria-expanded="true"]')
      )
        onClose();
    };
    addEventListener('pointerdown', closeFromOutside, true);
    return () => removeEventListener('pointerdown', closeFromOutside, true);
  }, [onClose]);

  const close = (): void => {
    if (opener.current instanceof HTMLElement) opener.current.focus();
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const items = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')];
    const place = items.findIndex((item) => item === event.target);
    if (event.key === 'ArrowDown') items[(place + 1) % items.length]?.focus();
    else if (event.key === 'ArrowUp') items.at(Math.max(place, 0) - 1)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={element}
      className={styles.menu}
      role="menu"
      aria-label={label}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      {groups.map((group, place) => (
        <div key={place} className={styles.group} role="group">
          {group.map(({ id, label, chord, isEnabled = true }) => (
            <button
              key={id}
              type="button"
              className={styles.item}
              role="menuitem"
              data-item={id}
              disabled={!isEnabled}
              onPointerMove={(event) => event.currentTarget.focus()}
              onClick={() => {
                close();
                onChoose(id);
              }}
            >
              <span className="clipped">{label}</span>
              {chord && <span className="muted">{chordLabel(chord)}</span>}
            </button>
          ))}
        </div>
      ))}
    </div>
  );
}
