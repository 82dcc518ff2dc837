import { joinSamples } from '#core/features/speech';
import { type Hearing, meterLevel } from '#core/features/voice';
import { t } from '#renderer/shell/i18n.js';
import { describeError } from '#renderer/shell/notices.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { respond } from './conversation.js';
import { hangUp, tapMicrophone } from './line.js';
import { faultOf, type MicrophoneFault } from './microphone.js';
import { currentSituation } from './situation.js';
import { type Mode, record, useVoice, voiceApi } from './state.js';

type Fault = MicrophoneFault | 'noSpeech' | 'aborted' | 'tooSoon';

/** Listening for one utterance gives up after so long without speech. */
const PATIENCE_MS = 8000;
/** The decoder is sent audio about so often. */
const SEND_MS = 60;
/** Hands-free listening outlives so many failures of the decoder in a row. */
const MOST_FAILURES = 2;

/** One start of the microphone, up to its end. */
class Listening {
  readonly #blocks: Float32Array[] = [];
  readonly #tap = tapMicrophone({
    onSamples: (samples) => this.#collect(samples),
    onLost: () => this.fail('noDevice'),
  });
  #lastSpeechMs = Infinity;
  #attended = '';
  #isReleased = false;
  #isOver = false;
  #wake: (() => void) | undefined;

  async run(): Promise<void> {
    this.#tap.opened.then(
      () => this.#opened(),
      (error: unknown) => this.fail(faultOf(error)),
    );
    for (let failures = 0; !this.#isOver;) {
      try {
        await this.#step();
        failures = 0;
      } catch (error) {
        if (this.#isOver) return;
        record({
          heard: '',
          outcome: 'error',
          text: t('voice:fault.decoder', { cause: describeError(error) }),
        });
        if (useVoice.getState().mode !== 'handsFree' || ++failures > MOST_FAILURES) this.end();
      }
    }
  }

  /** The key is up: what has been heard is the utterance. */
  release(): void {
    if (useVoice.getState().phase === 'starting') return this.fail('tooSoon');
    this.#isReleased = true;
    this.#tap.release();
    useVoice.setState({ phase: 'stopping', level: 0 });
    this.#wake?.();
  }

  fail(fault: Fault): void {
    if (this.#isOver) return;
    record({ heard: '', outcome: 'error', text: t(`voice:fault.${fault}`) });
    this.end();
  }

  end(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#tap.release();
    current = undefined;
    useVoice.setState({ phase: 'idle', interim: '', level: 0, isAsleep: false });
  }

  #opened(): void {
    this.#lastSpeechMs = Date.now();
    if (!this.#isOver) useVoice.setState({ phase: 'listening' });
  }

  #collect(samples: Float32Array): void {
    this.#blocks.push(samples);
    useVoice.setState({ level: meterLevel(samples) });
  }

  /** Sends what has been recorded. One call is under way at a time, so a slow decoder gets longer pieces. */
  async #step(): Promise<void> {
    const situation = currentSituation();
    const sentenceKey = useWorkspace.getState().view?.key;
    const description = JSON.stringify(situation);
    if (description !== this.#attended) {
      await voiceApi.attend(situation, this.#attended === '');
      this.#attended = description;
      return;
    }
    const { mode } = useVoice.getState();
    const samples = joinSamples(this.#blocks.splice(0));
    if (this.#isReleased) return this.#conclude(await voiceApi.finish(samples), sentenceKey);
    const { hearing, interim, isSpeaking } = await voiceApi.push(samples, mode !== 'held');
    if (this.#isOver) return;
    if (hearing) return this.#conclude(hearing, sentenceKey);
    if (interim !== undefined) useVoice.setState({ interim });
    if (isSpeaking) this.#lastSpeechMs = Date.now();
    else if (mode === 'once' && Date.now() - this.#lastSpeechMs > PATIENCE_MS) this.fail('noSpeech');
    if (!this.#isReleased) await new Promise<void>((resolve) => setTimeout((this.#wake = resolve), SEND_MS));
  }

  async #conclude(hearing: Hearing, sentenceKey: number | undefined): Promise<void> {
    if (this.#isOver) return;
    const { mode, isAsleep } = useVoice.getState();
    useVoice.setState({ interim: '' });
    if (hearing.kind === 'silence') return this.#isReleased ? this.fail('noSpeech') : undefined;
    if (mode !== 'handsFree') useVoice.setState({ phase: 'stopping' });
    if (hearing.kind !== 'words' || (isAsleep && hearing.isDoubtful)) {
      if (!isAsleep) record({ heard: '', outcome: 'unrecognised', text: t('voice:unrecognised') });
    } else if (sentenceKey !== useWorkspace.getState().view?.key) {
      record({ heard: '', outcome: 'error', text: t('voice:fault.moved') });
    } else {
      await respond({ said: hearing.said, manner: hearing.isDoubtful ? 'doubtful' : 'clear' });
    }
    if (mode !== 'handsFree') this.end();
  }
}

let current: Listening | undefined;

/** Does nothing while the microphone is in use. */
export function startListening(mode: Mode): void {
  if (current) return;
  useVoice.setState({ phase: 'starting', mode, interim: '' });
  current = new Listening();
  void current.run();
}

/** Ends a held utterance. After a mere tap of the key it listens on, until the first pause. */
export function releaseKey(wasTap: boolean): void {
  const { mode, phase } = useVoice.getState();
  if (phase === 'stopping' || mode === 'handsFree') return;
  if (wasTap && mode === 'held') useVoice.setState({ mode: 'once' });
  else current?.release();
}

/** Stops at once, and closes the microphone. What was being said is dropped. */
export function stopListening(): void {
  const { mode, phase } = useVoice.getState();
  if (mode === 'handsFree' && phase === 'listening') current?.end();
  else current?.fail('aborted');
  hangUp();
}

export function toggleHandsFree(): void {
  const { mode, phase } = useVoice.getState();
  if (phase === 'idle') startListening('handsFree');
  else if (mode === 'handsFree') stopListening();
  else if (phase !== 'stopping') useVoice.setState({ mode: 'handsFree' });
}
