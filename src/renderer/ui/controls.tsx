import { useTranslation } from 'react-i18next';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { chordLabel } from '#renderer/shell/chords.js';
import { succeeds } from '#renderer/shell/notices.js';
import styles from './controls.module.css';

export const ICON_PX = 15;

interface ButtonProps extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  readonly look?: 'plain' | 'primary' | 'quiet';
}

/** Give it `aria-pressed` to make it a toggle. */
export function Button({
  icon: Icon,
  look = 'plain',
  className = '',
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button type="button" data-look={look} className={`${styles.button} ${className}`} {...rest}>
      {Icon && <Icon size={ICON_PX} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({ label, className = '', ...rest }: ButtonProps & { label: string }): ReactNode {
  return (
    <Button
      look="quiet"
      aria-label={label}
      title={label}
      className={`${styles.iconButton} ${className}`}
      {...rest}
    />
  );
}

/** Text that leads somewhere in the window. */
export function Link(props: ComponentProps<'button'>): ReactNode {
  return <button type="button" className={`${styles.link} clipped`} {...props} />;
}

/** The row of controls at the top of a pane. */
export function Toolbar({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.toolbar}>{children}</div>;
}

export function Spacer(): ReactNode {
  return <span className={styles.spacer} />;
}

/** Fills a pane that has nothing to show, and says what to do next. */
export function EmptyState(props: { icon?: LucideIcon; text: string; children?: ReactNode }): ReactNode {
  const { icon: Icon, text, children } = props;
  return (
    <div className={styles.empty}>
      {Icon && <Icon size={22} strokeWidth={1.5} aria-hidden />}
      <p>{text}</p>
      {children}
    </div>
  );
}

/** A titled part of the inspector or of a sheet. */
export function Section(props: { title: string; aside?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.section} role="group" aria-label={props.title}>
      <div className={styles.sectionHead}>
        <h2>{props.title}</h2>
        {props.aside}
      </div>
      {props.children}
    </div>
  );
}

/** A label beside one input. */
export function Field({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <label className={styles.field}>
      <span>{label}</span>
      {children}
    </label>
  );
}

export function Checkbox(props: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): ReactNode {
  return (
    <label className={styles.checkbox}>
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.target.checked)}
      />
      {props.label}
    </label>
  );
}

interface SelectProps<Value> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  readonly value: Value;
  readonly options: readonly { readonly value: Value; readonly label: string }[];
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string>({ options, onChange, ...rest }: SelectProps<Value>): ReactNode {
  return (
    <select onChange={(event) => onChange(event.target.value as Value)} {...rest}>
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function ProgressBar({ label, fraction }: { label: string; fraction: number }): ReactNode {
  return (
    <div
      className={styles.progress}
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.round(fraction * 100)}
    >
      <div style={{ width: `${fraction * 100}%` }} />
    </div>
  );
}

/** Long work in the status bar, with a way to stop it. */
export function Job(props: {
  label: string;
  fraction: number;
  testId?: string;
  onCancel: () => Promise<unknown>;
}): ReactNode {
  const { t } = useTranslation('shell');
  return (
    <span className={styles.job} data-testid={props.testId}>
      <ProgressBar label={props.label} fraction={props.fraction} />
      {props.label}
      <Button look="quiet" onClick={() => void succeeds(props.onCancel())}>
        {t('cancel')}
      </Button>
    </span>
  );
}

/** A key or a chord such as `Mod+K`, as this system writes it. */
export function Key({ chord }: { chord: string }): ReactNode {
  return <kbd className={styles.key}>{chordLabel(chord)}</kbd>;
}
