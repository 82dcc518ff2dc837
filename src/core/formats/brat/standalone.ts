import { checkTokenCount } from '#core/conllu';
import { compareFeatures, ROOT, type Sentence, Word } from '#core/model';
import { asField, buildSentence, completeEnhancedGraph, inferRoot } from '../build.js';
import { incomingEdges } from './arcs.js';
import { type BratSentence, type Characters, checkInPlace, textAt } from './lines.js';
import { type Entity, leaveOut, type Report } from './standoff.js';
import { labelOf } from './types.js';

const FEATURES = /^[A-Z][\w[\]]*=[^\s|=]+(?:\|[A-Z][\w[\]]*=[^\s|=]+)*$/;

/** A sentence from brat alone. Text that no entity covers becomes words without annotation. */
export function buildFromBrat(source: BratSentence, characters: Characters, report: Report): Sentence {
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
    const word = wordOf(entity, textAt(characters, entity.start, entity.end));
    words.push(word);
    annotated.set(entity, word);
    done = entity.end;
  }
  addGap(source.end);
  checkTokenCount(words.length, source.line);
  const last = words.at(-1);
  if (last) last.spaceAfter = true;

  const sentence = buildSentence(words);
  for (const [word, edges] of incomingEdges(source, annotated, report)) {
    const [basic, ...further] = edges.map(({ head, type }) => ({ head, deprel: labelOf(type) }));
    Object.assign(word, basic, { deps: further });
  }
  if (!source.root) inferRoot(words);
  if (!source.root && words.length === 1 && last && annotated.size > 0 && !last.head) {
    Object.assign(last, { head: ROOT, deprel: 'root' });
  }
  completeEnhancedGraph(sentence);
  return sentence;
}

/** Attributes become features. A note is the lemma or the features if it says so, and otherwise goes to MISC. */
function wordOf({ type, attributes, remarks }: Entity, form: string): Word {
  const word = new Word(asField(form));
  word.upos = labelOf(type);
  const features = [...attributes];
  for (const [kind, remark] of remarks.filter(([, remark]) => remark !== '')) {
    const key = kind === 'AnnotatorNotes' ? 'Note' : kind.replace(/[|=]/g, '_');
    if (/^lemma$/i.test(kind) && word.lemma === '_') word.lemma = asField(remark);
    else if (FEATURES.test(remark))
      features.push(...remark.split('|').map((item) => item.split('=') as [string, string]));
    else
      word.setMisc(
        key,
        [word.miscValue(key) ?? [], asField(remark).replaceAll('|', '\\p')].flat().join('; '),
      );
  }
  for (const [name, value] of features) {
    const values = new Set([...(word.feature(name)?.split(',') ?? []), value.replaceAll('|', ',')]);
    word.setFeature(name, [...values].sort(compareFeatures).join(','));
  }
  word.spaceAfter = false;
  return word;
}
