import { leftOutOfFigure } from '../figure-losses.js';
import type { Format } from '../format.js';
import { writeTikz } from './write.js';

export const tikzFormat: Format = {
  name: 'tikz',
  label: 'tikz-dependency figure',
  extensions: ['tex'],
  write: (treebank, options) => ({
    output: writeTikz(treebank, options),
    dropped: leftOutOfFigure(treebank, options),
    notes: [],
  }),
};
