import { flushSync } from 'react-dom';
import { focusRegion, showPane } from './layout.js';

/** Shows a pane and gives it the keyboard at once, or the next keys would edit the tree. */
export function enterPane(paneId: string): void {
  flushSync(() => showPane(paneId));
  focusRegion(paneId);
}
