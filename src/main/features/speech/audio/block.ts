/** A stretch of decoded audio, one array for each channel. */
export interface ChannelBlock {
  readonly channelData: readonly Float32Array[];
  readonly sampleRate: number;
  /** Whether the file is cut short or could not be decoded here. */
  readonly isDamaged?: boolean;
}

/** The mean of the channels. What is no number, as in a damaged file of floats, is silence. */
export function mixDown({ channelData }: ChannelBlock): Float32Array {
  const mono = new Float32Array(channelData[0]?.length ?? 0);
  for (const channel of channelData) {
    for (let at = 0; at < mono.length; at++) {
      const sample = channel[at] ?? 0;
      if (Number.isFinite(sample)) mono[at] = (mono[at] ?? 0) + sample / channelData.length;
    }
  }
  return mono;
}
