import type { Treebank } from '#core/conllu';
import { soundUrlOf } from '#core/model';
import type { Format, WriteOptions } from '../format.js';
import { type TierOptions, tiersOfTreebank } from '../tiers/from-treebank.js';
import { type TranscriptOptions, treebankOfTiers } from '../tiers/to-treebank.js';
import { xmlRootName } from '../xml.js';
import { readEaf } from './read.js';
import { writeEaf } from './write.js';

export const eafFormat = {
  name: 'eaf',
  label: 'ELAN',
  extensions: ['eaf'],
  detect: (sample) => xmlRootName(sample) === 'ANNOTATION_DOCUMENT',
  read: (text: string, options: TranscriptOptions = {}) => {
    const { tiers, soundUrl, dropped = [] } = readEaf(text);
    const result = treebankOfTiers(tiers, { soundUrl, ...options });
    return { ...result, dropped: [...result.dropped, ...dropped] };
  },
  write: (treebank: Treebank, options: WriteOptions & TierOptions) => {
    const { output, dropped, notes } = tiersOfTreebank(treebank, options);
    const tiers = output.filter(({ kind }) => kind === 'intervals');
    const soundUrl = [...treebank].map(soundUrlOf).find(Boolean);
    const lost = tiers.length < output.length ? ['words of no length'] : [];
    return { output: writeEaf(tiers, soundUrl), dropped: [...dropped, ...lost], notes };
  },
} satisfies Format;
