import type { Treebank } from '#core/conllu';
import type { Format, WriteOptions } from '../format.js';
import { type TierOptions, tiersOfTreebank } from '../tiers/from-treebank.js';
import { type TranscriptOptions, treebankOfTiers } from '../tiers/to-treebank.js';
import { isTextGrid, readTextGrid } from './read.js';
import { writeTextGrid } from './write.js';

export const textgridFormat = {
  name: 'textgrid',
  label: 'Praat TextGrid',
  extensions: ['TextGrid'],
  detect: isTextGrid,
  read: (text: string, options: TranscriptOptions = {}) => treebankOfTiers(readTextGrid(text), options),
  write: (treebank: Treebank, options: WriteOptions & TierOptions & { short?: boolean }) => {
    const tiers = tiersOfTreebank(treebank, options);
    return { ...tiers, output: writeTextGrid(tiers.output, options) };
  },
} satisfies Format;
