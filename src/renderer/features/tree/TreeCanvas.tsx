import { type ReactNode, useEffect, useId, useMemo, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import type { Sentence } from '#core/model';
import { designToken, useTheme } from '#renderer/shell/appearance.js';
import type { Ghost, Mark } from '#renderer/shell/marks.js';
import { useSetting } from '#renderer/shell/settings.js';
import { useSize } from '#renderer/ui/use-size.js';
import styles from './canvas/canvas.module.css';
import { frameOf, type Zoom } from './canvas/frame.js';
import { focusOf, placeMarks } from './canvas/highlights.js';
import { SpanTargets } from './canvas/SpanTargets.js';
import { targetOf, Targets } from './canvas/Targets.js';
import { usePicture } from './canvas/use-picture.js';
import { type CanvasView, useTreeLayout } from './canvas/use-tree-layout.js';
import { useScrolling } from './canvas/use-viewport.js';
import { SHOWN_LAYERS } from './settings.js';
import type { Marking } from './spans/marking.js';

interface Props {
  readonly sentence: Sentence;
  /** While this stays the same, a new `sentence` is an edit and the scroll position is kept. By default its id. */
  readonly identity?: unknown;
  /** Keep its `rows`, and likewise `marks` and `ghosts`, the same array between renders. */
  readonly view?: Partial<CanvasView>;
  readonly zoom?: Zoom;
  readonly selection?: string | null;
  /** The words or span selected, or null, in a tree whose spans can be pointed at. */
  readonly marking?: Marking | null;
  readonly marks?: readonly Mark[];
  readonly ghosts?: readonly Ghost[];
  /** The token to keep in view, in place of the one that is playing, selected or found. */
  readonly focus?: string | null;
  /** Its name for screen readers. */
  readonly label?: string;
  /** A word or the label of its arc was clicked. */
  readonly onSelect?: (id: string) => void;
  readonly onShown?: (shown: { scale: number; lineStarts: readonly number[] }) => void;
}

const NONE: readonly never[] = [];

/** A sentence's tree, which fills its parent and scrolls. It edits nothing. */
export function TreeCanvas(props: Props): ReactNode {
  const { sentence, identity = sentence.id, zoom = 'auto', selection = null, onSelect, onShown } = props;
  const { marks = NONE, ghosts = NONE, view = {}, marking } = props;
  const { t } = useTranslation('tree');
  const idPrefix = useId();
  const container = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const scroller = useRef<HTMLDivElement>(null);

  const viewport = useSize(scroller, sentence);
  const colour = useColours();
  const layers = useSetting(SHOWN_LAYERS);
  const layout = useTreeLayout({ sentence, identity, view: { layers, ...view }, ghosts, zoom, viewport });
  const highlights = useMemo(() => placeMarks(layout, marks), [layout, marks]);
  const frame = frameOf(layout, viewport, zoom);
  const { scale, origin } = frame;

  const scene = useMemo(
    () => ({ layout, selection, marking, highlights, colour }),
    [layout, selection, marking, highlights, colour],
  );
  usePicture({ container, canvas, scroller }, scene, frame, viewport);
  const { focus = focusOf(marks, selection) } = props;
  useScrolling(scroller, {
    identity: `${String(identity)} ${view.layout} ${layout.direction}`,
    layout,
    frame,
    viewport,
    focus,
  });
  useEffect(() => onShown?.({ scale, lineStarts: layout.lineStarts }), [onShown, scale, layout]);

  return (
    <div className={styles.canvas} data-tree-canvas>
      <div ref={container} className={styles.container} aria-hidden data-cytoscape />
      <canvas ref={canvas} className={styles.picture} aria-hidden />
      <div
        ref={scroller}
        className={styles.scroller}
        role="listbox"
        tabIndex={0}
        data-autofocus
        aria-label={props.label ?? t('title')}
        aria-orientation="horizontal"
        aria-activedescendant={selection === null ? undefined : idPrefix + selection}
        onClick={(event) => {
          const target = targetOf(event.target);
          if (target) onSelect?.(target.id);
        }}
      >
        <div className={styles.extent} style={{ width: frame.width, height: frame.height }}>
          <div
            className={styles.targets}
            style={{ left: origin.x, top: origin.y, transform: `scale(${scale})` }}
          >
            <Targets
              layout={layout}
              highlights={highlights}
              selection={selection}
              markedIds={marking?.ids}
              idPrefix={idPrefix}
            />
            {marking !== undefined && layout.brackets.length > 0 && (
              <SpanTargets layout={layout} selected={marking?.span} />
            )}
          </div>
        </div>
      </div>
    </div>
  );
}

/** Reads each design token once for each theme. */
function useColours(): (name: string) => string {
  const theme = useTheme();
  return useMemo(() => {
    const read: Record<string, string> = {};
    return (name) => (read[`${theme} ${name}`] ??= designToken(`--${name}`));
  }, [theme]);
}
