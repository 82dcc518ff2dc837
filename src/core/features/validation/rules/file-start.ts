import { message } from '#core/common';
import type { Report } from '../finding.js';
import { checkHeader } from './lines.js';

export interface FileStart {
  /** What precedes the first sentence. */
  readonly header: string;
  readonly encoding: { readonly name: string; readonly hasBom: boolean };
}

export function checkFileStart({ header, encoding }: FileStart, report: Report): void {
  if (!/^utf-?8$/i.test(encoding.name)) {
    const text = message('The file is in {{encoding}}. Convert it to UTF-8.', { encoding: encoding.name });
    report('invalid-encoding', { line: 0 }, text);
  } else if (encoding.hasBom) {
    report(
      'invalid-line',
      { line: 0 },
      message('The file begins with a byte-order mark. Save it without one.'),
    );
  }
  checkHeader(header, report);
}
