import { readFileSync } from 'node:fs';
// The built library, as tsx's transform makes every closure several times dearer.
import {
  type Annotator,
  annotateSentence,
  compareTreebanks,
  enrichedToSentences,
  loadEnglishRules,
  type Metric,
  readConllu,
  readModel,
  readSentence,
  runPipeline,
  suggest,
  trainModel,
  Treebank,
  writeModel,
  writeSentence,
} from 'espalier';
import { dataPath } from '../../e2e/corpora/data.js';
import { type Bench, percentile } from '../measure.js';

const METRICS: Metric[] = ['UPOS', 'XPOS', 'UFeats', 'Lemmas', 'UAS', 'LAS'];
const TARGETS = { UPOS: 94.5, Lemmas: 96.5, UAS: 84.5, LAS: 81.1 };

const load = (name: string) => readConllu(readFileSync(dataPath('treebanks', `${name}.conllu`), 'utf8'));

/** Processor time, which other work on the machine disturbs less than the clock. */
function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The gold tokens, and nothing else. */
function bareTexts({ texts }: Treebank): string[] {
  return texts.map((text) =>
    text.replace(/^\d+\.\d+\t.*\n/gm, '').replace(/^(\d+\t[^\t]+)(?:\t[^\t]+){7}/gm, `$1${'\t_'.repeat(7)}`),
  );
}

function annotated(annotator: Annotator, texts: string[]): Treebank {
  return new Treebank(
    texts.map((text) => {
      const sentence = readSentence(text);
      annotateSentence(annotator, sentence);
      return writeSentence(sentence);
    }),
  );
}

export async function run({ report }: Bench): Promise<void> {
  const score = (name: string, gold: Treebank, system: Treebank, metrics = METRICS, targets = {}) => {
    const { scores } = compareTreebanks(gold, system);
    for (const metric of metrics)
      report({
        name: `${name}: ${metric}`,
        value: 100 * scores[metric].f1,
        unit: '%',
        atLeast: targets[metric],
      });
  };
  const [train, dev] = [load('en_ewt-train'), load('en_ewt-dev')];
  const bare = bareTexts(dev);

  let start = cpuSeconds();
  const bytes = writeModel(trainModel(train));
  report({ name: 'training on en_ewt-train', value: cpuSeconds() - start, unit: 's', atMost: 600 });
  report({ name: 'model file', value: bytes.length / 1e6, unit: 'MB' });
  start = cpuSeconds();
  const model = readModel(bytes);
  report({ name: 'loading the model', value: cpuSeconds() - start, unit: 's' });

  start = cpuSeconds();
  const system = annotated(model, bare);
  const seconds = cpuSeconds() - start;
  const wordCount = [...system].reduce((sum, { words }) => sum + words.length, 0);
  report({ name: 'annotating en_ewt-dev', value: wordCount / seconds, unit: 'words/s', atLeast: 5000 });
  score('en_ewt', dev, system, METRICS, TARGETS);

  const timesMs = bare.map((text) => {
    const before = performance.now();
    suggest(model, readSentence(text));
    return performance.now() - before;
  });
  report({
    name: 'suggesting a sentence, 95th percentile',
    value: percentile(timesMs, 95),
    unit: 'ms',
    atMost: 50,
  });
  report({ name: 'suggesting a sentence, slowest', value: percentile(timesMs, 100), unit: 'ms' });

  for (const count of [100, 1000]) {
    const step = Math.floor(train.length / count);
    const sample = new Treebank(train.texts.filter((_, index) => index % step === 0).slice(0, count));
    start = cpuSeconds();
    const small = trainModel(sample);
    report({ name: `en_ewt, ${count} sentences: training`, value: cpuSeconds() - start, unit: 's' });
    score(`en_ewt, ${count} sentences`, dev, annotated(small, bare));
  }

  const french = load('fr_rhapsodie-test');
  score(
    'fr_rhapsodie',
    french,
    annotated(trainModel(load('fr_rhapsodie-train')), bareTexts(french)),
    METRICS.filter((metric) => metric !== 'XPOS'),
  );

  const byRules: Metric[] = ['UPOS', 'Lemmas', 'UAS', 'LAS'];
  score('English rules, gold tokens', dev, annotated(await loadEnglishRules(), bare), byRules);
  const text = [...dev]
    .map((sentence) => (/^# new(?:par|doc)/m.test(writeSentence(sentence)) ? '\n\n' : ' ') + sentence.text)
    .join('');
  const drafts = Treebank.of(enrichedToSentences(await runPipeline(text)));
  score('English pipeline, raw text', dev, drafts, ['Sentences', 'Words', ...byRules]);
}
