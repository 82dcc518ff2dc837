/** For a thread whose garbage is copies of sound, which a small heap has collected sooner. */
export const SMALL_HEAP = { resourceLimits: { maxYoungGenerationSizeMb: 6 } };
