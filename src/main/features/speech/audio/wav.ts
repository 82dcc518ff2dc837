import { UserError } from '#core/common';
import type { ChannelBlock } from './block.js';

type SampleReader = (bytes: Buffer, at: number) => number;

interface Layout {
  readonly rateHz: number;
  readonly channelCount: number;
  readonly sampleBytes: number;
  readonly read: SampleReader;
  readonly dataStart: number;
  /** Infinity where the writer did not know. */
  readonly dataBytes: number;
}

const EXTENSIBLE = 0xfffe;
/** Programs that write to a pipe leave 0 or a huge number for the size, and so does RF64. */
const UNKNOWN_SIZE = 0x7fff0000;

/** By format tag and bits: integers, floats, and the A-law and μ-law of G.711. */
const READERS: Readonly<Record<string, SampleReader>> = {
  '1/8': (bytes, at) => (bytes.readUInt8(at) - 128) / 128,
  '1/16': (bytes, at) => bytes.readInt16LE(at) / 2 ** 15,
  '1/24': (bytes, at) => bytes.readIntLE(at, 3) / 2 ** 23,
  '1/32': (bytes, at) => bytes.readInt32LE(at) / 2 ** 31,
  '3/32': (bytes, at) => bytes.readFloatLE(at),
  '3/64': (bytes, at) => bytes.readDoubleLE(at),
  '6/8': (bytes, at) => {
    const code = bytes.readUInt8(at) ^ 0x55;
    const [exponent, step] = [(code >> 4) & 7, ((code & 15) << 4) + 8];
    return ((code & 128 ? 1 : -1) * (exponent === 0 ? step : (step + 256) << (exponent - 1))) / 2 ** 15;
  },
  '7/8': (bytes, at) => {
    const code = ~bytes.readUInt8(at);
    return ((code & 128 ? -1 : 1) * (((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132)) / 2 ** 15;
  },
};

/** Undefined until the bytes reach the samples. */
function readLayout(bytes: Buffer, path: string): Layout | undefined {
  let format: Buffer | undefined;
  for (let at = 12; at + 8 <= bytes.length;) {
    const [name, size] = [bytes.toString('latin1', at, at + 4), bytes.readUInt32LE(at + 4)];
    if (name === 'fmt ') format = bytes.subarray(at + 8, at + 8 + size);
    if (name === 'data') {
      const dataBytes = size === 0 || size >= UNKNOWN_SIZE ? Infinity : size;
      return { ...readFormat(format, path), dataStart: at + 8, dataBytes };
    }
    at += 8 + size + (size % 2);
  }
  return undefined;
}

function readFormat(format: Buffer | undefined, path: string): Omit<Layout, 'dataStart' | 'dataBytes'> {
  if (!format || format.length < 16 || format.readUInt16LE(2) === 0) {
    throw new UserError('{{path}}: the WAV header is damaged.', { path });
  }
  const tag = format.readUInt16LE(format.readUInt16LE(0) === EXTENSIBLE && format.length >= 26 ? 24 : 0);
  const sampleBytes = Math.ceil(format.readUInt16LE(14) / 8);
  const read = READERS[`${tag}/${sampleBytes * 8}`];
  if (!read) {
    throw new UserError('{{path}} is a compressed WAV file (format {{tag}}). Save it as PCM.', { path, tag });
  }
  return { rateHz: format.readUInt32LE(4), channelCount: format.readUInt16LE(2), sampleBytes, read };
}

function readChannels(bytes: Buffer, { channelCount, sampleBytes, read }: Layout): Float32Array[] {
  return Array.from({ length: channelCount }, (_, channel) => {
    const samples = new Float32Array(bytes.length / (channelCount * sampleBytes));
    for (let at = 0; at < samples.length; at++) {
      samples[at] = read(bytes, (at * channelCount + channel) * sampleBytes);
    }
    return samples;
  });
}

export async function* decodeWav(chunks: AsyncIterable<Buffer>, path: string): AsyncGenerator<ChannelBlock> {
  let held: Buffer = Buffer.alloc(0);
  let layout: Layout | undefined;
  let readBytes = 0;
  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    if (!layout) {
      layout = readLayout(held, path);
      if (!layout) continue;
      held = held.subarray(layout.dataStart);
    }
    const available = Math.min(held.length, layout.dataBytes - readBytes);
    const usable = available - (available % (layout.channelCount * layout.sampleBytes));
    yield { channelData: readChannels(held.subarray(0, usable), layout), sampleRate: layout.rateHz };
    if (readBytes + available === layout.dataBytes) return;
    readBytes += usable;
    held = held.subarray(usable);
  }
  if (layout && layout.dataBytes !== Infinity) yield { channelData: [], sampleRate: 0, isDamaged: true };
}
