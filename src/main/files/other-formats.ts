import { checkEnriched, detectFormat, FORMATS, importText } from '#core/formats';

// Imported on demand, so that work on CoNLL-U does not wait for the code of every format to load.
export { checkEnriched, detectFormat, FORMATS, importText };
