import { type TierOptions, tiersOfTreebank } from '../../align/tiers/from-treebank.js';
import { type TranscriptOptions, treebankOfTiers } from '../../align/tiers/to-treebank.js';
import type { Treebank } from '../conllu/treebank.js';
import type { Format, WriteOptions } from '../format.js';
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
