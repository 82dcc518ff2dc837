import { causeOf, type Message, message, sumBy, UserError } from '#core/common';
import { isEnglish } from '#core/edits';
import {
  canonicalText,
  ENRICHED_FORMAT,
  ENRICHED_VERSION,
  type EnrichedDocument,
  hasReached,
  soundDocument,
  type Stage,
  STAGES,
} from '#core/formats';
import { loadEnglishRules } from '../english/load.js';
import type { Model } from '../learn/model.js';
import type { Analyser, Expression } from './analyser.js';
import { modelAnalyser } from './model-analyser.js';
import {
  chunkLayer,
  type EachSentence,
  expressionLayer,
  findTitles,
  headLayer,
  relationLayer,
  tagLayer,
} from './stages.js';
import type { TitleSource } from './titles.js';
import { tokenise } from './tokenise.js';
import { type SentenceView, viewSentences } from './views.js';

export interface PipelineOptions {
  /** The last stage to run; `relations` by default. */
  readonly target?: Stage;
  /** A code such as `fr`. The default is English, unless the model is of another language. */
  readonly language?: string;
  readonly sentencePerLine?: boolean;
  /** The text is cut already: each line is a sentence, and spaces part its words. */
  readonly pretokenized?: boolean;
  /** Takes the place of the English rules. */
  readonly model?: Model;
  readonly titles?: TitleSource;
  /** Hears what the pipeline had to do without. */
  readonly onNote?: (note: Message) => void;
  /** Hears, after each sentence, the share of the work that is done. */
  readonly onProgress?: (share: number) => void;
}

/**
 * Enriches a text, or a document from where it stopped, up to the target stage. The input is left as it is. A
 * language other than English stops at `tokens` unless there is a model.
 */
export async function runPipeline(
  input: string | EnrichedDocument,
  options: PipelineOptions = {},
): Promise<EnrichedDocument> {
  const { target = 'relations', model } = options;
  if (!STAGES.includes(target)) {
    throw new UserError('There is no stage "{{target}}". Choose from: {{stages}}.', {
      target,
      stages: STAGES.join(', '),
    });
  }
  let document = typeof input === 'string' ? startDocument(input, options) : soundDocument(input);
  if (options.language !== undefined && options.language !== document.language) {
    throw new UserError('The document is in "{{language}}", which a later stage cannot change.', {
      language: document.language,
    });
  }
  if (document.stage === 'canonical' && hasReached(target, 'tokens')) {
    document = { ...document, stage: 'tokens', ...tokenise(document, model) };
  }
  if (hasReached(document.stage, target)) return document;
  if (model) return analyse(document, modelAnalyser(model), target, options);
  if (isEnglish(document.language)) return analyse(document, await loadEnglishRules(), target, options);
  const values = { language: document.language, stage: document.stage };
  options.onNote?.(
    message(
      'Stopped after the stage "{{stage}}": the language "{{language}}" needs a trained model.',
      values,
    ),
  );
  return document;
}

function startDocument(
  text: string,
  { language, model, sentencePerLine = false, pretokenized = false }: PipelineOptions,
): EnrichedDocument {
  if (language !== undefined && !/^[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]+)*$/.test(language)) {
    throw new UserError('"{{language}}" is not a language code such as en or pt-BR.', { language });
  }
  return {
    format: ENRICHED_FORMAT,
    version: ENRICHED_VERSION,
    stage: 'canonical',
    language: language ?? (!model || speaksEnglish(model) ? 'en' : 'und'),
    text: canonicalText(text),
    sentencePerLine: sentencePerLine || pretokenized,
    ...(pretokenized && { pretokenized }),
    notes: [],
  };
}

/** In English text, and in no other, more than one word in a hundred is "the". */
function speaksEnglish({ data: { entries } }: Model): boolean {
  const count = (words: typeof entries): number => sumBy(words, (entry) => entry[5]);
  return count(entries.filter(([form]) => form.toLowerCase() === 'the')) * 100 > count(entries);
}

async function analyse(
  start: EnrichedDocument,
  analyser: Analyser,
  target: Stage,
  options: PipelineOptions,
): Promise<EnrichedDocument> {
  const stages = STAGES.filter((stage) => !hasReached(start.stage, stage) && hasReached(target, stage));
  let document = start;
  for (const [done, stage] of stages.entries()) {
    const views = viewSentences(document);
    const each: EachSentence = (work) =>
      views.flatMap((view, place) => {
        options.onProgress?.((done + place / views.length) / stages.length);
        return work(view, place);
      });
    document = { ...document, stage };
    if (stage === 'tags') document.tags = tagLayer(each, analyser);
    else if (stage === 'chunks') document.chunks = chunkLayer(each, analyser);
    else if (stage === 'heads') document.heads = headLayer(each, analyser);
    else if (stage === 'relations') document.relations = relationLayer(each, analyser);
    else {
      const { titles = [], note } = await lookUpTitles(document.text, views, options.titles);
      if (note) options.onNote?.(note);
      if (note) document.notes = [...document.notes, { stage, message: note.text }];
      document.expressions = expressionLayer(each, analyser, titles);
    }
  }
  return document;
}

async function lookUpTitles(
  text: string,
  views: readonly SentenceView[],
  source: TitleSource | undefined,
): Promise<{ titles?: Expression[][]; note?: Message }> {
  if (!source)
    return { note: message('No title list was given, so multi-word expressions were found without one.') };
  try {
    return { titles: await findTitles(text, views, source) };
  } catch (error) {
    const reason = causeOf(error);
    return {
      note: message('The title list failed, so multi-word expressions were found without it: {{reason}}', {
        reason,
      }),
    };
  }
}
