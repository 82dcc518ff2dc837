import { getOrAdd, message, UserError } from '#core/common';
import type { Import } from '../format.js';
import type { Item, Phrase, Unit } from '../interlinear/phrase.js';
import type { TierChoices } from '../interlinear/roles.js';
import { treebankOfPhrases } from '../interlinear/treebank.js';
import { childrenAt, readXml, type XmlElement } from '../xml.js';
import { type FlexItem, flexItemsOf, flexTiers, type Level } from './tiers.js';

/** Some releases of FLEx call a phrase `word`. */
const phrasesIn = (paragraph: XmlElement): XmlElement[] =>
  childrenAt(paragraph, 'phrases').flatMap(({ children }) => children);
const paragraphsIn = (text: XmlElement): XmlElement[] => childrenAt(text, 'paragraphs', 'paragraph');
const wordsIn = (phrase: XmlElement): XmlElement[] => childrenAt(phrase, 'words', 'word');
const morphsIn = (word: XmlElement): XmlElement[] => childrenAt(word, 'morphemes', 'morph');

function offsetMs({ attributes, line }: XmlElement, name: string): number | undefined {
  const found = attributes[name];
  if (!found) return undefined;
  if (Number.isFinite(Number(found))) return Number(found);
  throw new UserError('Line {{line}}: {{found}} stands where a number is due.', { line, found });
}

/** A text's short name, and its titles, source and other items as comments such as `# title_en`. */
function headingOf(text: XmlElement): { name: string | undefined; comments: [string, string][] } {
  const items = flexItemsOf(text, 'text');
  const comments = new Map<string, string[]>();
  for (const item of items) {
    getOrAdd(
      comments,
      item.name
        .replace(/^text-/, '')
        .replace(/[^\p{L}\p{N}]+/gu, '_')
        .replace(/^(?=text|sent_id|new|speaker|sound)/, 'doc_'),
      () => [],
    ).push(item.text);
  }
  const name = items.find(({ kind }) => kind === 'text-title-abbreviation')?.text.replace(/[ /]/g, '_');
  return { name, comments: [...comments].map(([key, values]) => [key, values.join('; ')]) };
}

/** FieldWorks Language Explorer's interlinear texts. */
export function readFlexText(xml: string, choices: TierChoices = {}): Import {
  const texts = childrenAt(readXml(xml), 'interlinear-text');
  if (texts.length === 0) throw new UserError('This is not a FLEx text: it has no interlinear-text.');
  const phrases = texts.flatMap(paragraphsIn).flatMap(phrasesIn);
  const words = phrases.flatMap(wordsIn);
  const morphs = words.flatMap(morphsIn);
  const levels: [Level, XmlElement[]][] = [
    ['phrase', phrases],
    ['word', words],
    ['morph', morphs],
  ];
  const items = new Map(
    levels.flatMap(([level, all]) => all.map((each) => [each, flexItemsOf(each, level)] as const)),
  );
  const all = [...items.values()].flat();
  const tiers = flexTiers(all, choices);

  const itemOf = ({ name, text }: FlexItem): Item[] => {
    const tier = tiers.get(name);
    return tier ? [{ tier, text }] : [];
  };
  const unitOf = (element: XmlElement, parts: Unit[] = []): Unit => ({
    items: items.get(element)?.flatMap(itemOf) ?? [],
    parts,
  });
  const wordOf = (word: XmlElement): Unit =>
    unitOf(
      word,
      morphsIn(word).map((morph) => unitOf(morph)),
    );
  const headings = texts.map(headingOf);
  const areNamed = new Set(headings.flatMap(({ name }) => name ?? [])).size === texts.length;
  const read = texts.flatMap((text, textPlace) => {
    const { name, comments = [] } = headings[textPlace] ?? {};
    const id = areNamed && name ? name : `text${textPlace + 1}`;
    const media = childrenAt(text, 'media-files', 'media').map(({ attributes }) => attributes);
    let opening: NonNullable<Phrase['opening']> = [['newdoc id', id], ...comments];
    return paragraphsIn(text).flatMap((paragraph) =>
      phrasesIn(paragraph).map((phrase, place): Phrase => {
        const own = place === 0 ? [...opening, ['newpar', null] as const] : [];
        opening = [];
        const { speaker, 'media-file': guid } = phrase.attributes;
        return {
          ...unitOf(phrase, wordsIn(phrase).map(wordOf)),
          times: {
            beginMs: offsetMs(phrase, 'begin-time-offset'),
            endMs: offsetMs(phrase, 'end-time-offset'),
          },
          speaker: speaker?.replace(/^\*+$/, ''),
          soundUrl: media.find((each) => each.guid === guid || media.length === 1)?.location,
          idPrefix: `${id}-`,
          opening: own,
        };
      }),
    );
  });

  const result = treebankOfPhrases(read, [...tiers.values()]);
  const others = {
    'morph types': morphs.some(({ attributes }) => attributes.type),
    'verse numbers': phrases.some((phrase) => childrenAt(phrase, 'words', 'scrMilestone').length > 0),
    'notebook records': texts.some((text) => childrenAt(text, 'objects', 'object').length > 0),
    'FLEx’s identifiers': [...texts, ...phrases, ...words].some(({ attributes }) => attributes.guid),
  };
  const isGuessed = (word: XmlElement): boolean =>
    (items.get(word)?.some(({ isGuess }) => isGuess) ?? false) ||
    childrenAt(word, 'morphemes').some(({ attributes }) => attributes.analysisStatus?.startsWith('guess'));
  const count = words.filter(isGuessed).length;
  const guesses = message('Words whose analysis FLEx guessed and nobody has approved: {{count}}.', { count });
  return {
    ...result,
    dropped: [
      ...result.dropped,
      ...Object.entries(others).flatMap(([part, isThere]) => (isThere ? part : [])),
    ],
    notes: [...result.notes, ...(count > 0 ? [guesses] : [])],
  };
}
