import { dirname, isAbsolute, parse, relative } from 'node:path';
import { droppedNotes, UserError } from '#core/common';
import { Treebank } from '#core/conllu';
import { primaryLanguage } from '#core/edits';
import { readLexicon } from '#core/features/alignment';
import { isSpeechLanguage, type SpeechLanguage } from '#core/features/speech';
import {
  detectFormat,
  droppedTier,
  importText,
  readTranscript,
  type TierOptions,
  tiersBesideTranscript,
} from '#core/formats';
import { recordingName, type Sentence, soundUrlOf } from '#core/model';
import { readTextFile, STANDARD_INPUT, type TextEncoding, UTF8 } from '#main/files/text-file.js';
import { tell } from '#main/terminal/output.js';
import { inFile, isTierFile, readTiers } from '../tier-file.js';
import type { SpeechOptions } from '../worker/align-job.js';

export interface AlignOptions {
  readonly lang: string;
  readonly to?: 'conllu' | 'textgrid' | 'eaf';
  readonly from?: string;
  readonly output?: string;
  readonly sentence?: string;
  readonly pronunciations?: string;
  readonly model?: SpeechLanguage;
  readonly report?: string;
  readonly keepTimes?: boolean;
  readonly encoding?: string;
  readonly outputEncoding?: string;
  readonly tier?: string;
  readonly short?: boolean;
}

/** A transcript with `[laughter]` or `(unclear)` in it looks like one of these notations, and is text. */
const TEXT_LIKE = ['text', 'brackets', 'sd'];

export async function speechOptions({ lang, model, pronunciations }: AlignOptions): Promise<SpeechOptions> {
  const language = primaryLanguage(lang);
  const isApproximate = !isSpeechLanguage(language);
  const chosen = isSpeechLanguage(language) ? language : (model ?? 'en');
  if (pronunciations === undefined) {
    if (!isApproximate) return { model: chosen, isApproximate, lexicon: [] };
    throw new UserError(
      'There are models for en and fr only. For an approximate alignment of "{{lang}}", add --pronunciations FILE.',
      { lang },
    );
  }
  const { text } = await readTextFile(pronunciations);
  return { model: chosen, isApproximate, lexicon: inFile(pronunciations, () => readLexicon(text, chosen)) };
}

/** How a file that is written to `output` is to name the recording. */
export function soundUrlFor(audioPath: string, output: string | undefined): string | undefined {
  if (audioPath === STANDARD_INPUT || isTierFile(audioPath)) return undefined;
  const path = output === undefined ? audioPath : relative(dirname(output), audioPath);
  return isAbsolute(path) ? parse(path).base : path.replaceAll('\\', '/');
}

/** A treebank made from plain text names its recording; any other is left as it is. */
export async function readTranscriptFile(
  path: string,
  options: AlignOptions,
  soundUrl: string | undefined,
): Promise<{ treebank: Treebank; encoding: TextEncoding; tiers?: TierOptions }> {
  const { text, encoding, notes } = await readTextFile(path, options.encoding);
  for (const note of notes) tell(note.text);
  const format = options.from?.toLowerCase() ?? detectFormat(text);
  if (!TEXT_LIKE.includes(format) && (format !== 'conllu' || /^\d+[\t ]+\S+[\t ]+\S+[\t ]/m.test(text))) {
    const read = inFile(path, () => importText(text, format, options));
    if (format === 'conllu') return { treebank: read.output, encoding };
    const isKept = ['textgrid', 'eaf'].includes(format) && options.to !== 'conllu';
    const beside = isKept ? tiersBesideTranscript(readTiers(text), read.tiers ?? []) : [];
    const otherTiers = beside.filter(({ kind }) => kind === 'intervals' || options.to === 'textgrid');
    const dropped = read.dropped.filter((part) => !otherTiers.some(({ name }) => droppedTier(name) === part));
    for (const note of [...read.notes, ...droppedNotes(dropped)]) tell(note.text);
    return { treebank: read.output, encoding: UTF8, tiers: { sourceTiers: read.tiers, otherTiers } };
  }
  const sentences = readTranscript(text, options.lang);
  if (sentences.length === 0) throw new UserError('{{path}} holds no words.', { path });
  for (const sentence of sentences) if (soundUrl) sentence.setMeta('sound_url', soundUrl);
  return { treebank: Treebank.of(sentences), encoding: UTF8 };
}

/** All the sentences, unless they name several recordings: then those that name this one, whatever its ending. */
export function sentencesOfRecording(sentences: readonly Sentence[], path: string): Sentence[] {
  const stemOf = (sentence: Sentence): string => parse(recordingName(soundUrlOf(sentence) ?? '')).name;
  const stems = new Set(sentences.map(stemOf).filter(Boolean));
  const { name } = parse(path);
  if (stems.size <= 1) return [...sentences];
  if (stems.has(name)) return sentences.filter((sentence) => stemOf(sentence) === name);
  throw new UserError(
    'The treebank names {{count}} recordings in sound_url, such as {{first}}, but not {{name}}.',
    {
      count: stems.size,
      first: [...stems][0] ?? '',
      name,
    },
  );
}
