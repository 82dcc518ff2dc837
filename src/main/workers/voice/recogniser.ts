import type { SpeechLanguage } from '../../../core/speech/phones.js';
import { matchWords } from '../../../core/voice/grammar/match.js';
import { heardWord, literalWord, type SaidWord, textOf } from '../../../core/voice/grammar/said.js';
import { fitOf, handicapFor, type Hearing, judge, type Scored } from '../../../core/voice/judge.js';
import type { Repertoire } from '../../../core/voice/repertoire.js';
import type { Sensitivity } from '../../../core/voice/scene.js';
import { Hypothesis } from '../../../core/voice/second-look.js';
import { findSound, frameSound } from '../../../core/voice/signal.js';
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

const UNRECOGNISED: Hearing = { kind: 'unrecognised' };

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
    const { repertoire, sensitivity } = attention;
    const sound = findSound(recording);
    if (!sound) return { kind: 'silence' };
    const samples = frameSound(recording, sound);
    const elsewhere = this.background?.(samples);
    // It goes unawaited when no words are found.
    elsewhere?.catch(() => undefined);
    this.prepare(repertoire);
    let heard = interpret(this.wide.decode(samples), attention);
    if (heard?.hasDictation) {
      this.close.listenFor(heard.withVocabulary());
      heard = interpret(this.close.decode(samples), attention);
    }
    if (!heard) return UNRECOGNISED;

    this.close.listenFor(heard.withRivals(handicapFor(sensitivity)));
    const path = this.close.decode(samples);
    if (path.length === 0) return UNRECOGNISED;
    const sounds = await (elsewhere ?? this.close.decodeSounds(samples));
    const verdict = judge(fitOf(path, sounds), heard.risk, sensitivity);
    if (verdict === 'rejected') return UNRECOGNISED;
    const isContested = heard.risk !== 'number' && interpret(path, attention)?.meaning !== heard.meaning;
    return { kind: 'words', said: heard.said, isDoubtful: isContested || verdict === 'doubtful' };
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
  const [captures] = matchWords(repertoire.grammar, said);
  return captures && new Hypothesis(said, captures, repertoire, selection);
}
