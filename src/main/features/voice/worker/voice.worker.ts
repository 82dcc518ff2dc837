import pLimit from 'p-limit';
import { readSentence } from '#core/conllu';
import type { SpeechLanguage } from '#core/features/speech';
import { type Hearing, Repertoire, type Scene } from '#core/features/voice';
import type { Columns } from '#core/model';
import { SpeechEndpointer } from '#main/features/speech/contract.js';
import { serveParent } from '#main/workbench/worker-link.js';
import { Follower } from './follower.js';
import { type Attention, Recogniser } from './recogniser.js';
import { ENDPOINTING, type Progress, Take } from './take.js';

/** A scene as plain data. */
export interface Briefing extends Omit<Scene, 'sentence'>, Omit<Attention, 'repertoire'> {
  readonly text: string;
  readonly columns: Columns;
  readonly entityDeclaration?: string;
}

interface Ear {
  readonly recogniser: Recogniser;
  readonly follower: Follower;
  readonly take: Take;
}

const ears: Partial<Record<SpeechLanguage, Promise<Ear>>> = {};
let current: { attention: Attention; take: Take } | undefined;

async function openEar(language: SpeechLanguage): Promise<Ear> {
  const [recogniser, follower] = [await Recogniser.open(language), await Follower.open(language)];
  return {
    recogniser,
    follower,
    take: new Take(recogniser, await SpeechEndpointer.open(ENDPOINTING), follower),
  };
}

/** A briefing may wait for a model to load, and no call must overtake it meanwhile. */
const inTurn = pLimit(1);

function briefed(): NonNullable<typeof current> {
  if (!current) throw new Error('The voice worker has not been briefed');
  return current;
}

const api = {
  brief: ({ text, columns, entityDeclaration, selection, sensitivity, ...scene }: Briefing): Promise<void> =>
    inTurn(async () => {
      const { recogniser, follower, take } = await (ears[scene.language] ??= openEar(scene.language));
      const sentence = Object.assign(readSentence(text, columns), { entityDeclaration });
      const repertoire = new Repertoire({ ...scene, sentence });
      follower.prepare(recogniser.prepare(repertoire).network);
      current = { attention: { repertoire, selection, sensitivity }, take };
    }),
  push: (samples: Float32Array, endsAtPause: boolean): Promise<Progress> =>
    inTurn(() => briefed().take.push(samples, briefed().attention, endsAtPause)),
  finish: (rest: Float32Array): Promise<Hearing> =>
    inTurn(() => briefed().take.finish(rest, briefed().attention)),
  clear: (): Promise<void> => inTurn(() => current?.take.clear()),
};

export type VoiceWorker = typeof api;

serveParent(api);
