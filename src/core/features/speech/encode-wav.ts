/** A mono 16-bit WAV file. */
export function encodeWav(samples: Int16Array, rateHz: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(44 + samples.byteLength);
  const view = new DataView(bytes.buffer);
  [...'RIFF....WAVEfmt ....................data'].forEach((letter, at) =>
    view.setUint8(at, letter.charCodeAt(0)),
  );
  // Two 16-bit fields at a time: PCM and one channel; two bytes a frame and 16 bits.
  const format = [16, 1 | (1 << 16), rateHz, 2 * rateHz, 2 | (16 << 16)];
  format.forEach((value, at) => view.setUint32(16 + 4 * at, value, true));
  view.setUint32(4, bytes.length - 8, true);
  view.setUint32(40, samples.byteLength, true);
  samples.forEach((sample, at) => view.setInt16(44 + 2 * at, sample, true));
  return bytes;
}
