import type { Decoder, DictEntry, Segment, SoundSwallowerModule } from 'soundswallower';
import { sumBy } from '#core/common';
import {
  type Dictionary,
  type MelSpectrogram,
  type Network,
  phonesOf,
  type Pronunciation,
  SPEECH_RATE_HZ,
  type SpeechLanguage,
} from '#core/features/speech';
import { modelFault, modelFolder, speechEngine } from './engine.js';
import { loadNetwork } from './load-network.js';

export interface HeardPhone {
  readonly name: string;
  readonly beginMs: number;
  readonly endMs: number;
  /** The natural logarithm of the acoustic score: 0 at best, and lower the longer and the worse the fit. */
  readonly logScore: number;
}

export interface HeardWord extends HeardPhone {
  /** Silence or noise between the words. */
  readonly isFiller: boolean;
  /** Empty unless asked for. */
  readonly phones: readonly HeardPhone[];
}

export interface DecoderOptions {
  /** Scores can be compared between words, grammars and decoders, at a cost in speed. */
  readonly comparableScores?: boolean;
  /** Twice as fast, and less exact about boundaries. */
  readonly isCoarse?: boolean;
  /** A pause between words costs little, as in spontaneous speech. */
  readonly expectsPauses?: boolean;
}

/** How far below the best path another may fall and still be followed. Wider is slower, and fails less. */
const BEAMS = {
  normal: { beam: 1e-48, pbeam: 1e-48, wbeam: 7e-29 },
  wide: { beam: 1e-100, pbeam: 1e-100, wbeam: 1e-80 },
  widest: { beam: 1e-300, pbeam: 1e-300, wbeam: 1e-300 },
};
export type BeamWidth = keyof typeof BEAMS | typeof BEAMS.normal;

const SAFE_WORD = /^[\p{L}\p{N}_'.-]+$/u;
/** Scores arrive with three decimals. */
const LEAST_SCORE = 0.0005;
/** Shorter audio holds no phone. */
const LEAST_SAMPLES = SPEECH_RATE_HZ / 20;

/**
 * A SoundSwallower decoder that is never shown a word, phone or grammar that would crash it.
 * Opening one takes half a second and memory that is never returned: keep it. Samples are at `SPEECH_RATE_HZ`.
 */
export class SpeechDecoder implements Dictionary {
  readonly #phones: ReadonlySet<string>;
  readonly #coined = new Map<string, string>();
  /** Words wait here for the next grammar, since each call that adds some rebuilds the search. */
  readonly #waiting = new Map<string, string>();
  #stream: 'unused' | 'open' | 'ended' = 'unused';

  private constructor(
    readonly language: SpeechLanguage,
    private readonly engine: SoundSwallowerModule,
    private readonly decoder: Decoder,
  ) {
    this.#phones = new Set([...phonesOf(language), 'SIL', ...(language === 'en' ? ['+SPN+', '+NSN+'] : [])]);
  }

  static async open(language: SpeechLanguage, options: DecoderOptions = {}): Promise<SpeechDecoder> {
    const config = {
      hmm: modelFolder(language),
      samprate: SPEECH_RATE_HZ,
      loglevel: 'FATAL',
      compallsen: options.comparableScores ?? false,
      ...(options.isCoarse && { ds: 2, topn: 2 }),
      ...(options.expectsPauses && { silprob: 0.1 }),
    };
    const engine = await speechEngine();
    const decoder = new engine.Decoder(config);
    await decoder.initialize().catch((error: unknown) => {
      throw modelFault(language, error);
    });
    return new SpeechDecoder(language, engine, decoder);
  }

  lookUp(word: string): Pronunciation[] {
    const variants: Pronunciation[] = [];
    if (!SAFE_WORD.test(word)) return variants;
    for (let phones; (phones = this.#phonesOf(variantName(word, variants.length)));) {
      variants.push(phones.split(' '));
    }
    return variants;
  }

  /** Adds a word, or further pronunciations of one. Those that it already has are passed over. */
  addWord(word: string, variants: readonly Pronunciation[]): void {
    if (!SAFE_WORD.test(word)) throw new Error(`"${word}" cannot be a word of the decoder`);
    const held = new Set(this.lookUp(word).map((phones) => phones.join(' ')));
    for (const phones of variants) {
      const text = phones.join(' ');
      if (text === '' || phones.some((phone) => !this.#phones.has(phone))) {
        throw new Error(`"${text}" is no pronunciation in the ${this.language} model`);
      }
      if (!held.has(text)) this.#waiting.set(variantName(word, held.size), text);
      held.add(text);
    }
  }

  /**
   * A word of the decoder that has just these pronunciations, for text that cannot be a word itself.
   * A `tag` sets it apart from words that sound the same.
   */
  coinWord(variants: readonly Pronunciation[], tag = ''): string {
    const key = `${tag} ${variants.join(';')}`;
    let word = this.#coined.get(key);
    if (word === undefined) {
      word = `_${this.#coined.size}`;
      this.addWord(word, variants);
      this.#coined.set(key, word);
    }
    return word;
  }

  /** Listens for the first public rule of a JSGF grammar. It throws on an unknown word or rule, and names it. */
  setGrammar(jsgf: string, width: BeamWidth = 'normal'): void {
    const body = jsgf.replace(/^\s*#JSGF[^;]*;|\bgrammar\s+[\w.]+;|\bpublic(?=\s*<)|\/[\d.e-]+\//g, ' ');
    const defined = new Set(['<NULL>', '<VOID>', ...(body.match(/<[^>]*>(?=\s*=)/g) ?? [])]);
    const missing = body.match(/<[^>]*>/g)?.find((rule) => !defined.has(rule));
    if (missing) throw new Error(`The grammar does not define ${missing}`);
    this.#prepare(body.replace(/<[^>]*>/g, ' ').match(/[^\s=;|*+()[\]]+/g) ?? [], width);
    this.decoder.set_grammar(jsgf);
  }

  /** Listens for a grammar that is already a network. */
  setNetwork(network: Network, width: BeamWidth = 'normal'): void {
    this.#prepare([...new Set(network.arcs.flatMap(({ word }) => word ?? []))], width);
    loadNetwork(this.engine, this.decoder, network);
  }

  /** Listens for just these words, in this order. */
  setWords(words: readonly string[], width: BeamWidth = 'normal'): void {
    if (words.length === 0) throw new Error('There are no words to listen for');
    this.#prepare(words, width);
    this.decoder.set_align_text(words.join(' '));
  }

  /**
   * The best path through the grammar or the words, fillers included; empty when none reaches the end.
   * With `isOpenEnded` the path may stop anywhere. `withPhones` takes a second pass, and is for a minute at most.
   */
  decode(samples: Float32Array, { withPhones = false, isOpenEnded = false } = {}): HeardWord[] {
    if (samples.length < LEAST_SAMPLES) return [];
    this.decoder.start();
    try {
      this.decoder.process_audio(samples, false, true);
      if (isOpenEnded) return this.#path(withPhones);
    } finally {
      this.decoder.stop();
    }
    return this.#path(withPhones);
  }

  /** Takes more of an utterance, or starts one, and gives its words so far. `endStream` must come before any other use. */
  stream(samples: Float32Array): string[] {
    if (this.#stream === 'unused') {
      // A stream is measured against the mean of earlier sound, and a whole utterance against its own.
      this.decode(samples);
    }
    if (this.#stream !== 'open') this.decoder.start();
    this.#stream = 'open';
    this.decoder.process_audio(samples, false, false);
    return this.decoder.get_text().match(/\S+/g) ?? [];
  }

  endStream(): void {
    if (this.#stream !== 'open') return;
    this.#stream = 'ended';
    this.decoder.stop();
  }

  /** What the model hears of a sound, with steady noise lowered as it was in training. It replaces the grammar. */
  melSpectrogram(samples: Float32Array): MelSpectrogram {
    // Only the start of an utterance makes the library forget the noise of the one before.
    this.setWords([this.coinWord([['SIL']])]);
    this.decoder.start();
    this.decoder.stop();
    const { data, nfeat } = this.decoder.spectrogram(samples);
    return { logPowers: data, bandCount: nfeat };
  }

  #phonesOf(variant: string): string | null {
    return this.#waiting.get(variant) ?? this.decoder.lookup_word(variant);
  }

  #path(withPhones: boolean): HeardWord[] {
    if (this.decoder.get_text() === '') return [];
    const { w: segments = [] } = this.decoder.get_alignment({ align_level: withPhones ? 1 : 0 });
    return segments.filter(({ t }) => t !== '(NULL)').map(heardWord);
  }

  #prepare(words: readonly string[], width: BeamWidth): void {
    const unknown = words.find((word) => !SAFE_WORD.test(word) || !this.#phonesOf(word));
    if (unknown !== undefined) throw new Error(`The decoder does not know the word "${unknown}"`);
    // The library allots a byte for each character of a pronunciation, and needs two for each phone.
    this.decoder.add_words(...[...this.#waiting].map(([word, phones]): DictEntry => [word, `${phones} `]));
    this.#waiting.clear();
    for (const [key, value] of Object.entries(typeof width === 'string' ? BEAMS[width] : width))
      this.decoder.set_config(key, value);
  }
}

function variantName(word: string, place: number): string {
  return place === 0 ? word : `${word}(${place + 1})`;
}

function baseName(variant: string): string {
  return variant.replace(/\(\d+\)$/, '');
}

function heardPhone({ t, b, d, p }: Segment): HeardPhone {
  return {
    name: baseName(t),
    beginMs: Math.round(b * 1000),
    endMs: Math.round((b + d) * 1000),
    logScore: Math.log(Math.max(p, LEAST_SCORE)),
  };
}

function heardWord(segment: Segment): HeardWord {
  const word = heardPhone(segment);
  const phones = (segment.w ?? []).map(heardPhone);
  // A long word's own score is often too small for three decimals.
  const logScore = phones.length > 0 ? sumBy(phones, (phone) => phone.logScore) : word.logScore;
  return { ...word, logScore, isFiller: /^[<[]/.test(word.name), phones };
}
