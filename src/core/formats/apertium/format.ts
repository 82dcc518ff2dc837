import { message, Notes, UserError } from '#core/common';
import { checkTokenCount, Treebank } from '#core/conllu';
import type { Sentence } from '#core/model';
import { asField, missingHead } from '../build.js';
import { readCg3Sentence } from '../cg3/read.js';
import { blankAnalysis, writeAnalysis } from '../cg3/reading.js';
import type { Format } from '../format.js';
import { type Part, readStream, type Unit } from './stream.js';

const isStop = (unit: Unit | undefined): boolean => unit?.analyses[0]?.[0]?.tags[0] === 'sent';
const formOf = ({ form, analyses }: Unit): string =>
  asField(form ?? analyses[0]?.map(({ lemma }) => lemma).join('') ?? '');

/** A sentence ends at a blank line, and at the first space after a `<sent>`. Without any `<sent>`, with each line. */
function splitSentences(units: readonly Unit[]): Unit[][] {
  const lineBreak = units.some(isStop) ? /\n\s*\n/ : /\n/;
  const sentences: Unit[][] = [];
  let open: Unit[] = [];
  let isEnding = false;
  units.forEach((unit, place) => {
    const next = units[place + 1];
    checkTokenCount(open.push(unit), open[0]?.line ?? unit.line);
    isEnding ||= isStop(unit);
    const isApart = !isStop(next) && (unit.spaceAfter !== '' || (next && /^\p{L}/u.test(formOf(next))));
    if (next && !(isEnding && isApart) && !lineBreak.test(unit.spaceAfter)) return;
    sentences.push(open);
    [open, isEnding] = [[], false];
  });
  return sentences;
}

function readingLine({ lemma, tags }: Part, depth: number): string {
  return ['\t'.repeat(depth + 1) + writeAnalysis(blankAnalysis(asField(lemma))), ...tags].join(' ');
}

/** The stream says what CG3 says in other signs, so its readings are kept, and chosen among, as those of CG3 are. */
function readUnits(units: readonly Unit[], number: number, notes: Notes): Sentence {
  const cohorts = units.map((unit) => {
    const analyses = unit.analyses.length > 0 ? unit.analyses : [[{ lemma: '', tags: [] }]];
    return [`"<${formOf(unit)}>"`, ...analyses.flatMap((parts) => parts.map(readingLine))];
  });
  const lines = cohorts.flatMap((own, place) => own.map(() => units[place]?.line ?? 1));
  const { sentence } = readCg3Sentence(cohorts.flat().join('\n'), (place, head) =>
    notes.add(missingHead(lines[place] ?? 1, head)),
  );
  sentence.surfaceTokens.forEach((token, place) => {
    token.spaceAfter = place === units.length - 1 || units[place]?.spaceAfter !== '';
  });
  sentence.setMeta('sent_id', `${number}`);
  sentence.setMeta('text', sentence.spelledText);
  return sentence;
}

export const apertiumFormat: Format = {
  name: 'apertium',
  label: 'Apertium stream',
  extensions: [],
  detect: (sample) =>
    /^[^\p{L}\t]{0,80}\^/u.test(sample.replace(/\[(?:\\.|[^\\\]]){0,2000}\]/g, '').trimStart()) &&
    /\^[^^$\r\n]{1,2000}(?:>(?:#[^$]{1,80})?|\/\*[^$]{1,80})\$/.test(sample),
  read(text) {
    if (text.includes('>{^'))
      throw new UserError('This Apertium stream has been through transfer, and its chunks are not read.');
    const { units, hasFormatting } = readStream(text);
    const notes = new Notes();
    if (units.some(({ form }) => form === undefined)) {
      notes.add(message('The stream lacks the forms of words, so their lemmas stand in.'));
    }
    const sentences = splitSentences(units).map((own, place) => readUnits(own, place + 1, notes));
    return { output: Treebank.of(sentences), dropped: hasFormatting ? ['formatting'] : [], notes: notes.all };
  },
};
