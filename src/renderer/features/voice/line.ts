import { joinSamples } from '#core/features/speech';
import { type Microphone, openMicrophone } from './microphone.js';

interface Tap {
  onSamples(samples: Float32Array): void;
  onLost(): void;
}

/** Opening a microphone takes long enough to lose a word, so it stays open this long after an utterance. */
const LINGER_MS = 20_000;
/** The blocks from just before a tap begins: people start to speak as they press the key. */
const EARLY_BLOCKS = 5;

const taps = new Set<Tap>();
let opening: Promise<Microphone> | undefined;
let recent: Float32Array[] = [];
let lingering: ReturnType<typeof setTimeout> | undefined;

/** Closes the microphone now, unless something is listening. */
export function hangUp(): void {
  if (taps.size > 0) return;
  clearTimeout(lingering);
  opening?.then(
    (microphone) => microphone.close(),
    () => undefined,
  );
  opening = undefined;
  recent = [];
}

function deliver(samples: Float32Array): void {
  recent = taps.size > 0 ? [] : [...recent.slice(1 - EARLY_BLOCKS), samples];
  for (const tap of taps) tap.onSamples(samples);
}

function lose(): void {
  const lost = [...taps];
  taps.clear();
  hangUp();
  for (const tap of lost) tap.onLost();
}

/** Listens in on the one microphone until `release` is called. `opened` settles when sound flows, or cannot. */
export function tapMicrophone(tap: Tap): { opened: Promise<unknown>; release: () => void } {
  clearTimeout(lingering);
  taps.add(tap);
  if (recent.length > 0) tap.onSamples(joinSamples(recent.splice(0)));
  const opened = (opening ??= openMicrophone(deliver, lose));
  opened.catch(() => {
    if (opening === opened) opening = undefined;
  });
  const release = (): void => {
    if (taps.delete(tap) && taps.size === 0) lingering = setTimeout(hangUp, LINGER_MS);
  };
  return { opened, release };
}
