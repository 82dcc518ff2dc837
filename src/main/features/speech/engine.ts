import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { SoundSwallowerModule } from 'soundswallower';
import { causeOf, UserError } from '#core/common';
import type { SpeechLanguage } from '#core/features/speech';
import { installedPath } from '#main/files/installation.js';

const MODEL_NAMES: Readonly<Record<SpeechLanguage, string>> = { en: 'en-us', fr: 'fr-fr' };

export function modelFolder(language: SpeechLanguage): string {
  const entry = createRequire(installedPath('package.json')).resolve('soundswallower');
  return join(dirname(entry), 'model', MODEL_NAMES[language]);
}

export function modelFault(language: SpeechLanguage, error: unknown): UserError {
  const values = {
    path: modelFolder(language),
    cause: causeOf(error),
  };
  return new UserError('The speech model in {{path}} cannot be loaded: {{cause}}', values);
}

let loading: Promise<SoundSwallowerModule> | undefined;

/** This thread's instance of SoundSwallower. */
export function speechEngine(): Promise<SoundSwallowerModule> {
  return (loading ??= load());
}

async function load(): Promise<SoundSwallowerModule> {
  const { default: createModule } = await import('soundswallower');
  const before = {
    exception: process.listeners('uncaughtException'),
    rejection: process.listeners('unhandledRejection'),
  };
  // It reports each utterance that fits no grammar, which is an ordinary result.
  const engine = await createModule({ printErr: () => undefined });
  // It adds handlers that throw again, which would take these events from the host.
  for (const added of process.listeners('uncaughtException')) {
    if (!before.exception.includes(added)) process.off('uncaughtException', added);
  }
  for (const added of process.listeners('unhandledRejection')) {
    if (!before.rejection.includes(added)) process.off('unhandledRejection', added);
  }
  return engine;
}
