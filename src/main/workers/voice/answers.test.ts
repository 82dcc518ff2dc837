import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readConllu } from '../../../core/index.js';
import { Repertoire } from '../../../core/voice/repertoire.js';
import { NO_USAGE } from '../../../core/voice/usage.js';
import { installedPath } from '../../installation.js';
import { Recogniser } from './recogniser.js';
import { recording } from './testing/clips.js';

test('an awaited yes is clear wherever it falls among the frames, and other speech is no answer', async () => {
  const repertoire = new Repertoire({
    language: 'en',
    sentence: readConllu(readFileSync(installedPath('resources', 'sample.conllu'), 'utf8')).sentence(1),
    usage: NO_USAGE,
    custom: { phrases: [], pronunciations: [] },
    circumstances: ['confirming'],
    menu: [],
  });
  const recogniser = await Recogniser.open('en');
  const hear = (samples: Float32Array) =>
    recogniser.hear(samples, { repertoire, selection: null, sensitivity: 'normal' });
  const yes = await recording(0.5, 'yes', 0.6);
  for (let offset = 0; offset < 160; offset += 17) {
    expect(await hear(yes.slice(offset))).toMatchObject({ said: [{ text: 'yes' }], isDoubtful: false });
  }
  expect(await hear(await recording(0.5, 'the kettle is nearly boiling', 0.6))).toEqual({
    kind: 'unrecognised',
  });
});
