import type { ReactNode } from 'react';
import { type PartKind, partsOf } from '#renderer/shell/feature.js';
import { Boundary } from './Boundary.js';

/** What all features add to one place of the window. */
export function Parts({ kind }: { kind: PartKind }): ReactNode {
  return partsOf(kind).map(({ component: Part }, place) => (
    <Boundary key={place}>
      <Part />
    </Boundary>
  ));
}
