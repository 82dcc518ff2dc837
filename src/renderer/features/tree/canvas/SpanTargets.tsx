import { memo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ShownSpan, TreeLayout } from '#core/layout';
import { isSameSpan } from '../spans/marking.js';
import type { Edge } from '../spans/word-sets.js';
import styles from './canvas.module.css';
import { placed } from './Targets.js';

const spans = new WeakMap<Element, ShownSpan>();

/** The span that a pointer is on, and the edge if it is on a handle. */
export function spanTargetOf(element: EventTarget | null): { span: ShownSpan; edge?: Edge } | undefined {
  if (!(element instanceof HTMLElement)) return undefined;
  const bar = element.closest('[data-span]');
  const span = bar && spans.get(bar);
  return span ? { span, edge: element.dataset.edge as Edge | undefined } : undefined;
}

interface Props {
  readonly layout: TreeLayout;
  readonly selected: ShownSpan | undefined;
}

/** Unseen elements over the bars of spans, with a handle at each end of a span. */
export const SpanTargets = memo(function SpanTargets({ layout, selected }: Props): ReactNode {
  const { t } = useTranslation('tree');
  const forms = new Map(layout.boxes.map(({ id, cells }) => [id, cells[0]?.text]));
  return layout.brackets.flatMap(({ span, bars, comesFromEarlier, goesOnLater }, place) =>
    bars.map((bar, run) => (
      <div
        key={`${place} ${run}`}
        ref={(element) => void (element && spans.set(element, span))}
        className={styles.bar}
        style={{ ...placed(bar), direction: layout.direction }}
        aria-hidden
        title={`${t(`read.${span.layer}`, { label: span.label })}: ${span.ids.map((id) => forms.get(id)).join(' ')}`}
        data-span={span.layer}
        data-label={span.label}
        data-words={span.ids.join(' ')}
        data-marked={isSameSpan(span, selected) || undefined}
      >
        {run === 0 && !comesFromEarlier && <div data-edge="first" />}
        {run === bars.length - 1 && !goesOnLater && <div data-edge="last" />}
      </div>
    )),
  );
});
