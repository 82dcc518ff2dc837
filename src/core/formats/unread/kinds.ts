import { UserError } from '#core/common';
import { xmlRootName } from '../xml.js';
import { isRunningText, isTable, isTaggedText, shareOfLines } from './shapes.js';

/** A kind of file that is recognised in order to be refused by name. */
export interface UnreadKind {
  readonly name: string;
  readonly detect: (sample: string) => boolean;
  readonly refusal: (sample: string) => UserError;
}

const named = (name: string, kind: string, sign: RegExp | UnreadKind['detect']): UnreadKind => ({
  name,
  detect: sign instanceof RegExp ? (sample) => sign.test(sample) : sign,
  refusal: () =>
    new UserError(
      'This seems to be {{kind}}, which Espalier does not read. To take it as plain text, choose that format (--from text).',
      { kind },
    ),
});

const rooted = (name: string, kind: string, root: RegExp, sign = /^/): UnreadKind =>
  named(
    name,
    kind,
    (sample) => root.test(xmlRootName(sample) ?? '') && sign.test(sample) && isMarkup(sample),
  );

/** A transcript may begin with `<laugh>`, or put `<s>` and `</s>` round each line. */
function isMarkup(sample: string): boolean {
  const root = xmlRootName(sample);
  if (root === undefined || /^\s*<s> /.test(sample)) return /^\s*<(?:\?xml|!DOCTYPE)/i.test(sample);
  return /^\s*<(?:[?!]|[^\s>]+\s+[\w:-]+\s*=)|<\/\p{L}|\/>/u.test(sample);
}

/** Files that say what they are. They may quote CoNLL-U, or have lines that pass for another notation. */
export const DECLARED_KINDS: readonly UnreadKind[] = [
  rooted('tei', 'TEI XML', /^(?:tei:)?(?:TEI|TEI\.2|teiCorpus)$/),
  named('html', 'HTML', (sample) => /^\s*(?:<\?xml[^>]*>\s*)?<!DOCTYPE html/i.test(sample)),
  rooted('html', 'HTML', /^(?:html|head|body|div|p|h[1-6]|table|meta)$/i, /^(?![^]*class="sd-?parse")/),
  rooted('proiel', 'PROIEL XML', /^proiel$/),
  rooted('tiger', 'TIGER-XML', /^corpus$/, /<terminals>/),
  rooted('folia', 'FoLiA XML', /^FoLiA$/),
  rooted('alpino', 'Alpino XML', /^alpino(?:_ds)?$/),
  rooted('xmi', 'UIMA XMI', /^xmi:XMI$/),
  rooted('exmaralda', 'EXMARaLDA XML', /^(?:basic|segmented)-transcription$/),
  rooted('transcriber', 'Transcriber XML', /^Trans$/),
  rooted('lift', 'LIFT XML', /^lift$/),
  rooted('office', 'Office XML', /^(?:w:|office:|Workbook$)/),
  named('rtf', 'RTF', /^\s*\{\\rtf/),
  named('pdf', 'PDF', /^%PDF-/),
  named(
    'latex',
    'LaTeX',
    /^(?:[ \t]*(?:%.*)?[\r\n])*[ \t]*\\(?:documentclass|usepackage|(?:chapter|section)\*?\{|begin\{)/,
  ),
  named('webanno2', 'WebAnno TSV 2', /^\s*# (?:de\.tudarmstadt|webanno)\.|^\s*#FORMAT=WebAnno/),
  named('json-lines', 'JSON Lines', /^\s*\{.*\}[ \t]*[\r\n]\s*\{\s*"/),
  named('webvtt', 'WebVTT', /^WEBVTT\b/),
  named('srt', 'SubRip (SRT)', /^\s*\d+\s+\d\d:\d\d:\d\d[,.]\d+ --> /),
  named('negra', 'NEGRA export', /^#BOS \d+/m),
  {
    name: 'phrase-structure',
    detect: (sample) => {
      const start = sample.replace(/^[ \t]*(?:#|;;|\*x\*|%%|<).*$/gm, '').trimStart();
      const isRound =
        /^\(\s*(?:[\p{L}\d$=*-]+\s*)?\(/u.test(start) && /\(\p{Lu}\S* [^\s()]+\)\s*[()]/u.test(start);
      return isRound || (start.startsWith('[') && /\[\.?(?:NP|VP|DP)\s+[^\]]*\]\s*[[\]]/.test(start));
    },
    refusal: () =>
      new UserError(
        'This seems to be phrase structure, as in the Penn Treebank. Espalier reads dependency trees: convert it to those first.',
      ),
  },
];

/** What a text may be that is in no format of ours. Where none of these fits, it is running text. */
export const OTHER_KINDS: readonly UnreadKind[] = [
  {
    name: 'xml',
    detect: isMarkup,
    refusal: (sample) =>
      new UserError(
        'This seems to be XML of a kind that Espalier does not read, with the root <{{root}}>. To take it as plain text, choose that format (--from text).',
        { root: xmlRootName(sample) ?? '?' },
      ),
  },
  named('amr', 'AMR', /^\(\w+ \/ [\w-]+\s+:\w/m),
  named('bibtex', 'BibTeX', /^\s*@\w+\{[^\s,]+,/),
  named('yaml', 'YAML', (sample) => shareOfLines(sample, /^\s+(?:- )?[a-z_]+:(?: |$)|^[a-z_]+:$/) > 0.5),
  {
    name: 'table',
    detect: isTable,
    refusal: () =>
      new UserError(
        'This seems to be a table whose columns Espalier does not know. Name them in a first line such as "# global.columns = ID FORM UPOS", with tabs between the cells. To take it as plain text, choose that format (--from text).',
      ),
  },
  {
    name: 'tagged-text',
    detect: isTaggedText,
    refusal: () =>
      new UserError(
        'This seems to be text with a tag on each word, as in owl/NN. Choose SDParse (--from sd) to read those tags, or plain text (--from text).',
      ),
  },
  {
    name: 'unknown',
    detect: (sample) => !isRunningText(sample),
    refusal: () =>
      new UserError(
        'This is in no format that Espalier knows, and does not look like running text. To take it as plain text, choose that format (--from text).',
      ),
  },
];
