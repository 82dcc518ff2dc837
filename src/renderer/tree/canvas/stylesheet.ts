import type { StylesheetJson } from 'cytoscape';
import { BOX_RADIUS_PX, CORNER_RADIUS_PX } from '../../../core/layout/geometry.js';
import { TEXT_STYLES } from '../../../core/layout/text.js';
import { designToken } from '../../shell/appearance.js';

const ABOVE_ARCS = 3000;

const TYPE = (['form', 'token', 'relation'] as const).map((role) => ({
  selector: `.${role}`,
  style: { 'font-size': TEXT_STYLES[role].sizePx, 'font-weight': TEXT_STYLES[role].weight },
}));

/** Shapes and type. Colours are in each element's data, as they follow the theme, the selection and the marks. */
export function stylesheet(): StylesheetJson {
  const rules: Record<string, Record<string, string | number>> = {
    node: {
      'font-family': designToken('--font').replaceAll("'", '"'),
      'text-valign': 'center',
      'z-index-compare': 'manual',
      'z-index': ABOVE_ARCS,
    },
    '.guide': {
      shape: 'rectangle',
      width: 1,
      height: 'data(height)',
      'background-opacity': 0.22,
      'z-index': 0,
    },
    '.box, .label': {
      shape: 'round-rectangle',
      width: 'data(width)',
      height: 'data(height)',
      label: 'data(label)',
      color: 'data(ink)',
      'background-color': 'data(fill)',
    },
    '.box': {
      'corner-radius': BOX_RADIUS_PX,
      'border-color': 'data(line)',
      'border-width': 'data(lineWidth)',
      'text-margin-y': 'data(lift)',
    },
    '.empty': { 'border-style': 'dashed' },
    '.label': { 'corner-radius': 4, 'text-margin-y': 0.5 },
    edge: {
      'curve-style': 'straight',
      'source-endpoint': 'data(start)',
      'target-endpoint': 'data(end)',
      width: 'data(lineWidth)',
      'line-color': 'data(line)',
      'z-index-compare': 'manual',
      'z-index': 'data(order)',
    },
    '.bent': {
      'curve-style': 'round-segments',
      'edge-distances': 'endpoints',
      'segment-weights': 'data(weights)',
      'segment-distances': 'data(distances)',
      'segment-radii': CORNER_RADIUS_PX,
    },
    '.dashed': { 'line-style': 'dashed', 'line-dash-pattern': 'data(dashes)' },
    '.arrow': { 'target-arrow-shape': 'triangle', 'target-arrow-color': 'data(line)', 'arrow-scale': 0.8 },
  };
  return [
    ...Object.entries(rules).map(([selector, style]) => ({ selector, style })),
    ...TYPE,
  ] as StylesheetJson;
}
