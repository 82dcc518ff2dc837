export { mergeNotation, type Notation, NOTATIONS, showNotation } from './notation.js';
