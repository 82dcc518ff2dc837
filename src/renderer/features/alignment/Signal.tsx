import { memo, type ReactNode, useEffect, useRef } from 'react';
import WaveSurfer from 'wavesurfer.js';
import Spectrogram from 'wavesurfer.js/plugins/spectrogram';
import { lengthMs, type TimeSpan } from '#core/model';
import type { ReadyRecording } from '#main/features/alignment/contract.js';
import { designToken, useTheme } from '#renderer/shell/appearance.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { audio } from './state.js';
import styles from './strip.module.css';

/** A tile is drawn once at this size, and stretched to its place. */
const TILE_PX = { width: 640, wave: 64, spectrogram: 128 };
/** Praat's broad-band setting: formants show, harmonics do not. */
const WINDOW_SECONDS = 0.006;
const TOP_HZ = 8000;
/** A tile that is scrolled past sooner is never fetched. */
const SETTLE_MS = 30;

/** 256 shades from the page's colour to its text's, as red, green, blue and alpha from 0 to 1. */
function inkShades(): number[][] {
  const channels = (token: string): number[] =>
    (designToken(token).match(/[\da-f]{2}/gi) ?? []).map((hex) => parseInt(hex, 16) / 255);
  const ink = channels('--text');
  return Array.from({ length: 256 }, (_, level) => [...ink.slice(0, 3), (level / 255) ** 1.5]);
}

function draw(
  container: HTMLElement,
  { samples, rateHz, peak }: Awaited<ReturnType<typeof audio.clip>>,
  tileMs: number,
): WaveSurfer {
  const scaled = new Float32Array(Math.round((tileMs * rateHz) / 1000));
  for (let at = 0; at < samples.length; at++) scaled[at] = (samples[at] ?? 0) / peak;
  const fftSamples = Math.round(WINDOW_SECONDS * rateHz);
  const spectrogram = Spectrogram.create({
    height: TILE_PX.spectrogram,
    labels: false,
    scale: 'linear',
    fftSamples,
    fftSize: 256,
    noverlap: Math.max(0, fftSamples - Math.ceil(scaled.length / TILE_PX.width)),
    frequencyMax: Math.min(TOP_HZ, rateHz / 2),
    preEmphasis: 6,
    gainDB: 20,
    rangeDB: 55,
    colorMap: inkShades(),
  });
  return WaveSurfer.create({
    container,
    peaks: [scaled],
    duration: scaled.length / rateHz,
    height: TILE_PX.wave,
    waveColor: designToken('--accent'),
    cursorWidth: 0,
    interact: false,
    hideScrollbar: true,
    plugins: [spectrogram],
  });
}

const Tile = memo(function Tile({ beginMs, endMs }: TimeSpan): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const theme = useTheme();
  useEffect(() => {
    let [surfer, isWanted]: [WaveSurfer?, boolean?] = [undefined, true];
    const load = async (): Promise<void> => {
      const key = useWorkspace.getState().view?.key;
      // Why a recording has gone is told above the tiles.
      const clip =
        key === undefined ? undefined : await audio.clip(key, { beginMs, endMs }).catch(() => undefined);
      if (isWanted && clip && element.current) surfer = draw(element.current, clip, endMs - beginMs);
    };
    const timer = setTimeout(() => void load(), SETTLE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
      surfer?.destroy();
    };
  }, [beginMs, endMs, theme]);
  return <div ref={element} style={{ width: TILE_PX.width }} />;
});

interface Props {
  readonly recording: ReadyRecording;
  readonly view: TimeSpan;
  readonly widthPx: number;
  readonly heightPx: number;
}

/** The waveform and the spectrogram, in tiles, so that the window holds only what is in sight and a little more. */
export default function Signal({ recording, view, widthPx, heightPx }: Props): ReactNode {
  const pxPerMs = widthPx / lengthMs(view);
  const tileMs = 2 ** Math.min(16, Math.round(Math.log2(TILE_PX.width / pxPerMs)));
  const first = Math.max(0, Math.floor(view.beginMs / tileMs) - 1);
  const end = Math.min(Math.ceil(recording.durationMs / tileMs), Math.ceil(view.endMs / tileMs) + 1);
  const scale = `scale(${(tileMs * pxPerMs) / TILE_PX.width}, ${heightPx / (TILE_PX.wave + TILE_PX.spectrogram)})`;
  return Array.from({ length: Math.max(0, end - first) }, (_, offset) => (first + offset) * tileMs).map(
    (beginMs) => (
      <div
        key={`${recording.id} ${tileMs} ${beginMs}`}
        className={styles.tile}
        style={{ transform: `translateX(${(beginMs - view.beginMs) * pxPerMs}px) ${scale}` }}
        data-testid="audio-tile"
        aria-hidden
      >
        <Tile beginMs={beginMs} endMs={beginMs + tileMs} />
      </div>
    ),
  );
}
