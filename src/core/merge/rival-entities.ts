import { getOrAdd, type Message, message } from '#core/common';
import { readSentence, writeSentence } from '#core/conllu';
import {
  DOCUMENT_MARK,
  ENTITY_KEY,
  entityFieldsOf,
  entityMark,
  HeldSpans,
  marksOf,
  spanLayersOf,
} from '#core/layers';
import type { Columns, Sentence } from '#core/model';
import { type MergeSide, SIDES, VERSIONS } from './conflict.js';
import type { SentenceVersions } from './merge-sentence.js';
import { sentencesOf } from './standing-conflict.js';

const readAll = (versions: SentenceVersions, side: MergeSide, columns: Columns): Sentence[] =>
  sentencesOf(versions[side]).map((text) =>
    Object.assign(readSentence(text, columns), { entityDeclaration: versions.entityDeclaration }),
  );

function mentionsOf(sentence: Sentence): HeldSpans[] {
  return spanLayersOf(sentence).flatMap((layer) =>
    layer.key === ENTITY_KEY ? new HeldSpans(layer, [sentence]) : [],
  );
}

/**
 * Two sides that each make an entity will give it the same next id. Unless the two have a mention in common, theirs gets
 * another, or the merge would say that they are one.
 */
export function partRivalEntities(
  all: readonly SentenceVersions[],
  columns: Columns,
  warnings: Message[],
): SentenceVersions[] {
  const hasNew = (side: MergeSide): boolean =>
    all.some((each) => each[side] !== each.base && each[side]?.includes(`${ENTITY_KEY}=`));
  if (!SIDES.every(hasNew)) return [...all];
  const scopes: SentenceVersions[][] = [];
  for (const versions of all) {
    const isPerDocument = entityFieldsOf(
      Object.assign(readSentence(''), { entityDeclaration: versions.entityDeclaration }),
    ).isPerDocument;
    const text = versions.ours ?? versions.theirs ?? '';
    if (scopes.length === 0 || (isPerDocument && marksOf(text).includes(DOCUMENT_MARK))) scopes.push([]);
    scopes.at(-1)?.push(versions);
  }
  return scopes.flatMap((scope) => {
    const names = newNames(scope, columns);
    for (const [id, name] of names) {
      warnings.push(message('Both sides made an entity {{id}}. Theirs is now {{name}}.', { id, name }));
    }
    return names.size === 0 ? scope : scope.map((versions) => renamed(versions, names, columns));
  });
}

function newNames(scope: readonly SentenceVersions[], columns: Columns): Map<string, string> {
  const old = new Set(scope.flatMap(({ base }) => marksOf(base ?? '')));
  const mentionsIn = (side: MergeSide): Map<string, string[]> => {
    const found = new Map<string, string[]>();
    scope.forEach((versions, at) => {
      const changed = versions[side] === versions.base ? [] : readAll(versions, side, columns);
      for (const { id = '', nodes } of changed.flatMap(mentionsOf).flatMap(({ spans }) => spans)) {
        if (!old.has(entityMark(id)))
          getOrAdd(found, id, () => []).push(`${at} ${nodes.map(({ form }) => form).join(' ')}`);
      }
    });
    return found;
  };
  const [ours, theirs] = [mentionsIn('ours'), mentionsIn('theirs')];
  const rivals = [...theirs].filter(([id, mentions]) =>
    ours.get(id)?.every((mention) => !mentions.includes(mention)),
  );
  const taken = new Set(
    rivals.length === 0 ? [] : scope.flatMap((each) => VERSIONS.flatMap((v) => marksOf(each[v] ?? ''))),
  );
  return new Map(
    rivals.map(([id]) => {
      const prefix = id.replace(/\d{1,12}$/, '');
      let number = Number(id.slice(prefix.length)) + 1;
      while (taken.has(entityMark(prefix + number))) number++;
      taken.add(entityMark(prefix + number));
      return [id, prefix + number];
    }),
  );
}

function renamed(
  versions: SentenceVersions,
  names: ReadonlyMap<string, string>,
  columns: Columns,
): SentenceVersions {
  if (versions.theirs === null || versions.theirs === versions.base) return versions;
  const sentences = readAll(versions, 'theirs', columns);
  const nameOf = (id = ''): string => names.get(id) ?? id;
  for (const sentence of sentences) {
    for (const held of mentionsOf(sentence).filter(({ isSound }) => isSound)) {
      const spans = held.spans.map((span) => ({
        ...span,
        id: nameOf(span.id),
        links: span.links?.map((link) => ({ ...link, from: nameOf(link.from) })),
      }));
      held.write(sentence, spans);
    }
  }
  return { ...versions, theirs: sentences.map(writeSentence).join('') };
}
