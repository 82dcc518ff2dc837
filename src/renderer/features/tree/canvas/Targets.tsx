import { type CSSProperties, memo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type Arc, edgesOf, type Rect, type TokenBox, type TreeLayout } from '#core/layout';
import styles from './canvas.module.css';
import { describer } from './describe.js';
import type { Highlights } from './highlights.js';

interface Props {
  readonly layout: TreeLayout;
  readonly highlights: Highlights;
  readonly selection: string | null;
  /** The words that are selected together. */
  readonly markedIds: readonly string[] | undefined;
  /** The start of each token's element id, which ends in its CoNLL-U ID. */
  readonly idPrefix: string;
}

/** What a pointer can be on: a token, perhaps one row of it, or the label of the arc that leads to it. */
export interface Target {
  readonly id: string;
  readonly row?: string;
  readonly arc?: Pick<Arc, 'head' | 'deprel' | 'layer'>;
}

export function targetOf(element: EventTarget | null): Target | undefined {
  if (!(element instanceof HTMLElement)) return undefined;
  const { dependent, head = '', deprel = '', layer, row } = element.dataset;
  if (dependent !== undefined) return { id: dependent, arc: { head, deprel, layer: layer as Arc['layer'] } };
  const id = element.closest<HTMLElement>('[data-token]')?.dataset.token;
  return id === undefined ? undefined : { id, row };
}

/** Unseen elements over the picture. The pointer meets them, and a screen reader reads the tree from them. */
export const Targets = memo(function Targets({
  layout,
  highlights,
  selection,
  markedIds,
  idPrefix,
}: Props): ReactNode {
  const { t } = useTranslation('tree');
  const describe = describer(layout, highlights, t);
  const marked = (part: TokenBox | Arc): { 'data-tone'?: string; title?: string } => {
    const highlight = highlights.get(part);
    return { 'data-tone': highlight?.tone, title: highlight?.texts.join('\n') || undefined };
  };

  return (
    <>
      {layout.boxes.map((box, place) => (
        <div
          key={place}
          className={styles.target}
          style={placed(box)}
          data-token={box.id}
          data-marked={markedIds?.includes(box.id) || undefined}
          {...marked(box)}
          {...(box.kind === 'echo'
            ? { 'aria-hidden': true }
            : {
                id: idPrefix + box.id,
                role: 'option',
                'aria-selected': box.id === selection,
                'aria-label': describe(box),
              })}
        >
          {box.cells.slice(1).map((cell, line) => (
            <div
              key={line}
              data-row={cell.row}
              style={{ top: edgesOf(cell).top - edgesOf(box).top, height: cell.height }}
            />
          ))}
        </div>
      ))}
      {layout.arcs.map((arc, place) => (
        <div
          key={place}
          className={styles.target}
          style={placed(arc.label)}
          aria-hidden
          data-dependent={arc.dependent}
          data-head={arc.head}
          data-deprel={arc.deprel}
          data-layer={arc.layer}
          {...marked(arc)}
        />
      ))}
    </>
  );
});

export function placed(rect: Rect): CSSProperties {
  const { left, top } = edgesOf(rect);
  return { left, top, width: rect.width, height: rect.height };
}
