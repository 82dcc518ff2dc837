import { setImmediate } from 'node:timers/promises';
import { type Message, message, sumBy } from '#core/common';
import { readSentence } from '#core/conllu';
import {
  type AlignmentRecord,
  EMPTY_RECORD,
  type Lexicon,
  Pronouncer,
  type SentenceAlignment,
} from '#core/features/alignment';
import type { SpeechLanguage } from '#core/features/speech';
import { type Columns, sentenceSpan } from '#core/model';
import type { SpeechDecoder } from '#main/features/speech/contract.js';
import type { Recording } from '../recording.js';
import { Listener } from './listener.js';
import { type Line, locate } from './locate.js';
import type { Refined } from './refine.js';
import type { Placed } from './script.js';
import { SpokenSentence } from './spoken-sentence.js';

interface JobSentence {
  /** CoNLL-U. */
  readonly text: string;
  readonly record?: AlignmentRecord;
  /** The others only show where in the recording the wanted ones are. */
  readonly isWanted: boolean;
}

export interface SpeechOptions {
  readonly model: SpeechLanguage;
  /** Whether the model stands in for another language. */
  readonly isApproximate: boolean;
  readonly lexicon: Lexicon;
}

/** The sentences of one recording, in the order of their treebank. */
export interface AlignJob extends SpeechOptions {
  readonly recording: Recording;
  readonly columns: Columns;
  readonly sentences: readonly JobSentence[];
}

export interface Passes {
  /** A coarse decoder with comparable scores. */
  readonly decoder: SpeechDecoder;
  /** The second pass. It may run on another thread while the first goes on. */
  refine(words: readonly Placed[]): Promise<Refined[]>;
  onProgress(fraction: number): void;
}

const SILENCE_CHECK_MS = 30_000;

function whyNotFound(listener: Listener, durationMs: number): Message {
  for (let beginMs = 0; beginMs < durationMs; beginMs += SILENCE_CHECK_MS) {
    if (listener.mayHoldSpeech({ beginMs, endMs: beginMs + SILENCE_CHECK_MS })) {
      return message('It was not found in the recording, which may say something else or end too early.');
    }
  }
  return message('The recording holds no speech.');
}

/** The alignment of each wanted sentence, and undefined for the others. */
export async function runAlignJob(job: AlignJob, passes: Passes): Promise<(SentenceAlignment | undefined)[]> {
  const pronouncer = new Pronouncer(passes.decoder, job.lexicon, job.isApproximate);
  let place = 0;
  const lines = job.sentences.map(
    ({ text, record = EMPTY_RECORD, isWanted }, index): Line & { spoken: SpokenSentence } => {
      const sentence = readSentence(text, job.columns);
      const spoken = new SpokenSentence(sentence, record, pronouncer, { place, sentence: index });
      place += spoken.cues.length;
      return { spoken, cues: spoken.cues, hint: sentenceSpan(sentence), isWanted };
    },
  );

  const listener = new Listener(passes.decoder, job.recording);
  const wantedCount = sumBy(lines, ({ cues, isWanted }) => (isWanted ? cues.length : 0));
  const found = new Map<number, Refined>();
  const keep = (refined: readonly Refined[]): void => {
    for (const word of refined) found.set(word.cue.place, word);
    passes.onProgress(found.size / wantedCount);
  };
  let refining = Promise.resolve();
  for (const words of locate(listener, lines, job.recording.durationMs)) {
    const wanted = words.filter(({ cue }) => lines[cue.sentence]?.isWanted);
    if (wanted.length > 0)
      refining = Promise.all([refining, passes.refine(wanted)]).then(([, refined]) => keep(refined));
    // Lets messages pass; and a failure of the second pass ends the first.
    await Promise.race([refining.then(() => setImmediate()), setImmediate()]);
  }
  await refining;

  const notFound = whyNotFound(listener, job.recording.durationMs);
  const label = job.isApproximate ? { approximateWith: job.model } : {};
  return lines.map(({ spoken, isWanted }) =>
    isWanted ? { ...spoken.alignment(found, notFound), ...label } : undefined,
  );
}
