import type { ChannelBlock } from './block.js';

interface Decoded extends ChannelBlock {
  readonly errors: readonly unknown[];
}

interface StreamDecoder {
  readonly ready: Promise<void>;
  decode(bytes: Uint8Array): Decoded | Promise<Decoded>;
  flush?(): Promise<Decoded>;
  free(): void;
}

/** Each is loaded when a file needs it. */
const DECODERS = {
  mp3: async () => new (await import('mpg123-decoder')).MPEGDecoder(),
  flac: async () => new (await import('@wasm-audio-decoders/flac')).FLACDecoder(),
  vorbis: async () => new (await import('@wasm-audio-decoders/ogg-vorbis')).OggVorbisDecoder(),
  opus: async () => new (await import('ogg-opus-decoder')).OggOpusDecoder(),
} satisfies Record<string, () => Promise<StreamDecoder>>;

export type Codec = keyof typeof DECODERS;

export async function* decodeCompressed(
  chunks: AsyncIterable<Buffer>,
  codec: Codec,
): AsyncGenerator<ChannelBlock> {
  const decoder: StreamDecoder = await DECODERS[codec]();
  const block = (decoded: Decoded): ChannelBlock => ({ ...decoded, isDamaged: decoded.errors.length > 0 });
  await decoder.ready;
  try {
    for await (const chunk of chunks) yield block(await decoder.decode(chunk));
    if (decoder.flush) yield block(await decoder.flush());
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) throw error;
    yield { channelData: [], sampleRate: 0, isDamaged: true };
  } finally {
    decoder.free();
  }
}
