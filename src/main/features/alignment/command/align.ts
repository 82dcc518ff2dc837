import { droppedNotes, type Message, message, UserError } from '#core/common';
import { Treebank, writeConllu, writeSentence } from '#core/conllu';
import {
  applyAlignment,
  importTimes,
  phonesOfSentence,
  type SentenceAlignment,
} from '#core/features/alignment';
import { SPEECH_RATE_HZ } from '#core/features/speech';
import type { TierOptions } from '#core/formats';
import { type Sentence, soundUrlOf } from '#core/model';
import { encodeText, namedEncoding, UTF8 } from '#main/files/text-file.js';
import { EXIT_FINDINGS, tell, writeResult } from '#main/terminal/output.js';
import { WorkerLink } from '#main/workbench/worker-link.js';
import { loadRecording } from '../recording.js';
import { isTierFile, readTierFile, TIER_FORMATS } from '../tier-file.js';
import type { AlignApi, AlignCallbacks } from '../worker/alignment.worker.js';
import { SMALL_HEAP } from '../worker/small-heap.js';
import {
  type AlignOptions,
  readTranscriptFile,
  sentencesOfRecording,
  soundUrlFor,
  speechOptions,
} from './inputs.js';
import { outcomeOf, reportOf, summarize } from './report.js';

interface Found {
  /** One for each sentence; undefined for one that was not asked for. */
  readonly alignments: readonly (SentenceAlignment | undefined)[];
  readonly notes: readonly Message[];
  readonly durationMs?: number;
}

function showProgress(fraction: number): void {
  if (process.stderr.isTTY)
    process.stderr.write(fraction < 1 ? `\rAligning: ${Math.floor(fraction * 100)}%` : '\r\x1b[K');
}

async function listen(path: string, sentences: readonly Sentence[], options: AlignOptions): Promise<Found> {
  const speech = await speechOptions(options);
  const recording = await loadRecording(path, SPEECH_RATE_HZ);
  const isWanted = ({ id }: Sentence): boolean => options.sentence === undefined || id === options.sentence;
  const link = new WorkerLink<AlignApi, AlignCallbacks>('alignment', { progress: showProgress }, SMALL_HEAP);
  try {
    const alignments = await link.api.align({
      ...speech,
      recording,
      columns: sentences[0]?.columns ?? [],
      sentences: sentences.map((sentence) => ({
        text: writeSentence(sentence),
        isWanted: isWanted(sentence),
      })),
    });
    const label = message('This alignment is approximate: it was made with the {{model}} model.', {
      model: speech.model,
    });
    return {
      alignments,
      notes: [...recording.notes, ...(speech.isApproximate ? [label] : [])],
      durationMs: recording.durationMs,
    };
  } finally {
    showProgress(1);
    await link.stop();
  }
}

async function takeTimes(
  path: string,
  sentences: readonly Sentence[],
  options: AlignOptions,
): Promise<Found> {
  const { alignments, notes } = importTimes(sentences, await readTierFile(path), options.tier);
  if (notes.length > 0) process.exitCode = EXIT_FINDINGS;
  const isWanted = (at: number): boolean =>
    options.sentence === undefined || sentences[at]?.id === options.sentence;
  return {
    alignments: alignments.map((each, at) => (isWanted(at) && each.words.length > 0 ? each : undefined)),
    notes,
  };
}

function writeTiers(
  sentences: readonly Sentence[],
  found: Found,
  options: AlignOptions & TierOptions,
  soundUrl?: string,
): string {
  if (soundUrl && options.to === 'eaf' && !sentences.some(soundUrlOf))
    for (const sentence of sentences) sentence.setMeta('sound_url', soundUrl);
  const { output, dropped, notes } = TIER_FORMATS[options.to === 'eaf' ? 'eaf' : 'textgrid'].write(
    Treebank.of(sentences),
    {
      ...options,
      durationMs: found.durationMs,
      phonesAt: (index) =>
        sentences[index] ? phonesOfSentence(sentences[index], found.alignments[index] ?? { words: [] }) : [],
    },
  );
  for (const note of [...notes, ...droppedNotes(dropped)]) tell(note.text);
  return output;
}

export async function align(audioPath: string, transcriptPath: string, given: AlignOptions): Promise<void> {
  const named = (['textgrid', 'eaf'] as const).find((format) =>
    given.output?.toLowerCase().endsWith(`.${format}`),
  );
  const options = { ...given, to: given.to ?? named ?? 'conllu' };
  const soundUrl = soundUrlFor(audioPath, options.output);
  const { treebank, encoding, tiers } = await readTranscriptFile(transcriptPath, options, soundUrl);
  const wantedEncoding = options.outputEncoding ? await namedEncoding(options.outputEncoding) : undefined;
  const all = [...treebank];
  const sentences = sentencesOfRecording(all, audioPath);
  if (options.sentence !== undefined && !sentences.some(({ id }) => id === options.sentence)) {
    throw new UserError('No sentence of this recording has the id "{{id}}".', { id: options.sentence });
  }

  const found = await (isTierFile(audioPath) ? takeTimes : listen)(audioPath, sentences, options);
  const outcomes = sentences.flatMap((sentence, at) => {
    const alignment = found.alignments[at];
    if (alignment && !options.keepTimes) applyAlignment(sentence, alignment);
    return alignment ? [outcomeOf(sentence, sentence.id ?? `${at + 1}`, alignment, found.durationMs)] : [];
  });
  for (const note of [...found.notes, ...summarize(outcomes)]) tell(note.text);
  if (outcomes.some(({ alignment }) => alignment.failure)) process.exitCode = EXIT_FINDINGS;
  if (options.report) await writeResult(reportOf(outcomes), options.report);

  if (options.to === 'conllu') {
    const text = writeConllu(new Treebank(all.map(writeSentence), treebank.header));
    await writeResult(encodeText([text], wantedEncoding ?? encoding), options.output);
  } else if (outcomes.some(({ alignment }) => alignment.words.length > 0)) {
    const text = writeTiers(sentences, found, { ...options, ...tiers }, soundUrl);
    await writeResult(
      encodeText([text], options.to === 'eaf' ? UTF8 : (wantedEncoding ?? UTF8)),
      options.output,
    );
  }
}
