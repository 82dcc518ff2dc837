// Imported on demand, so that work on CoNLL-U does not wait for the code of every format to load.
export {
  checkEnriched,
  checkIsPlainText,
  checkIsRead,
  detectFormat,
  formatNamed,
  FORMATS,
  importText,
  isPlainText,
} from '#core/formats';
