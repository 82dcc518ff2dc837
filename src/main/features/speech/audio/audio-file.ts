import { createReadStream } from 'node:fs';
import { type Message, message, UserError } from '#core/common';
import { joinSamples, Resampler } from '#core/features/speech';
import { fileError } from '#main/files/file-error.js';
import { STANDARD_INPUT } from '#main/files/text-file.js';
import { type ChannelBlock, mixDown } from './block.js';
import { type Codec, decodeCompressed } from './compressed.js';
import { decodeWav } from './wav.js';

export const AUDIO_EXTENSIONS: readonly string[] = ['wav', 'flac', 'mp3', 'ogg', 'oga', 'opus'];

export interface Audio {
  /** Mono, from -1 to 1. */
  readonly samples: Float32Array;
  readonly rateHz: number;
}

export interface AudioOptions {
  /** The rate to convert to; the file's own by default. */
  readonly rateHz?: number;
  /** A file with a higher rate is converted to this one. */
  readonly mostRateHz?: number;
  /** Told when the file is damaged or cut short, and only part of it could be read. */
  readonly onNote?: (note: Message) => void;
}

const CHUNK_BYTES = 1 << 16;
const [LEAST_RATE_HZ, MOST_RATE_HZ] = [1000, 768_000];

/** The kind of a file by its first bytes, whatever its name. */
function kindOf(head: Buffer, path: string): Codec | 'wav' {
  const start = head.toString('latin1', 0, 64);
  if (/^(RIFF|RF64).{4}WAVE/s.test(start)) return 'wav';
  if (/^fLaC|^OggS.*FLAC/s.test(start)) return 'flac';
  if (/^OggS.*vorbis/s.test(start)) return 'vorbis';
  if (/^OggS.*OpusHead/s.test(start)) return 'opus';
  // An MPEG frame starts with eleven set bits and names a layer. FF FE is a byte-order mark.
  const [first, second = 0] = head;
  const isFrame = first === 0xff && second >= 0xe0 && (second & 6) !== 0 && second !== 0xfe;
  if (isFrame || start.startsWith('ID3')) return 'mp3';
  if (start.slice(4, 8) === 'ftyp') {
    throw new UserError('{{path}} is an MP4 or M4A file. Convert it to WAV, MP3, FLAC or Ogg.', { path });
  }
  throw new UserError('{{path}} is not a WAV, MP3, FLAC or Ogg recording.', { path });
}

/** The number of samples that a FLAC header promises; 0 when it does not say. */
function promisedSamples(head: Buffer): number {
  const isFlac = head.length >= 26 && head.toString('latin1', 0, 4) === 'fLaC';
  return isFlac ? head.readUIntBE(21, 5) % 2 ** 36 : 0;
}

async function* decodeBlocks(path: string): AsyncGenerator<ChannelBlock> {
  const stream =
    path === STANDARD_INPUT ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const rest = (stream as AsyncIterable<Buffer, undefined>)[Symbol.asyncIterator]();
  try {
    const head = (await rest.next()).value;
    if (!head) return;
    const chunks = (async function* (): AsyncGenerator<Buffer> {
      yield head;
      yield* { [Symbol.asyncIterator]: () => rest };
    })();
    const kind = kindOf(head, path);
    let missing = promisedSamples(head);
    for await (const block of kind === 'wav' ? decodeWav(chunks, path) : decodeCompressed(chunks, kind)) {
      missing -= block.channelData[0]?.length ?? 0;
      yield block;
    }
    if (missing > 0) yield { channelData: [], sampleRate: 0, isDamaged: true };
  } catch (error) {
    throw fileError(error, path);
  } finally {
    stream.destroy();
  }
}

/** A WAV, MP3, FLAC or Ogg file of any length, a few seconds at a time. One without audio is a `UserError`. */
export async function* streamAudio(path: string, options: AudioOptions = {}): AsyncGenerator<Audio> {
  let resampler: Resampler | undefined;
  let rateHz = 0;
  let seconds = 0;
  let isDamaged = false;
  for await (const block of decodeBlocks(path)) {
    isDamaged ||= block.isDamaged === true;
    const samples = mixDown(block);
    if (samples.length === 0) continue;
    if (block.sampleRate < LEAST_RATE_HZ || block.sampleRate > MOST_RATE_HZ) {
      throw new UserError('{{path}} claims {{rate}} samples a second.', { path, rate: block.sampleRate });
    }
    rateHz ||= options.rateHz ?? Math.min(block.sampleRate, options.mostRateHz ?? Infinity);
    resampler ??= new Resampler(block.sampleRate, rateHz);
    seconds += samples.length / block.sampleRate;
    yield { samples: resampler.push(samples), rateHz };
  }
  if (!resampler) throw new UserError('{{path}} holds no audio.', { path });
  yield { samples: resampler.end(), rateHz };
  if (isDamaged) {
    const values = { path, seconds: seconds.toFixed(2) };
    options.onNote?.(message('{{path}} is damaged or cut short; {{seconds}} s could be read.', values));
  }
}

/** A whole recording in memory. */
export async function readAudioFile(path: string, options: AudioOptions = {}): Promise<Audio> {
  const blocks: Audio[] = [];
  for await (const block of streamAudio(path, options)) blocks.push(block);
  return { samples: joinSamples(blocks.map(({ samples }) => samples)), rateHz: blocks[0]?.rateHz ?? 0 };
}
