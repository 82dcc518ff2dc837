import type { Arc, TreeLayout } from '#core/layout';
import type { Marking } from '../spans/marking.js';
import type { Highlights } from './highlights.js';

/** All that a picture of a tree depends on. */
export interface Scene {
  readonly layout: TreeLayout;
  readonly selection: string | null;
  readonly marking?: Marking | null;
  readonly highlights: Highlights;
  /** The value of a design token, by its name without the dashes. */
  readonly colour: (name: string) => string;
}

export function inkOf(arc: Arc, { highlights, colour }: Scene): string {
  const tone = highlights.get(arc)?.tone ?? (arc.isBroken ? 'error' : undefined);
  return colour(tone ? `tone-${tone}` : arc.layer === 'suggested' ? 'accent' : `family-${arc.family}`);
}
