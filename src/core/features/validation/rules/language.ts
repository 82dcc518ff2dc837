import { message } from '#core/common';
import { readAttributes, UNSET } from '#core/model';
import type { Entry, Table } from '../entry.js';
import type { Report } from '../finding.js';
import type { Language, UdLists } from '../ud-lists.js';

/** Holds each node against UD's lists for its language: the treebank's, or the one named by Lang in its MISC. */
export function checkLanguage({ nodes }: Table, lists: UdLists, main: Language, report: Report): void {
  const languageOf = (node: Entry | undefined): Language => {
    const code = node?.miscValue('Lang');
    return code ? lists.language(code) : main;
  };
  for (const node of nodes) {
    const own = languageOf(node);
    // A relation may come from another language only inside a phrase of that language.
    const languagesOfArc = (head: Entry | undefined): Language[] =>
      own !== main && languageOf(head) === own ? [main, own] : [main];

    checkSpaces(node, own, report);
    if (node.feats !== UNSET) checkFeatures(node, own, main, report);
    if (
      node.kind === 'word' &&
      !languagesOfArc(node.parent).some(({ relations }) => relations.has(node.deprel))
    ) {
      const text = message(
        'UD lists no relation {{deprel}} for "{{language}}". Choose another, or register it.',
        {
          deprel: node.deprel,
          language: main.code,
        },
      );
      report('unknown-deprel', node, text, 'DEPREL');
    }
    for (const { head, deprel } of node.edges) {
      if (languagesOfArc(head).some(({ enhancedRelations }) => enhancedRelations.has(deprel))) continue;
      const text = message(
        'UD lists no enhanced relation {{deprel}} for "{{language}}". Choose another, or register it.',
        { deprel, language: main.code },
      );
      report('unknown-edeprel', node, text, 'DEPS');
    }
    if (node.lemma !== UNSET) checkAuxiliary(node, own, report);
  }
}

function checkSpaces(node: Entry, language: Language, report: Report): void {
  for (const column of ['FORM', 'LEMMA']) {
    const word = column === 'FORM' ? node.form : node.lemma;
    if (!/\p{White_Space}/u.test(word) || language.allowsSpacesIn(word)) continue;
    const text = message(
      'UD allows no space in "{{word}}" for "{{language}}". Split the word, or register it.',
      {
        word,
        language: language.code,
      },
    );
    report('invalid-word-with-space', node, text, column);
  }
}

function checkFeatures(node: Entry, own: Language, main: Language, report: Report): void {
  for (const [name, values] of new Map(readAttributes(node.feats).map(({ key, value }) => [key, value]))) {
    if (name === 'Typo' && node.multiword?.feature('Typo') === 'Yes') {
      const text = message(
        'The multiword token {{token}} has Typo=Yes already. Remove it from one of the two.',
        {
          token: node.multiword.label,
        },
      );
      report('mwt-typo-repeated-at-word', node, text, 'FEATS');
    }
    // A word is foreign from the point of view of the treebank's language.
    const language = name === 'Foreign' ? main : own;
    for (const value of values?.split(',') ?? []) checkFeature(node, name, value, language, report);
  }
}

function checkFeature(node: Entry, name: string, value: string, language: Language, report: Report): void {
  const feature = language.features.get(name);
  const ofTag = feature?.valuesByTag.get(node.upos);
  const values = { name, value, upos: node.upos, language: language.code };
  if (!feature?.isPermitted) {
    const text = message(
      'UD permits no feature {{name}} for "{{language}}". Remove it, or register it.',
      values,
    );
    report(feature ? 'feature-not-permitted' : 'feature-unknown', node, text, 'FEATS');
  } else if (!feature.values.includes(value)) {
    const text = message('{{value}} is no value of {{name}} in "{{language}}". Choose from {{choices}}.', {
      ...values,
      choices: (ofTag?.length ? ofTag : feature.values).join(', '),
    });
    report('feature-value-unknown', node, text, 'FEATS');
  } else if (!ofTag?.includes(value)) {
    const text = message(
      '{{upos}} cannot have {{name}}={{value}} in "{{language}}". Change the feature or the tag.',
      values,
    );
    report(ofTag ? 'feature-value-upos-not-permitted' : 'feature-upos-not-permitted', node, text, 'FEATS');
  }
}

function checkAuxiliary(node: Entry, language: Language, report: Report): void {
  const { lemma } = node;
  if (node.upos === 'AUX' && !language.auxiliaries.has(lemma)) {
    const text = message(
      'UD lists no auxiliary "{{lemma}}" for "{{language}}". Change the lemma or the tag.',
      {
        lemma,
        language: language.code,
      },
    );
    report('aux-lemma', node, text, 'LEMMA');
  }
  if (node.kind === 'word' && node.relation === 'cop' && !language.copulas.has(lemma)) {
    const text = message(
      'UD lists no copula "{{lemma}}" for "{{language}}". Change the lemma or the relation.',
      {
        lemma,
        language: language.code,
      },
    );
    report('cop-lemma', node, text, 'LEMMA');
  }
}
