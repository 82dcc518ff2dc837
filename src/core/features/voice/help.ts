import { matchWords } from './grammar/match.js';
import { readTyped } from './grammar/said.js';
import { formatOrders } from './orders.js';
import type { Repertoire } from './repertoire.js';
import { exampleOf, type Option } from './slots/slot.js';
import { typeOptions } from './slots/span-slots.js';
import { readStep, resolveSteps } from './steps.js';
import { ACCENT_NAMES, LETTER_NAMES, PUNCTUATION_NAMES } from './wording/characters.js';
import { type Phrase, PHRASE_GROUPS } from './wording/phrases.js';

interface HelpRow {
  readonly say: string;
  /** The commands, or the label, that those words give. Empty for an answer, whose effect depends on the question. */
  readonly means: string;
}

export interface HelpSection {
  readonly name: Phrase['group'] | 'relations' | 'tags' | 'features' | 'types' | 'spelling';
  readonly rows: readonly HelpRow[];
}

function phraseRow(phrase: Phrase, repertoire: Repertoire): HelpRow {
  const { scene } = repertoire;
  const expansion = repertoire.expand(phrase.say[scene.language]);
  const say = exampleOf(expansion);
  const said = readTyped(say);
  const parts = matchWords(expansion, said)[0]?.captures;
  const step = parts && phrase.group !== 'answers' ? readStep(phrase.run, parts, said) : undefined;
  const resolution = step && resolveSteps([step], scene, null, false);
  return { say, means: resolution?.ok ? formatOrders(resolution.orders) : '' };
}

/** An example of every phrase, on this sentence, and the spoken name of every label of this treebank. */
export function helpFor(repertoire: Repertoire): HelpSection[] {
  const { language, menu } = repertoire.scene;
  const { relations, tags, features } = repertoire.labels;
  const phrases = repertoire.phrases.filter(({ run }) => menu.length > 0 || !run.startsWith('menu'));
  const labelRows = (options: readonly Option[]): HelpRow[] =>
    options
      .map(({ say, value }) => ({ say: exampleOf(say), means: value }))
      .sort((a, b) => a.means.localeCompare(b.means));
  const spelling = [...LETTER_NAMES, ...ACCENT_NAMES, ...PUNCTUATION_NAMES].map(([character, name]) => ({
    say: exampleOf(repertoire.expand(name[language])),
    means: character.replace(/^\p{M}/u, '◌$&'),
  }));
  const sections: HelpSection[] = [
    ...PHRASE_GROUPS.map((name) => ({
      name,
      rows: phrases.filter(({ group }) => group === name).map((phrase) => phraseRow(phrase, repertoire)),
    })),
    { name: 'relations', rows: labelRows(relations) },
    { name: 'tags', rows: labelRows(tags) },
    { name: 'features', rows: labelRows(features) },
    {
      name: 'types',
      rows: repertoire.spanKinds.flatMap((kind) => labelRows(typeOptions(repertoire.scene, kind))),
    },
    { name: 'spelling', rows: spelling },
  ];
  return sections.filter(({ rows }) => rows.length > 0);
}
