import { checkTokenCount } from '#core/conllu';
import { Comment, ROOT, type Sentence, Word } from '#core/model';
import { asField, buildSentence, completeEnhancedGraph, inferRoot } from '../build.js';
import { type Edge, incomingEdges } from './arcs.js';
import { readDetails } from './details.js';
import {
  type BratSentence,
  type Characters,
  charactersOf,
  checkInPlace,
  joinFragments,
  oneLine,
  textAt,
} from './lines.js';
import { type BratDocument, type Entity, leaveOut, readStandoff, type Report } from './standoff.js';
import { treeSentences } from './tree-sentences.js';
import { labelOf } from './types.js';

/** A sentence from brat alone, with where its parts are in the document. */
export interface BuiltSentence {
  readonly sentence: Sentence;
  readonly source: BratSentence;
  readonly characters: Characters;
  readonly entities: ReadonlyMap<Word, Entity>;
  readonly edges: ReadonlyMap<Word, readonly Edge[]>;
}

/** The sentences of a document, named after it. A document that is edited in place must not have `partsTrees`. */
export function* buildDocument(
  { name, text, annotations }: BratDocument,
  report: Report,
  partsTrees = false,
): Generator<BuiltSentence> {
  const entities = readStandoff(annotations, report);
  const characters = charactersOf(text, entities, report);
  joinFragments(entities, characters, report);
  const documentId = name.replace(/\.ann$/i, '').replace(/[\s/]/g, '_');
  let number = 0;
  for (const source of treeSentences(characters, entities, partsTrees)) {
    const built = buildFromBrat(source, characters, report);
    if (built.sentence.words.length === 0) continue;
    built.sentence.comments = [
      ...(++number === 1 ? [Comment.of('newdoc id', documentId)] : []),
      Comment.of('sent_id', `${documentId}-${number}`),
      Comment.of('text', built.sentence.spelledText),
    ];
    yield built;
  }
}

/** Text that no entity covers becomes words without annotation. */
function buildFromBrat(source: BratSentence, characters: Characters, report: Report): BuiltSentence {
  const glued: Word[] = [];
  const words: Word[] = [];
  const annotated = new Map<Entity, Word>();
  let done = source.start;
  const addGap = (end: number): void => {
    textAt(characters, done, end)
      .split(/\s+/)
      .forEach((form, place) => {
        const last = words.at(-1);
        if (last && place > 0) last.spaceAfter = true;
        if (form) words.push(Object.assign(new Word(form), { spaceAfter: false }));
      });
  };

  if (source.root) checkInPlace(source.root, characters, report.file, source.line);
  for (const entity of source.entities) checkInPlace(entity, characters, report.file, source.line);
  for (const entity of source.entities) {
    if (entity.start < done || entity.start === entity.end) {
      leaveOut(report, 'overlapping spans', entity.line);
      for (const { line } of entity.arcs) leaveOut(report, 'relations', line);
      continue;
    }
    addGap(entity.start);
    const word = readDetails(entity);
    word.form = asField(oneLine(textAt(characters, entity.start, entity.end)));
    word.upos = labelOf(entity.type);
    // A note may know that the original had no space where brat's text has one.
    if (!word.spaceAfter) glued.push(word);
    word.spaceAfter = false;
    words.push(word);
    annotated.set(entity, word);
    done = entity.end;
  }
  addGap(source.end);
  checkTokenCount(words.length, source.line);
  const last = words.at(-1);
  if (last) last.spaceAfter = true;
  for (const word of glued) word.spaceAfter = false;

  const sentence = buildSentence(words);
  const incoming = incomingEdges(source, annotated, report);
  for (const [word, edges] of incoming) {
    const [basic, ...further] = edges.map(({ head, type }) => ({ head, deprel: labelOf(type) }));
    Object.assign(word, basic, { deps: further });
  }
  if (!source.root) inferRoot(words);
  if (!source.root && words.length === 1 && last && annotated.size > 0 && !last.head) {
    Object.assign(last, { head: ROOT, deprel: 'root' });
  }
  completeEnhancedGraph(sentence);
  const entities = new Map([...annotated].map(([entity, word]) => [word, entity]));
  return { sentence, source, characters, entities, edges: incoming };
}
