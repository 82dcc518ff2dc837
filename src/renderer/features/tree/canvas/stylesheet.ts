import type { StylesheetJson } from 'cytoscape';
import { BOX_RADIUS_PX, CORNER_RADIUS_PX } from '#core/layout';

const RULES = {
  '.guide': {
    shape: 'rectangle',
    width: 1,
    height: 'data(height)',
    'background-opacity': 0.25,
  },
  '.box': {
    shape: 'round-rectangle',
    'corner-radius': BOX_RADIUS_PX,
    width: 'data(width)',
    height: 'data(height)',
    'background-color': 'data(fill)',
    'border-color': 'data(line)',
    'border-width': 'data(lineWidth)',
  },
  '.empty': { 'border-style': 'dashed' },
  '.arc': {
    'curve-style': 'straight',
    'source-endpoint': 'data(start)',
    'target-endpoint': 'data(end)',
    width: 'data(lineWidth)',
    'line-color': 'data(line)',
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

/** Shapes alone. Colours are in each element's data, as they follow the theme, the selection and the marks. */
export const STYLESHEET = Object.entries(RULES).map(([selector, style]) => ({
  selector,
  style,
})) as StylesheetJson;
