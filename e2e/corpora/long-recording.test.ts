import { describe, expect, test } from 'vitest';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';
import {
  concatenate,
  edgeErrorsMs,
  plainSentences,
  silence,
  type Speech,
  synthesize,
  timesIn,
} from './spoken.js';

describe('a long recording and a transcript that do not quite agree', () => {
  function align(spoken: Speech[], lines: string[]) {
    const { wav, spans } = concatenate(spoken);
    const folder = scratchFolder({ 'talk.wav': wav, 'talk.txt': lines.join('\n') });
    const result = espalier(['align', 'talk.wav', 'talk.txt'], { cwd: folder });
    const found = timesIn(result.stdout);
    const isRight = (line: string, at: number) => {
      const reference = spans[spoken.findIndex(({ text }) => text === line)];
      return reference
        ? Math.max(...edgeErrorsMs(found[at], reference)) < 250
        : found[at].every((span) => !span);
    };
    return { ...result, found, spans, wrong: lines.filter((line, at) => !isRight(line, at)) };
  }
  const texts = plainSentences().slice(300, 380);
  const said: (Speech | undefined)[] = [];
  const say = (count: number) =>
    texts
      .slice(0, count)
      .flatMap((text, at) => (said[at] ??= synthesize(scratchFolder(), text, 'rms')) ?? []);

  test('speech that is not transcribed, and long silence, are passed over', () => {
    const all = say(44);
    const spoken = [...all.slice(0, 30), silence(40_000), ...all.slice(30)];
    const lines = [...all.slice(3, 9), ...all.slice(10, 14), ...all.slice(27, -2)].map(({ text }) => text);
    expect(align(spoken, lines)).toMatchObject({ status: 0, wrong: [] });
  });

  test('sentences that are never said get no times, and the others theirs', () => {
    const all = say(44);
    const spoken = [...all.slice(2, 8), ...all.slice(9, 16), ...all.slice(26, -4)];
    expect(
      align(
        spoken,
        all.map(({ text }) => text),
      ),
    ).toMatchObject({ status: 1, wrong: [] });
  });

  test('a transcript of something else gets no times', () => {
    expect(align(say(20), texts.slice(50, 70))).toMatchObject({ status: 1, wrong: [] });
  });

  test('one sentence may be longer than a window', () => {
    const spoken = say(30);
    const { found, spans } = align(spoken, [spoken.map(({ text }) => text).join(' ')]);
    expect(Math.max(...edgeErrorsMs(found[0], spans.flat()))).toBeLessThan(250);
  });
});
