import { z } from 'zod';
import { defineSetting } from '#core/common';
import { Resampler, SPEECH_RATE_HZ } from '#core/features/speech';
import { getSetting } from '#renderer/shell/settings.js';
import workletUrl from './capture.worklet.js?worker&url';

/** A device id; empty for the system's choice. */
export const MICROPHONE = defineSetting('voice.microphone', z.string(), '');

export type MicrophoneFault = 'notAllowed' | 'noDevice' | 'busy';

export interface Microphone {
  close(): void;
}

export function faultOf(error: unknown): MicrophoneFault {
  const name = error instanceof DOMException ? error.name : '';
  if (name === 'NotAllowedError' || name === 'SecurityError') return 'notAllowed';
  return name === 'NotReadableError' || name === 'AbortError' ? 'busy' : 'noDevice';
}

/** Sends blocks of samples at `SPEECH_RATE_HZ` until it is closed, or lost. `faultOf` explains a rejection. */
export async function openMicrophone(
  onSamples: (samples: Float32Array) => void,
  onLost: () => void,
): Promise<Microphone> {
  const stream = await navigator.mediaDevices.getUserMedia({
    audio: {
      deviceId: getSetting(MICROPHONE) || undefined,
      // These are made for calls. They bend the spectrum, and clip the first word.
      echoCancellation: false,
      noiseSuppression: false,
      autoGainControl: false,
    },
  });
  const context = new AudioContext();
  const listening = new AbortController();
  const close = (): void => {
    listening.abort();
    for (const track of stream.getTracks()) track.stop();
    if (context.state !== 'closed') void context.close();
  };
  try {
    await context.audioWorklet.addModule(workletUrl);
    const mono = { numberOfOutputs: 0, channelCount: 1, channelCountMode: 'explicit' } as const;
    const capture = new AudioWorkletNode(context, 'capture', mono);
    const resampler = new Resampler(context.sampleRate, SPEECH_RATE_HZ);
    const { signal } = listening;
    capture.port.addEventListener('message', ({ data }) => onSamples(resampler.push(data as Float32Array)), {
      signal,
    });
    capture.port.start();
    for (const track of stream.getTracks()) track.addEventListener('ended', onLost, { signal });
    context.createMediaStreamSource(stream).connect(capture);
    await context.resume();
  } catch (error) {
    close();
    throw error;
  }
  return { close };
}
