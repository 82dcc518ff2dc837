// Every runtime has these two, though ECMAScript does not.
declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): { written: number } };
declare const TextDecoder: new (label: string, options: object) => { decode(bytes: Uint8Array): string };

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const MOST_BYTES_PER_UNIT = 3;

/** Makes an encoder that reuses its memory: each result is good until the next call. */
export function utf8Encoder(): (text: string) => Uint8Array {
  let buffer = new Uint8Array(0);
  return (text) => {
    if (buffer.length < text.length * MOST_BYTES_PER_UNIT)
      buffer = new Uint8Array(text.length * MOST_BYTES_PER_UNIT * 2);
    return buffer.subarray(0, encoder.encodeInto(text, buffer).written);
  };
}

export function decodeUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}
