export { type FeatureList, type Normalisation, normalise } from './normalise.js';
