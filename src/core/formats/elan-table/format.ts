import type { Format } from '../format.js';
import { type TranscriptOptions, treebankOfTiers } from '../tiers/to-treebank.js';
import { isElanTable, readElanTable } from './read.js';

export const elanTableFormat = {
  name: 'elan-table',
  label: 'ELAN’s tab-delimited text',
  extensions: [],
  detect: isElanTable,
  read: (text: string, options: TranscriptOptions = {}) => {
    const { tiers, soundUrl, dropped = [] } = readElanTable(text);
    const result = treebankOfTiers(tiers, { soundUrl, ...options });
    return { ...result, dropped: [...result.dropped, ...dropped] };
  },
} satisfies Format;
