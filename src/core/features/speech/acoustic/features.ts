import { CEPSTRA, STREAMS } from './model.js';

/** The logarithms of the power in each band of the mel scale, frame after frame. */
export interface MelSpectrogram {
  readonly logPowers: Float32Array;
  readonly bandCount: number;
}

export const FRAME_MS = 10;
export const FEATURES = STREAMS * CEPSTRA;
/** As the models' `feat_params.json` has it. */
const LIFTER = 22;

/** `FEATURES` numbers for each frame: the cepstrum less its mean over all frames, its slope and its curvature. */
export function featuresOf({ logPowers, bandCount }: MelSpectrogram): Float32Array {
  const frameCount = logPowers.length / bandCount;
  const features = new Float32Array(frameCount * FEATURES);
  const track = new Float64Array(frameCount);
  for (let order = 0; order < CEPSTRA; order++) {
    const scale =
      Math.sqrt((order === 0 ? 1 : 2) / bandCount) *
      (1 + (LIFTER / 2) * Math.sin((order * Math.PI) / LIFTER));
    track.fill(0);
    for (let band = 0; band < bandCount; band++) {
      const weight = scale * Math.cos((Math.PI * order * (band + 0.5)) / bandCount);
      for (let frame = 0; frame < frameCount; frame++)
        track[frame] = (track[frame] ?? 0) + weight * (logPowers[frame * bandCount + band] ?? 0);
    }
    const mean = track.reduce((sum, each) => sum + each, 0) / frameCount;
    const at = (frame: number): number => track[Math.min(Math.max(frame, 0), frameCount - 1)] ?? 0;
    const slope = (frame: number): number => at(frame + 2) - at(frame - 2);
    for (let frame = 0, to = order; frame < frameCount; frame++, to += FEATURES) {
      features[to] = at(frame) - mean;
      features[to + CEPSTRA] = slope(frame);
      features[to + 2 * CEPSTRA] = slope(frame + 1) - slope(frame - 1);
    }
  }
  return features;
}
