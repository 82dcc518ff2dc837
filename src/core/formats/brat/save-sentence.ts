import { type Span, twinLabel } from '#core/edits';
import { type EnhancedEdge, ROOT, type Sentence, UNSET, type Word } from '#core/model';
import type { AnnEditor } from './ann-editor.js';
import type { Edge } from './arcs.js';
import { type Characters, textAt } from './lines.js';
import { saveDetails } from './save-details.js';
import type { BuiltSentence } from './standalone.js';
import { entityTypeName, labelOf, typeName } from './types.js';

type Ids = Map<EnhancedEdge['head'] | null, string>;

export const withoutSpaces = (text: string): string => text.replace(/\s/g, '');

export function isTwin(word: Word, { head, deprel }: EnhancedEdge): boolean {
  return head === word.head && deprel === twinLabel(word.deprel);
}

/** Writes an edited sentence, whose words must spell the same text, into the lines of its document. */
export function saveSentence(
  file: AnnEditor,
  old: BuiltSentence,
  edited: Sentence,
  lemmaType: string | undefined,
): void {
  const formers = new Map(
    [...spansOf(old.sentence, old)].map(([word, span]) => [span.start, { word, ...span }]),
  );
  const heads = new Set(edited.words.flatMap(({ head, deps }) => [head, ...deps.map((edge) => edge.head)]));
  const root: [typeof ROOT, string][] = old.source.root ? [[ROOT, old.source.root.id]] : [];
  const oldIds: Ids = new Map(root);
  for (const [word, { id }] of old.entities) oldIds.set(word, id);
  const ids: Ids = new Map(root);
  const gone = new Map(old.entities);
  const arcs = new Map<Word, readonly Edge[]>();

  for (const [word, { start, end }] of spansOf(edited, old)) {
    const former = formers.get(start);
    const entity = former && old.entities.get(former.word);
    const isRecut = former?.end !== end;
    if (!entity && !isRecut && !heads.has(word) && isBare(word)) continue;
    const fragments = entity && !isRecut ? entity.fragments : byLine({ start, end }, old.characters);
    const offsets = fragments.map((own) => `${own.start} ${own.end}`).join(';');
    const covered = fragments.map((own) => textAt(old.characters, own.start, own.end)).join(' ');
    const body = `${entityTypeName(word.upos)} ${offsets}\t${covered.replace(/[\r\n]/g, ' ')}`;
    if (entity) {
      if (isRecut || word.upos !== former.word.upos) file.rewrite(entity.line, body);
      gone.delete(former.word);
      arcs.set(word, old.edges.get(former.word) ?? []);
    }
    const owner = entity ?? { id: file.add('T', body), attributes: [], remarks: [] };
    ids.set(word, owner.id);
    saveDetails(file, owner, word, lemmaType);
  }
  for (const [word, entity] of gone) {
    for (const { line } of [entity, ...entity.attributes, ...entity.remarks, ...(old.edges.get(word) ?? [])])
      file.remove(line);
  }
  for (const word of edited.words) saveArcs(file, word, ids, arcs.get(word) ?? [], oldIds);
}

/** brat wants a fragment for each line of a span. */
function byLine({ start, end }: Span, characters: Characters): Span[] {
  const signs = characters.slice(start, end).map((character) => (/[\r\n]/.test(character) ? '\n' : 'x'));
  return [...signs.join('').matchAll(/x+/g)].map(({ 0: run, index }) => ({
    start: start + index,
    end: start + index + run.length,
  }));
}

/** Whether text without an entity says all that there is to say of a word. */
function isBare({ lemma, upos, xpos, feats, head, deps, misc }: Word): boolean {
  const isUnset = [lemma, upos, xpos, feats].every((field) => field === UNSET);
  return isUnset && !head && deps.length === 0 && [UNSET, 'SpaceAfter=No'].includes(misc);
}

function spansOf({ words }: Sentence, { source, characters }: BuiltSentence): Map<Word, Span> {
  let end = source.start;
  const isSpace = (place: number): boolean => /\s/.test(characters[place] ?? '');
  return new Map(
    words.map((word) => {
      while (isSpace(end)) end++;
      const start = end;
      for (let left = withoutSpaces(word.form).length; left > 0; end++)
        if (!isSpace(end)) left -= characters[end]?.length ?? left;
      return [word, { start, end }];
    }),
  );
}

/** The basic edge takes the word's first line, as that is how it is told from the others. */
function saveArcs(file: AnnEditor, word: Word, ids: Ids, old: readonly Edge[], oldIds: Ids): void {
  const dependent = ids.get(word);
  const write = (deprel: string, head?: string): string =>
    `${typeName(deprel)} Arg1:${head} Arg2:${dependent}`;
  const wanted = [word, ...word.deps.filter((edge) => !isTwin(word, edge))]
    .filter(({ head }) => ids.has(head))
    .map(({ head, deprel }) => write(deprel, ids.get(head)));
  const had = old.map(({ head, type, line }) => ({ line, body: write(labelOf(type), oldIds.get(head)) }));

  const isBasicKept = had[0]?.body === wanted[0];
  const [first, ...lines] = isBasicKept ? had : had.sort((a, b) => a.line - b.line);
  const [basic, ...further] = wanted;
  const free = [
    ...(first && first.body !== basic ? [first] : []),
    ...lines.filter(({ body }) => !further.includes(body)),
  ];
  const missing = [
    ...(basic && first?.body !== basic ? [basic] : []),
    ...further.filter((body) => !lines.some((each) => each.body === body)),
  ];
  for (const body of missing) {
    const reused = free.shift();
    if (reused) file.rewrite(reused.line, body);
    else file.add('R', body);
  }
  for (const { line } of free) file.remove(line);
}
