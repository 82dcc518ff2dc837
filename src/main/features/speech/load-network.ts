import type { Decoder, SoundSwallowerModule } from 'soundswallower';
import { END, type Network, START } from '#core/features/speech';

type Pointer = number;

/** The power of the weight of a pause. At the library's 6.5, noise round a command is cheaper to hear as words. */
const PAUSE_POWER = 1.5;

/** The C functions for finite-state grammars, which the package exports and does not wrap. */
interface FsgFunctions {
  _decoder_logmath(decoder: Pointer): Pointer;
  _logmath_log(logmath: Pointer, weight: number): number;
  _fsg_model_init(name: Pointer, logmath: Pointer, languageWeight: number, stateCount: number): Pointer;
  _fsg_set_states(fsg: Pointer, start: number, end: number): void;
  _fsg_model_word_add(fsg: Pointer, word: Pointer): number;
  _fsg_model_trans_add(fsg: Pointer, from: number, to: number, logWeight: number, wordId: number): void;
  _fsg_model_null_trans_add(fsg: Pointer, from: number, to: number, logWeight: number): number;
  _decoder_set_fsg(decoder: Pointer, fsg: Pointer): number;
}

/**
 * Makes a decoder listen for a network, all of whose words it must know.
 * The library takes seconds to compile the JSGF of a large grammar, and milliseconds to load this.
 */
export function loadNetwork(
  module: SoundSwallowerModule,
  decoder: Decoder,
  { stateCount, arcs }: Network,
): void {
  const engine = module as SoundSwallowerModule & FsgFunctions;
  const { cdecoder } = decoder as Decoder & { cdecoder: Pointer };
  const withText = (text: string, use: (pointer: Pointer) => number): number => {
    const bytes = Buffer.from(`${text}\0`);
    const pointer = engine._malloc(bytes.length);
    engine.HEAPU8.set(bytes, pointer);
    const result = use(pointer);
    engine._free(pointer);
    return result;
  };

  const logmath = engine._decoder_logmath(cdecoder);
  const unit = engine._logmath_log(logmath, Math.E);
  const fsg = withText('network', (name) => engine._fsg_model_init(name, logmath, PAUSE_POWER, stateCount));
  engine._fsg_set_states(fsg, START, END);
  const ids = new Map<string, number>();
  for (const { from, to, word, logWeight } of arcs) {
    const score = Math.min(0, Math.round(logWeight * unit));
    if (word === undefined) {
      engine._fsg_model_null_trans_add(fsg, from, to, score);
    } else {
      const id = ids.get(word) ?? withText(word, (text) => engine._fsg_model_word_add(fsg, text));
      ids.set(word, id);
      engine._fsg_model_trans_add(fsg, from, to, score, id);
    }
  }
  if (engine._decoder_set_fsg(cdecoder, fsg) < 0) throw new Error('The decoder refused a network');
}
