export { readSentence } from './conllu/read.js';
export { readConllu, Treebank, writeConllu } from './conllu/treebank.js';
export { writeSentence } from './conllu/write.js';
export type { Conversion, Format, WriteOptions } from './format.js';
export { detectFormat, exportText, FORMATS, importText } from './registry.js';
