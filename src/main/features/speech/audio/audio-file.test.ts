import { expect, test } from 'vitest';
import { encodeWav } from '#core/features/speech';
import { loadRecording, samplesOf } from '#main/features/alignment/recording.js';
import { scratchFile } from '#main/testing/scratch.js';
import { readAudioFile } from './audio-file.js';

const ramp = Int16Array.from({ length: 300_000 }, (_, at) => at % 30_000);
const wav = Buffer.from(encodeWav(ramp, 8000));

test('a recording keeps every sample, across its blocks', async () => {
  const recording = await loadRecording(scratchFile('named-wrongly.mp3', wav), 16_000);
  expect(recording).toMatchObject({ rateHz: 8000, durationMs: 37_500, peak: 29_999, notes: [] });
  expect(samplesOf(recording, { beginMs: 32_000, endMs: 99_000 }).join()).toBe(ramp.subarray(256_000).join());
});

test('a file that is cut short is read as far as it goes, and says so', async () => {
  const { notes } = await loadRecording(scratchFile('cut.wav', wav.subarray(0, 16_045)), 16_000);
  expect(notes[0].text).toContain('cut short; 1.00 s could be read');
});

test('MP3 frames are decoded', async () => {
  // Layer III at 128 kbit/s and 44.1 kHz: 417 bytes that hold 1,152 samples of silence.
  const frame = Buffer.concat([Buffer.from([0xff, 0xfb, 0x90, 0xc0]), Buffer.alloc(413)]);
  const { samples, rateHz } = await readAudioFile(scratchFile('a.mp3', Buffer.concat(Array(20).fill(frame))));
  expect([rateHz, samples.length]).toEqual([44_100, 20 * 1152]);
});

test.each([
  ['', 'holds no audio'],
  [wav.subarray(0, 44), 'holds no audio'],
  ['ID3 and then no frame at all', 'holds no audio'],
  ['fLaC and then no frame at all', 'holds no audio'],
  ['OggS vorbis and then no page', 'holds no audio'],
  ['plain words', 'is not a WAV, MP3, FLAC or Ogg recording'],
  ['\0\0\0\x20ftypM4A ', 'MP4 or M4A'],
  [Buffer.from(wav).fill(2, 20, 21), 'compressed WAV'],
])('bad input %# is refused with its cause', async (content, cause) => {
  await expect(readAudioFile(scratchFile('a.wav', content))).rejects.toThrow(cause);
});
