import { lazy, type PointerEvent, type ReactNode, Suspense, useMemo, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { AlignmentRecord } from '#core/features/alignment';
import { lengthMs, type Sentence, type TimeSpan } from '#core/model';
import type { ReadyRecording } from '#main/features/alignment/contract.js';
import { succeeds } from '#renderer/shell/notices.js';
import { goToKey, useWorkspace } from '#renderer/shell/workspace.js';
import { useSize } from '#renderer/ui/use-size.js';
import { type Move, moved } from './boundaries.js';
import { BoundaryLines, DRAG_PX } from './BoundaryLines.js';
import { play } from './player.js';
import { clockTime, forwards, selectedWord, useAudio } from './state.js';
import styles from './strip.module.css';
import { tierSentence, type TierWord } from './tier-words.js';
import { describeWord, Ruler, Tiers } from './Tiers.js';
import { useFollowing, useNeighbours, useWheel } from './use-strip.js';
import { placeIn, scrollTo } from './view.js';

const Signal = lazy(() => import('./Signal.js'));

function Playhead({ view }: { view: TimeSpan }): ReactNode {
  const ms = useAudio(({ playheadMs }) => playheadMs);
  if (ms === null) return null;
  return (
    <div
      className={styles.playhead}
      style={placeIn(view, { beginMs: ms, endMs: ms })}
      data-testid="playhead"
    />
  );
}

function Footer({ view, selected }: { view: TimeSpan; selected: TierWord | undefined }): ReactNode {
  const { t } = useTranslation('alignment');
  const [extentMs, marked] = [useAudio((state) => state.extentMs), useAudio((state) => state.marked)];
  const mark =
    marked && clockTime(marked.beginMs) + (lengthMs(marked) > 0 ? `–${clockTime(marked.endMs)}` : '');
  return (
    <div className={styles.footer}>
      <output data-testid="audio-selection">
        {[selected && describeWord(selected), mark].filter(Boolean).join('  |  ')}
      </output>
      <input
        type="range"
        aria-label={t('position')}
        aria-valuetext={clockTime(view.beginMs, 0)}
        max={Math.max(0, Math.min(extentMs, Number.MAX_SAFE_INTEGER) - lengthMs(view))}
        step="any"
        value={view.beginMs}
        onChange={({ target }) => scrollTo(target.valueAsNumber)}
      />
    </div>
  );
}

interface Props {
  readonly sentenceKey: number;
  readonly sentence: Sentence;
  readonly record: AlignmentRecord;
  readonly recording: ReadyRecording | undefined;
  /** Stands in place of the signal while there is no recording. */
  readonly children: ReactNode;
}

/** The ruler, the signal and the tiers, over one stretch of time. */
export function Strip({ sentenceKey: key, sentence, record, recording, children }: Props): ReactNode {
  const { t } = useTranslation('alignment');
  const [strip, signal, markFrom] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLDivElement>(null),
    useRef<number>(null),
  ];
  const { width, height: heightPx } = useSize(signal);
  const widthPx = width || 1;
  const [view, marked] = [useAudio((state) => state.view), useAudio((state) => state.marked)];
  const [draft, setDraft] = useState<Move | null>(null);
  const durationMs = recording?.durationMs;
  useWheel(strip);
  useFollowing(key, sentence, recording?.id, durationMs);
  const neighbours = useNeighbours(key, view, durationMs);
  const current = useMemo(
    () => tierSentence(key, draft ? moved(sentence, draft) : sentence, record, durationMs),
    [key, sentence, draft, record, durationMs],
  );
  const selectedId = useWorkspace((workspace) => selectedWord(workspace)?.id ?? '');
  const selected = current.words.find(({ ids }) => ids.includes(selectedId));

  const msPerPx = lengthMs(view) / widthPx;
  const msAt = (event: PointerEvent): number =>
    Math.max(
      0,
      view.beginMs + (event.clientX - (strip.current?.getBoundingClientRect().left ?? 0)) * msPerPx,
    );
  const mark = (event: PointerEvent): void => {
    const [beginMs, ms] = [markFrom.current, msAt(event)];
    if (beginMs === null) return;
    useAudio.setState({
      marked: forwards({ beginMs, endMs: Math.abs(ms - beginMs) < DRAG_PX * msPerPx ? beginMs : ms }),
    });
  };
  const hear = (span: TimeSpan): void => void (recording && succeeds(play(forwards(span))));
  const choose = async (wordKey: number, { id, span }: TierWord): Promise<void> => {
    useAudio.setState({ marked: null });
    await goToKey(wordKey, id);
    hear(span);
  };

  return (
    <div className={styles.frame}>
      <div
        ref={strip}
        className={styles.strip}
        role="group"
        aria-label={t('strip')}
        tabIndex={0}
        data-autofocus
      >
        <Ruler view={view} widthPx={widthPx} />
        <div
          ref={signal}
          className={styles.signal}
          data-testid="audio-signal"
          onPointerDown={(event) => {
            if (!recording || event.button !== 0) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            markFrom.current = msAt(event);
            mark(event);
          }}
          onPointerMove={mark}
          onLostPointerCapture={() => (markFrom.current = null)}
        >
          <Suspense>
            {recording && widthPx > 1 ? <Signal {...{ recording, view, widthPx, heightPx }} /> : children}
          </Suspense>
          {recording && selected && (
            <div className={styles.selected} style={placeIn(view, forwards(selected.span))} />
          )}
          {marked && <div className={styles.marked} style={placeIn(view, marked)} />}
        </div>
        <Tiers
          {...{ view, widthPx, selected }}
          sentences={[...neighbours, current]}
          onWord={(...args) => void choose(...args)}
          onPhone={hear}
        />
        <div className={recording ? styles.lines : styles.shortLines}>
          <BoundaryLines {...{ view, selected, msAt }} words={current.words} onDraft={setDraft} />
        </div>
        <Playhead view={view} />
      </div>
      <Footer view={view} selected={selected} />
    </div>
  );
}
