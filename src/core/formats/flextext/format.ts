import type { Format } from '../format.js';
import { xmlRootName } from '../xml.js';
import { readFlexText } from './read.js';

export const flextextFormat = {
  name: 'flextext',
  label: 'FLEx interlinear text',
  extensions: ['flextext'],
  detect: (sample) => xmlRootName(sample) === 'document' && /<interlinear-text[\s>]/.test(sample),
  read: readFlexText,
} satisfies Format;
