import { z } from 'zod';
import { defineSetting } from '#core/common';

/** Where a recording is looked for by the name in its `sound_url`; empty for nowhere. */
export const MEDIA_FOLDER = defineSetting('audio.mediaFolder', z.string(), '');

/** The most audio that the window gets at once. */
export const LONGEST_CLIP_MS = 120_000;
