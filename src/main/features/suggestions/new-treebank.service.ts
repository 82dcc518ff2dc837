import { z } from 'zod';
import { UserError } from '#core/common';
import { isEnglish } from '#core/edits';
import { TITLE_LIST } from '#core/features/suggestions';
import { readTextFile } from '#main/files/text-file.js';
import { otherFormats } from '#main/files/treebank-file.js';
import { defineService, ID, method, type ServiceContext } from '#main/workbench/service.js';
import { LearnJob } from './job.js';
import { Sources } from './sources.js';

const REQUEST = z.object({
  name: z.string(),
  text: z.string(),
  /** Empty when unknown. */
  language: z.string(),
  sentencePerLine: z.boolean(),
  pretokenized: z.boolean().optional(),
  /** The user has said that it is plain text, whatever it seems to be. */
  isPlainText: z.boolean().optional(),
  /** The open document whose model takes the place of the rules for English. */
  modelOf: ID.nullable(),
  /** A draft is written into the sentences. Bare words get the same as suggestions. */
  isDraft: z.boolean(),
});

export type NewTreebankRequest = z.infer<typeof REQUEST>;

export default defineService('newTreebank', (context: ServiceContext<{ progress: number }>) => {
  const { store, documents, settings, access, notices, emit } = context;
  const sources = new Sources(store);
  const job = new LearnJob();
  context.onClose(() => job.cancel());

  return {
    /** The open documents that have a model. */
    models: method([], () =>
      documents.all
        .filter(({ id }) => sources.stateOf(id).model)
        .map(({ id, link }) => ({ id, name: link.name })),
    ),
    readText: method([z.string()], async (path) => (await readTextFile(access.check(path))).text),
    /** Whether `create` takes this for running text, as far as its beginning shows. */
    seemsPlain: method([z.string()], async (sample) => (await otherFormats()).isPlainText(sample)),
    cancel: method([], () => job.cancel()),

    /** Opens a new treebank made from a text, and returns its id; null when cancelled. */
    create: method([REQUEST], async (request) => {
      const { name, text, language, sentencePerLine, pretokenized, isPlainText, modelOf, isDraft } = request;
      if (!isPlainText) (await otherFormats()).checkIsPlainText(text);
      const model = modelOf === null ? null : sources.storedModel(documents.get(modelOf).id);
      if (isDraft && !model && !isEnglish(language))
        throw new UserError('A draft in a language other than English needs a model.');
      const made = await job.run(
        (api) =>
          api.treebankFromText({
            text,
            target: isDraft ? 'relations' : 'tokens',
            language: language || (model ? undefined : 'und'),
            sentencePerLine,
            pretokenized,
            model,
            titleList: settings.read(TITLE_LIST),
          }),
        (share) => emit('progress', share),
      );
      if (!made) return null;
      if (made.texts.length === 0) throw new UserError('The text has no words.');

      const packed = model && sources.packedModel(model.documentId);
      const document = documents.create(fileName(name), { header: '', texts: made.texts });
      store.transaction(() => {
        if (packed) sources.adopt(document.id, packed);
        else if (isEnglish(language)) sources.choose(document.id, 'english');
        // A draft looks finished, and must not be trained on before someone has checked it.
        if (isDraft) for (const key of document.order.keys) store.notes.update(key, { status: 'todo' });
      });
      for (const note of made.notes) notices.post(note);
      return document.id;
    }),
  };
});

function fileName(name: string): string {
  const stem = name
    .replace(/[\p{Cc}\\/:*?"<>|]/gu, '-')
    .trim()
    .replace(/\.conllu$/i, '');
  return `${stem || 'untitled'}.conllu`;
}
