import { leftOutOfFigure } from '../figure-losses.js';
import type { Format } from '../format.js';
import { writeSvg } from './write.js';

export const svgFormat: Format = {
  name: 'svg',
  label: 'SVG figure',
  extensions: ['svg'],
  write: (treebank, options) => ({
    output: writeSvg(treebank, options),
    dropped: leftOutOfFigure(treebank, options),
    notes: [],
  }),
};
