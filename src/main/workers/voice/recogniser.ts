import type { SpeechLanguage } from '../../../core/speech/phones.js';
import { SPEECH_RATE_HZ } from '../../../core/speech/resample.js';
import type { Expansion } from '../../../core/voice/grammar/expansion.js';
import { matchWords } from '../../../core/voice/grammar/match.js';
import { heardWord, literalWord, type SaidWord, textOf } from '../../../core/voice/grammar/said.js';
import {
  type Fit,
  fitOf,
  handicapFor,
  type Hearing,
  isNumber,
  judgeCommand,
  type Scored,
  type Verdict,
} from '../../../core/voice/judge.js';
import type { Repertoire } from '../../../core/voice/repertoire.js';
import type { Sensitivity } from '../../../core/voice/scene.js';
import { Hypothesis } from '../../../core/voice/second-look.js';
import { findSound, frameSound, isNoisy } from '../../../core/voice/signal.js';
import type { Meaning } from '../../../core/voice/slots/slot.js';
import type { HeardWord } from '../speech/decoder.js';
import { GrammarDecoder, SOUNDS } from './grammar-decoder.js';

/** What is listened for, and how warily. */
export interface Attention {
  readonly repertoire: Repertoire;
  readonly selection: string | null;
  readonly sensitivity: Sensitivity;
}

/** The best path through any sounds at all, against which words are measured. */
export type Background = (samples: Float32Array) => Promise<readonly Scored[]>;

type Measure = (path: readonly Scored[], heard: Hypothesis) => Promise<Fit>;

const LONGEST_NUMBER = SPEECH_RATE_HZ;

/**
 * Turns an utterance into words. One decoder searches the whole grammar; the other, whose scores can be
 * compared, fills in dictated words and sets each value against its rivals.
 */
export class Recogniser {
  #prepared: Repertoire | undefined;

  private constructor(
    private readonly wide: GrammarDecoder,
    private readonly close: GrammarDecoder,
    private readonly background: Background | undefined,
  ) {}

  /** A `background` on another thread shortens the wait by a third. */
  static async open(language: SpeechLanguage, background?: Background): Promise<Recogniser> {
    const wide = await GrammarDecoder.open(language);
    return new Recogniser(wide, await GrammarDecoder.open(language, { comparableScores: true }), background);
  }

  /** Loads the grammar, which is best done while the user speaks. */
  prepare(repertoire: Repertoire): void {
    if (repertoire === this.#prepared) return;
    for (const decoder of [this.wide, this.close])
      decoder.usePronunciations(repertoire.scene.custom.pronunciations);
    this.wide.listenFor(repertoire.grammar);
    this.#prepared = repertoire;
  }

  /** The words so far of an utterance that has not ended. */
  guess(recording: Float32Array, { repertoire }: Attention): string {
    const sound = findSound(recording);
    if (!sound) return '';
    this.prepare(repertoire);
    const path = this.wide.decode(frameSound(recording, sound), { isOpenEnded: true });
    return textOf(saidOf(path));
  }

  async hear(recording: Float32Array, attention: Attention): Promise<Hearing> {
    const sound = findSound(recording);
    if (!sound) return { kind: 'silence' };
    const samples = frameSound(recording, sound);
    let sounds = this.background?.(samples);
    // It goes unawaited when no words are found.
    sounds?.catch(() => undefined);
    const measure: Measure = async (path, { costNats }) =>
      fitOf(path, await (sounds ??= Promise.resolve(this.close.decodeSounds(samples))), costNats);

    const heard = this.#search(samples, attention);
    // The answer to "which word?" makes an edit, and so is judged as any command is.
    const { circumstances } = attention.repertoire.scene;
    const maySelect = !circumstances.includes('choosing') && !circumstances.includes('asleep');
    const command =
      heard && !(heard.isBareNumber && maySelect)
        ? await this.#weigh(heard, samples, isNoisy(recording, sound), attention, measure)
        : undefined;
    if (
      maySelect &&
      command?.verdict !== 'clear' &&
      (heard?.isBareNumber || sound.to - sound.from <= LONGEST_NUMBER)
    ) {
      // After a hiss, "eight" would fit "three" and "six".
      this.close.listenFor(attention.repertoire.expand('{id}'), { allowsHiss: false });
      const path = this.close.decode(samples);
      const number = interpret(path, attention);
      if (number && isNumber(await measure(path, number), command?.fit, attention.sensitivity)) {
        return { kind: 'words', said: number.said, isDoubtful: false };
      }
    }
    if (!heard || !command || command.verdict === 'rejected') return { kind: 'unrecognised' };
    return { kind: 'words', said: heard.said, isDoubtful: command.verdict === 'doubtful' };
  }

  #search(samples: Float32Array, attention: Attention): Hypothesis | undefined {
    this.prepare(attention.repertoire);
    const heard = interpret(this.wide.decode(samples), attention);
    return heard?.hasDictation
      ? interpret(this.#decodeClosely(heard.withVocabulary(), samples), attention)
      : heard;
  }

  async #weigh(
    heard: Hypothesis,
    samples: Float32Array,
    hasNoise: boolean,
    attention: Attention,
    measure: Measure,
  ): Promise<{ fit: Fit; verdict: Verdict } | undefined> {
    const path = this.#decodeClosely(heard.withRivals(handicapFor(attention.sensitivity, hasNoise)), samples);
    if (path.length === 0) return undefined;
    const isContested = interpret(path, attention)?.meaning !== heard.meaning;
    const fit = await measure(path, heard);
    return {
      fit,
      verdict: judgeCommand(fit, { isContested, isAnswer: heard.isAnswer }, attention.sensitivity),
    };
  }

  #decodeClosely(grammar: Expansion<Meaning>, samples: Float32Array): HeardWord[] {
    this.close.listenFor(grammar);
    return this.close.decode(samples);
  }
}

function saidOf(path: readonly HeardWord[]): SaidWord[] {
  return path
    .filter(({ isFiller }) => !isFiller)
    .filter(({ name }, at, all) => name !== SOUNDS || all[at - 1]?.name !== SOUNDS)
    .map(({ name }) => (name === SOUNDS ? literalWord(name) : heardWord(name)));
}

function interpret(path: readonly HeardWord[], { repertoire, selection }: Attention): Hypothesis | undefined {
  const said = saidOf(path);
  const [match] = matchWords(repertoire.grammar, said);
  return match && new Hypothesis(said, match, repertoire, selection);
}
