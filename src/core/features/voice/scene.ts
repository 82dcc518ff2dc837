import { z } from 'zod';
import { defineSetting } from '#core/common';
import { SPEECH_LANGUAGES, type SpeechLanguage } from '#core/features/speech';
import type { Sentence } from '#core/model';
import type { Usage } from './usage.js';
import type { Circumstance } from './wording/phrases.js';

/** The user's own wordings. */
export const CUSTOM_WORDINGS = z.object({
  /** A pattern, and the commands that it runs or the tag, relation or feature that it names. */
  phrases: z.array(z.object({ say: z.string(), means: z.string() })).default([]),
  /** A word, and how it sounds: in IPA, in the model's phones, or as other words. */
  pronunciations: z.array(z.object({ word: z.string(), sounds: z.string() })).default([]),
});
export type CustomWordings = z.infer<typeof CUSTOM_WORDINGS>;

export const SENSITIVITIES = ['strict', 'normal', 'lenient'] as const;
export type Sensitivity = (typeof SENSITIVITIES)[number];

export const VOICE_LANGUAGE = defineSetting('voice.language', z.enum(SPEECH_LANGUAGES), 'en');
export const VOICE_SENSITIVITY = defineSetting('voice.sensitivity', z.enum(SENSITIVITIES), 'normal');
export const VOICE_WORDINGS = defineSetting('voice.wordings', CUSTOM_WORDINGS, {
  phrases: [],
  pronunciations: [],
});

/** An action of the window, which is said by its title. */
interface MenuItem {
  readonly id: string;
  readonly title: string;
}

/** All that decides what can be said. */
export interface Scene {
  readonly language: SpeechLanguage;
  readonly sentence: Sentence;
  readonly usage: Usage;
  readonly custom: CustomWordings;
  readonly circumstances: readonly Circumstance[];
  readonly menu: readonly MenuItem[];
}
