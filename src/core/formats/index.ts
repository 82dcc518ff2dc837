export { readSentence } from './conllu/read.js';
export { readConllu, Treebank, writeConllu } from './conllu/treebank.js';
export { writeSentence } from './conllu/write.js';
