import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { runAction, useChord } from '#renderer/shell/actions.js';
import { chordLabel } from '#renderer/shell/chords.js';
import { Button, IconButton } from '#renderer/ui/controls.js';

interface Props {
  /** The action's id without `audio.`. */
  readonly name: string;
  /** Without a text the icon stands alone. */
  readonly text?: string;
  readonly icon?: LucideIcon;
  readonly look?: 'plain' | 'primary' | 'quiet';
  readonly disabled?: boolean;
  readonly 'aria-pressed'?: boolean;
}

/** A button whose tooltip teaches the key of its action. */
export function ActionButton({ name, text, ...rest }: Props): ReactNode {
  const { t } = useTranslation('alignment');
  const chord = useChord(`audio.${name}`);
  const label = t(`actions.${name}`);
  const shared = {
    ...rest,
    title: chord ? `${label} (${chordLabel(chord)})` : label,
    onClick: () => void runAction(`audio.${name}`),
  };
  return text === undefined ? <IconButton label={label} {...shared} /> : <Button {...shared}>{text}</Button>;
}
