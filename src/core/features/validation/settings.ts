import { z } from 'zod';
import { defineSetting } from '#core/common';

/** The user's folder of UD's lists. Without one, an earlier download serves. */
export const UD_DATA = defineSetting('validation.udData', z.string().nullable(), null);

/** Whether all sentences are checked in the background, and not only the current one. */
export const VALIDATES_ALL = defineSetting('validation.inBackground', z.boolean(), true);
