import { expect } from 'vitest';
import { validateConllu } from '#core';
import { type Treebank, writeConllu } from '#core/conllu';
import { element, escapeXml } from '#core/formats/svg/markup.js';

/** A tier's name, its attributes, and its labels. */
type TierSketch = [
  name: string,
  about: { parent?: string; is?: string; speaker?: string; type?: string },
  labels: string[],
];

/**
 * An ELAN file. A label with times is `100-900 text`, where `?a` is a slot without a time. Without times, a tier has one
 * label for each annotation of its parent, which `|` cuts where the tier is a subdivision.
 */
export function elan(...tiers: TierSketch[]): string {
  const slots = new Set<string>();
  const ids = new Map<string, string[]>();
  const body = tiers.map(([name, { parent, is, speaker, type = `type${ids.size}` }, labels], tierPlace) => {
    const own: string[] = [];
    const annotation = (kind: string, attributes: Record<string, string>, text: string) => {
      own.push(`a${tierPlace}.${own.length}`);
      const value = element('ANNOTATION_VALUE', {}, escapeXml(text));
      return element('ANNOTATION', {}, element(kind, { ANNOTATION_ID: own.at(-1), ...attributes }, value));
    };
    const lines = labels.flatMap((label, place) => {
      if (is?.startsWith('Symbolic')) {
        return (is === 'Symbolic_Subdivision' ? label.split('|') : [label]).map((text, part) =>
          annotation(
            'REF_ANNOTATION',
            { ANNOTATION_REF: ids.get(parent)[place], PREVIOUS_ANNOTATION: part ? own.at(-1) : undefined },
            text,
          ),
        );
      }
      const [, begin, end, text] = /^(\S+)-(\S+) ?(.*)$/s.exec(label);
      slots.add(begin).add(end);
      return annotation('ALIGNABLE_ANNOTATION', { TIME_SLOT_REF1: begin, TIME_SLOT_REF2: end }, text);
    });
    ids.set(name, own);
    const attributes = { TIER_ID: name, PARENT_REF: parent, PARTICIPANT: speaker, LINGUISTIC_TYPE_REF: type };
    return `${element('TIER', attributes, lines.join('\n'))}\n${element('LINGUISTIC_TYPE', { LINGUISTIC_TYPE_ID: type, CONSTRAINTS: is })}`;
  });
  const order = [...slots].map((id) =>
    element('TIME_SLOT', { TIME_SLOT_ID: id, TIME_VALUE: !id.startsWith('?') && id }),
  );
  return `<ANNOTATION_DOCUMENT><HEADER/>\n<TIME_ORDER>${order.join('')}</TIME_ORDER>\n${body.join('\n')}</ANNOTATION_DOCUMENT>`;
}

/** Each sentence as its comments and its tokens, without empty fields and with times as `<100` and `900>`. */
export function sketch(treebank: Treebank): string[][] {
  return treebank.texts.map((text) =>
    text
      .trim()
      .replace(/^\d+\t|\t_(?=\t|$)/gm, '')
      .replace(/AlignBegin=/g, '<')
      .replace(/AlignEnd=(\d+)/g, '$1>')
      .replaceAll('\t', ' ')
      .split('\n'),
  );
}

/** What UD's validator may say of a treebank that has yet to be annotated. */
const UNANNOTATED = /^(unknown-upos|invalid-head|unknown-head|invalid-deprel|unknown-u?deprel)$/;

export function expectWellFormed(treebank: Treebank): void {
  const findings = validateConllu(writeConllu(treebank), { level: 2 });
  expect(findings.filter(({ code, severity }) => severity === 'error' && !UNANNOTATED.test(code))).toEqual(
    [],
  );
}
