import {
  type AcousticModel,
  bestPath,
  featuresOf,
  GRAMMAR_WEIGHT,
  type Lexeme,
  Likelihoods,
  type Network,
  type Path,
  PhoneGraph,
  SPEECH_RATE_HZ,
  type SpeechLanguage,
} from '#core/features/speech';
import {
  type Expansion,
  findSound,
  type Fit,
  fitOf,
  frameSound,
  type Hearing,
  Hypothesis,
  isNumber,
  judgeCommand,
  type Lead,
  matchWords,
  type Meaning,
  type Repertoire,
  type Sensitivity,
  type Verdict,
} from '#core/features/voice';
import { loadAcousticModel, SpeechDecoder } from '#main/features/speech/contract.js';
import { Lexicon, saidOf } from './lexicon.js';

/** What is listened for, and how warily. */
export interface Attention {
  readonly repertoire: Repertoire;
  readonly selection: string | null;
  readonly sensitivity: Sensitivity;
}

/** An utterance as the model hears it. */
interface Utterance extends Attention {
  readonly sound: Likelihoods;
  /** The best path through any sounds at all, against which words are measured. */
  readonly background: Path;
}

/** The words that a search found. A word number that may select a word has no verdict: it is judged apart. */
interface Finding {
  readonly heard: Hypothesis;
  readonly fit?: Fit;
  readonly verdict?: Verdict;
}

interface Prepared {
  readonly repertoire: Repertoire;
  readonly network: Network<Lexeme>;
  readonly graph: PhoneGraph;
}

const LONGEST_NUMBER = SPEECH_RATE_HZ;
/** The narrow beam finds nearly every command, in a third of the time. */
const BEAM_NATS = { narrow: 90, wide: 150 };

/**
 * Turns a whole utterance into words, and says how far to trust them. That takes many searches: of the grammar, of the
 * words that may be dictated, of each value's rivals and of free sounds. SoundSwallower would score the sound anew for
 * each, so its model is searched here, on scores that are worked out once.
 */
export class Recogniser {
  readonly #lexicon: Lexicon;
  readonly #anySounds: PhoneGraph;
  #prepared: Prepared | undefined;

  private constructor(
    private readonly decoder: SpeechDecoder,
    private readonly model: AcousticModel,
  ) {
    this.#lexicon = new Lexicon(decoder);
    this.#anySounds = this.#graphOf(this.#lexicon.anySounds(1), { allowsHiss: false });
  }

  static async open(language: SpeechLanguage): Promise<Recogniser> {
    return new Recogniser(await SpeechDecoder.open(language), await loadAcousticModel(language));
  }

  /** Loads the grammar, which is best done before the user speaks. */
  prepare(repertoire: Repertoire): Prepared {
    if (repertoire !== this.#prepared?.repertoire) {
      this.#lexicon.usePronunciations(repertoire.scene.custom.pronunciations);
      const network = this.#lexicon.networkOf(repertoire.grammar);
      this.#prepared = { repertoire, network, graph: new PhoneGraph(this.model, network) };
    }
    return this.#prepared;
  }

  hear(recording: Float32Array, attention: Attention): Hearing {
    const span = findSound(recording);
    if (!span) return { kind: 'silence' };
    const samples = frameSound(recording, span);
    const sound = new Likelihoods(this.model, featuresOf(this.decoder.melSpectrogram(samples)));
    const background = bestPath(this.#anySounds, sound, BEAM_NATS.narrow);
    if (!background) return { kind: 'unrecognised' };
    const utterance = { ...attention, sound, background };

    const first = this.#search(utterance, BEAM_NATS.narrow);
    const found = first?.verdict === 'clear' ? first : (this.#search(utterance, BEAM_NATS.wide) ?? first);
    const mayBeNumber = found?.heard.isBareNumber || span.to - span.from <= LONGEST_NUMBER;
    if (found?.verdict !== 'clear' && mayBeNumber && maySelect(attention)) {
      const number = this.#hearNumber(utterance, found?.verdict === 'doubtful' ? found.fit : undefined);
      if (number) return { kind: 'words', said: number.said, isDoubtful: false };
    }
    if (!found?.verdict || found.verdict === 'rejected') return { kind: 'unrecognised' };
    return { kind: 'words', said: found.heard.said, isDoubtful: found.verdict === 'doubtful' };
  }

  #search(utterance: Utterance, beamNats: number): Finding | undefined {
    const { sound, background, repertoire, sensitivity } = utterance;
    let path = bestPath(this.prepare(repertoire).graph, sound, beamNats);
    let heard = interpret(path, utterance);
    if (heard?.hasDictation) {
      path = bestPath(this.#graphOf(heard.withVocabulary()), sound, beamNats);
      heard = interpret(path, utterance);
    }
    if (!path || !heard) return undefined;
    if (heard.isBareNumber && maySelect(utterance)) return { heard };
    const fit = fitOf(path, background, heard.costNats);
    const leads = (): Lead[] => this.#leads(heard, sound);
    return {
      heard,
      fit,
      verdict: judgeCommand({ fit, leads, isAnswer: heard.isAnswer }, sensitivity),
    };
  }

  #leads(heard: Hypothesis, sound: Likelihoods): Lead[] {
    const natsOf = (grammar: Expansion<Meaning>, beamNats: number): number =>
      bestPath(this.#graphOf(grammar), sound, beamNats)?.nats ?? -Infinity;
    const own = natsOf(heard.expansion, BEAM_NATS.wide);
    return heard.rivals().map(({ expansion, logOdds, isUnforeseen }) => {
      const rival = natsOf(expansion, BEAM_NATS.narrow) + GRAMMAR_WEIGHT * logOdds;
      return { nats: own === -Infinity ? own : own - rival, isUnforeseen };
    });
  }

  #hearNumber(utterance: Utterance, doubted: Fit | undefined): Hypothesis | undefined {
    const { sound, background, repertoire, sensitivity } = utterance;
    // After a hiss, "eight" would fit "three" and "six".
    const path = bestPath(
      this.#graphOf(repertoire.expand('{id}'), { allowsHiss: false }),
      sound,
      BEAM_NATS.wide,
    );
    const number = interpret(path, utterance);
    if (!path || !number) return undefined;
    return isNumber(fitOf(path, background, number.costNats), doubted, sensitivity) ? number : undefined;
  }

  #graphOf(grammar: Expansion<Meaning>, options?: { allowsHiss: boolean }): PhoneGraph {
    return new PhoneGraph(this.model, this.#lexicon.networkOf(grammar, options));
  }
}

/** The answer to "which word?" makes an edit, and so is judged as any command is. */
function maySelect({ repertoire }: Attention): boolean {
  return !repertoire.scene.circumstances.some((each) => each === 'choosing' || each === 'asleep');
}

function interpret(path: Path | undefined, { repertoire, selection }: Attention): Hypothesis | undefined {
  const said = saidOf(path?.words.map(({ word }) => word) ?? []);
  const [match] = matchWords(repertoire.grammar, said);
  return match && new Hypothesis(said, match, repertoire, selection);
}
