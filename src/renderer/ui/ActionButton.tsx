import type { ComponentProps, ReactNode } from 'react';
import { runAction, useChord } from '#renderer/shell/actions.js';
import { Button, Key } from './controls.js';

/** A button that runs an action, and shows its key. */
export function ActionButton({
  actionId,
  children,
  ...rest
}: ComponentProps<typeof Button> & { actionId: string }): ReactNode {
  const chord = useChord(actionId);
  return (
    <Button onClick={() => void runAction(actionId)} {...rest}>
      {children}
      {chord && <Key chord={chord} />}
    </Button>
  );
}
