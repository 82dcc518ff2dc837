export type { Entity } from './entities.js';
export type { PassageSentence } from './reader.js';
export type { default as layersService } from './service.js';
