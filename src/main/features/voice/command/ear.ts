import { SPEECH_RATE_HZ } from '#core/features/speech';
import type { Sensitivity } from '#core/features/voice';
import { readAudioFile, SpeechEndpointer } from '#main/features/speech/contract.js';
import { tell } from '#main/terminal/output.js';
import { type Attention, Recogniser } from '../worker/recogniser.js';
import { ENDPOINTING, Take } from '../worker/take.js';
import type { Exchange, Rehearsal } from './rehearsal.js';

/** A recording up to this length is one utterance, as if the key had been held. A longer one is cut at its pauses. */
const LONGEST_WHOLE = 15 * SPEECH_RATE_HZ;
const NO_SAMPLES = new Float32Array(0);

/** A function that hears what an audio file says. */
export async function openEar(
  rehearsal: Rehearsal,
  sensitivity: Sensitivity,
): Promise<(path: string) => Promise<Exchange[]>> {
  const recogniser = await Recogniser.open(rehearsal.scene.language);
  const attention = (): Attention => ({
    repertoire: rehearsal.repertoire,
    selection: rehearsal.selection,
    sensitivity,
  });

  return async (path) => {
    const { samples } = await readAudioFile(path, {
      rateHz: SPEECH_RATE_HZ,
      onNote: ({ text }) => tell(text),
    });
    if (samples.length <= LONGEST_WHOLE) return [rehearsal.hear(recogniser.hear(samples, attention()))];
    const take = new Take(recogniser, await SpeechEndpointer.open(ENDPOINTING));
    const exchanges: Exchange[] = [];
    for (let rest = samples; ; rest = NO_SAMPLES) {
      const { hearing } = take.push(rest, attention(), true);
      if (!hearing) break;
      if (hearing.kind !== 'silence') exchanges.push(rehearsal.hear(hearing));
    }
    const last = take.finish(NO_SAMPLES, attention());
    return last.kind === 'silence' && exchanges.length > 0 ? exchanges : [...exchanges, rehearsal.hear(last)];
  };
}
