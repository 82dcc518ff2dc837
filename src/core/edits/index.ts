export { applyEdit, type Cursor, type Edit, invertEdit, type SentenceChange } from './edit.js';
export { editSentence } from './edit-sentence.js';
