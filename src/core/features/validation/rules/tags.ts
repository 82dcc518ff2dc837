import { message } from '#core/common';
import { UNIVERSAL_TAGS } from '#core/model';
import type { Code } from '../codes.js';
import type { Entry } from '../entry.js';
import type { Report } from '../finding.js';

interface TagRule {
  readonly code: Code;
  readonly admits: (upos: string) => boolean;
}

function only(code: Code, tags: string): TagRule {
  const listed = new Set(tags.split(' '));
  return { code, admits: (upos) => listed.has(upos) };
}

function allBut(code: Code, tags: string): TagRule {
  const listed = new Set(tags.split(' '));
  return { code, admits: (upos) => !listed.has(upos) };
}

/** The parts of speech that a dependent may have, by its relation. */
const TAG_RULES: ReadonlyMap<string, TagRule> = new Map([
  ['advmod', only('rel-upos-advmod', 'ADJ ADV CCONJ DET PART SYM')],
  ['aux', only('rel-upos-aux', 'AUX')],
  ['case', allBut('rel-upos-case', 'ADJ AUX DET NUM PRON PROPN')],
  ['cc', allBut('rel-upos-cc', 'ADJ AUX DET INTJ NOUN NUM PRON PROPN VERB')],
  ['cop', only('rel-upos-cop', 'AUX DET PRON SYM')],
  ['det', only('rel-upos-det', 'DET PRON')],
  ['expl', only('rel-upos-expl', 'DET PART PRON')],
  ['mark', allBut('rel-upos-mark', 'ADJ AUX DET INTJ NOUN NUM PRON PROPN')],
  ['nummod', only('rel-upos-nummod', 'NOUN NUM SYM')],
  ['punct', only('rel-upos-punct', 'PUNCT')],
]);

/** Holds a word's part of speech against its relation. ExtPos speaks for a whole expression, and so comes first. */
export function checkTagAgainstRelation(word: Entry, report: Report): void {
  const { relation } = word;
  const upos = word.feature('ExtPos') ?? word.upos;
  const rule = TAG_RULES.get(relation);
  if (rule && !rule.admits(upos) && !(relation === 'advmod' && word.hasChild('goeswith'))) {
    const text = message(
      '{{word}} is {{upos}}, but {{relation}} takes {{tags}}. Change the tag or the relation.',
      {
        word: word.label,
        upos,
        relation,
        tags: UNIVERSAL_TAGS.filter(rule.admits).join(', '),
      },
    );
    report(rule.code, word, text, 'DEPREL');
  }
  if (upos === 'PUNCT' && relation !== 'punct' && relation !== 'root') {
    const text = message('{{word}} is PUNCT. Attach it as punct, or change its tag.', { word: word.label });
    report('upos-rel-punct', word, text, 'DEPREL');
  }
  if (upos === 'PROPN' && (relation === 'fixed' || word.hasChild('fixed'))) {
    const text = message('{{word}} is a proper noun. Join the parts of a name with flat, not with fixed.', {
      word: word.label,
    });
    report('rel-upos-fixed', word, text, 'UPOS');
  }
}

export function checkExpectedFeatures(word: Entry, report: Report): void {
  if ((word.upos === 'PRON' || word.upos === 'DET') && !word.feature('PronType')) {
    const text = message('{{word}} is {{upos}}. Give it a PronType.', { word: word.label, upos: word.upos });
    report('pron-det-without-prontype', word, text, 'FEATS');
  }
  if (word.feature('VerbForm') === 'Fin' && !word.feature('Mood')) {
    const text = message('{{word}} is finite. Give it a Mood.', { word: word.label });
    report('verbform-fin-without-mood', word, text, 'FEATS');
  }
  if (word.deprel !== 'flat:foreign') return;
  for (const part of [word, word.parent]) {
    if (!part || (part.upos === 'X' && part.feats === 'Foreign=Yes')) continue;
    const text = message('{{word}} is part of a flat:foreign phrase. Tag it X, with Foreign=Yes alone.', {
      word: part.label,
    });
    report('flat-foreign-upos-feats', part, text, 'UPOS');
  }
}
