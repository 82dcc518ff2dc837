import { Notes, UserError } from '#core/common';
import { checkTokenCount, Treebank } from '#core/conllu';
import { ROOT, type Sentence, Word } from '#core/model';
import { asField, buildSentence, missingHead } from '../build.js';
import type { Format } from '../format.js';
import { readXml, type XmlElement, xmlRootName } from '../xml.js';

const WORD_FIELDS = ['id', 'form', 'lemma', 'postag', 'head', 'relation'];
const SENTENCE_FIELDS = ['id', 'document_id'];

interface Report {
  readonly dropped: Set<string>;
  readonly notes: Notes;
}

/** The attributes that have a value and are none of the `fields`. */
function otherAttributes({ attributes }: XmlElement, fields: readonly string[]): [string, string][] {
  return Object.entries(attributes).flatMap(([name, value]): [string, string][] =>
    value?.trim() && !fields.includes(name) ? [[name, asField(value)]] : [],
  );
}

/** The elements of this name, also those within a `body`. Any other is dropped. */
function elementsNamed(name: string, parent: XmlElement, report: Report): XmlElement[] {
  return parent.children.flatMap((child) => {
    if (child.name === 'body') return elementsNamed(name, child, report);
    if (child.name !== name) report.dropped.add(`<${child.name}>`);
    return child.name === name ? child : [];
  });
}

function readWord(element: XmlElement, { dropped }: Report): Word {
  const { form = '', lemma = '', postag = '', relation = '' } = element.attributes;
  const word = new Word(asField(form));
  Object.assign(word, { lemma: asField(lemma), xpos: asField(postag), deprel: asField(relation) });
  for (const [name, value] of otherAttributes(element, WORD_FIELDS)) {
    const key = name.replace(/(?:^|[_:-])(.)/g, (_, letter: string) => letter.toUpperCase());
    word.setMisc(key, value.replaceAll('|', '\\p'));
  }
  for (const child of element.children) dropped.add(`<${child.name}>`);
  return word;
}

function readSentence(
  element: XmlElement,
  number: number,
  startsDocument: boolean,
  report: Report,
): Sentence {
  const elements = elementsNamed('word', element, report);
  checkTokenCount(elements.length, element.line);
  const read = elements.map((own) => ({ own, word: readWord(own, report) }));
  const byId = new Map(read.toReversed().map(({ own, word }) => [own.attributes.id, word]));
  for (const { own, word } of read) {
    const { head } = own.attributes;
    if (!head) continue;
    word.head = head === ROOT.id ? ROOT : (byId.get(head) ?? null);
    if (!word.head) report.notes.add(missingHead(own.line, head));
  }

  const sentence = buildSentence(read.map(({ word }) => word));
  const { id, document_id: documentId } = element.attributes;
  if (startsDocument && documentId) sentence.setMeta('newdoc id', asField(documentId));
  sentence.setMeta('sent_id', asField(id ?? `${number}`));
  const written = sentence.words.filter((word) => word.miscValue('Artificial') === undefined);
  sentence.setMeta('text', written.map(({ form }) => form).join(' '));
  for (const [name, value] of otherAttributes(element, SENTENCE_FIELDS)) sentence.setMeta(name, value);
  return sentence;
}

/** The XML of the Ancient Greek and Latin Dependency Treebanks, which Arethusa and Perseids write too. */
export const perseusFormat: Format = {
  name: 'perseus',
  label: 'Perseus XML',
  extensions: [],
  detect: (sample) => xmlRootName(sample) === 'treebank' && /<word\s[^>]*\bform\s*=/.test(sample),
  read(text) {
    const root = readXml(text);
    const report = { dropped: new Set<string>(), notes: new Notes() };
    if (Object.keys(root.attributes).length > 0) report.dropped.add('file metadata');
    const elements = elementsNamed('sentence', root, report);
    const sentences = elements.map((element, place) => {
      const startsDocument = element.attributes.document_id !== elements[place - 1]?.attributes.document_id;
      return readSentence(element, place + 1, startsDocument, report);
    });
    const worded = sentences.filter(({ words }) => words.length > 0);
    if (worded.length === 0) throw new UserError('This XML has no <sentence> with a <word> in it.');
    if (worded.length < sentences.length) report.dropped.add('sentences without words');
    return { output: Treebank.of(worded), dropped: [...report.dropped], notes: report.notes.all };
  },
};
