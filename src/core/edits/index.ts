export { type CutOptions, cutText } from './cut-text.js';
export { editKeeping, editSentence } from './edit-sentence.js';
export {
  applyEdit,
  type Cursor,
  type Edit,
  invertEdit,
  type SentenceChange,
  type SentenceTexts,
} from './edit.js';
export { addEdge, addTwin, dropEdgesFromOutside, reconnect, setDeps, twinLabel, twinOf } from './enhanced.js';
export { normalTag, setFeature, setField, setMisc } from './fields.js';
export { idDispenser } from './free-id.js';
export { joinSentences } from './join-sentences.js';
export { isEnglish, primaryLanguage, wordSet } from './language.js';
export { asNode, asWord, findToken, orRefusal, requireColumn } from './lookup.js';
export { inheritUnitStarts, startsDocument, startsParagraph } from './metadata.js';
export { newSentence, sentenceOfPieces } from './new-sentence.js';
export { arrange, requireRenumberable } from './rows.js';
export { segmentParagraphs, segmentSentences, segmentWords } from './segment.js';
export type { OnWord, SentenceCommand, Side } from './sentence-command.js';
export { LONGEST_CONTRACTION, type Piece, type Span, WORD_RULE } from './span.js';
export { splitSentence } from './split-sentence.js';
export { keepingText, respell, textAgrees } from './text.js';
export { rootsOf, setEdge } from './tree.js';
export { checkedItem } from './values.js';
