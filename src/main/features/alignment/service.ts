import { z } from 'zod';
import { UserError } from '#core/common';
import { checkPronunciation, LONGEST_CLIP_MS, readLexicon } from '#core/features/alignment';
import { SPEECH_LANGUAGES } from '#core/features/speech';
import { lengthMs } from '#core/model';
import { readTextFile } from '#main/files/text-file.js';
import { defineService, ID, method, type ServiceContext } from '#main/workbench/service.js';
import { AudioDesk, type AudioEvents } from './desk.js';
import { exportTierFile, importTierFile } from './import-export.js';
import { changeLexicon, listPronunciations } from './pronunciations.js';
import { samplesOf } from './recording.js';
import { AudioTasks } from './tasks.js';
import { inFile } from './tier-file.js';
import { queueOf, recordingView, sentencesWithin } from './views.js';

const SPAN = z.object({ beginMs: z.number(), endMs: z.number() });
const CLIP = SPAN.refine((span) => lengthMs(span) <= LONGEST_CLIP_MS);

/** A method that takes a sentence's key concerns the recording of that sentence. */
export default defineService('alignment', (context: ServiceContext<AudioEvents>) => {
  const { documents, access } = context;
  const desk = new AudioDesk(context);
  const tasks = new AudioTasks(desk);
  const { data } = desk;

  return {
    recording: method([ID], (key) => recordingView(desk, key)),

    clip: method([ID, CLIP], async (key, span) => {
      const path = await desk.pathOf(desk.seatOf(key));
      if (path === undefined) throw new UserError('This sentence has no recording.');
      const recording = await desk.recordings.get(path);
      return { rateHz: recording.rateHz, peak: recording.peak, samples: samplesOf(recording, span) };
    }),

    /** For all sentences with this one's `sound_url`, or all without any; or for it alone. */
    attach: method([ID, z.string(), z.enum(['recording', 'sentence'])], async (key, chosen, scope) => {
      const path = access.check(chosen);
      await desk.recordings.get(path);
      data.setOwnRecording(key, scope === 'sentence' ? path : undefined);
      const { document, source } = desk.seatOf(key);
      const attached = [...new Map(data.options(document).attached).set(source, path)];
      data.setOptions(document, { attached });
      desk.touch(document, [key]);
    }),

    detach: method([ID], (key) => {
      const { document, source } = desk.seatOf(key);
      if (data.ownRecording(key) !== undefined) data.setOwnRecording(key, undefined);
      else
        data.setOptions(document, {
          attached: data.options(document).attached.filter(([each]) => each !== source),
        });
      desk.touch(document, [key]);
    }),

    download: method([ID], (key) => tasks.download(desk.seatOf(key))),

    align: method([ID, z.array(ID).nullable(), z.boolean()], (documentId, keys, keepsTimes) =>
      tasks.align(documents.get(documentId), keys, keepsTimes),
    ),

    cancel: method([], () => tasks.cancel()),

    record: method([ID], (key) => data.record(key)),

    within: method([ID, SPAN], (key, span) => sentencesWithin(desk, key, span)),

    /** The keys of the sentences from one number to another, counted from 1. */
    keysBetween: method([ID, ID, ID], (documentId, first, last) =>
      documents.get(documentId).order.keys.slice(Math.max(0, first - 1), last),
    ),

    queue: method([ID], (documentId) => queueOf(desk, documents.get(documentId))),

    setAccepted: method([ID, z.string(), z.boolean()], (key, reviewKey, isAccepted) => {
      const { document } = desk.seatOf(key);
      const record = data.record(key);
      const others = record.accepted.filter((each) => each !== reviewKey);
      data.setRecord(key, { ...record, accepted: isAccepted ? [...others, reviewKey] : others });
      desk.touch(document, [key]);
    }),

    /** Lets the next alignment of a sentence move the boundaries that a person set. */
    releaseCorrections: method([ID], (key) => {
      const { document } = desk.seatOf(key);
      data.setRecord(key, { ...data.record(key), corrections: [] });
      desk.touch(document, [key]);
    }),

    language: method([ID], (documentId) => {
      const { model, isApproximate } = data.options(documents.get(documentId));
      return { model, isApproximate };
    }),

    setLanguage: method([ID, z.enum(SPEECH_LANGUAGES), z.boolean()], (documentId, model, isApproximate) => {
      const document = documents.get(documentId);
      for (const [word, texts] of data.options(document).lexicon) {
        for (const text of texts) checkPronunciation(word, text, model);
      }
      data.setOptions(document, { model, isApproximate });
      desk.touch(document);
    }),

    pronunciations: method([ID], (key) => listPronunciations(desk, tasks, key)),

    setPronunciations: method([ID, z.string(), z.array(z.string())], (documentId, word, texts) =>
      changeLexicon(desk, documents.get(documentId), [[word, texts]]),
    ),

    importPronunciations: method([ID, z.string()], async (documentId, path) => {
      const { text } = await readTextFile(access.check(path));
      const document = documents.get(documentId);
      const lexicon = inFile(path, () => readLexicon(text, data.options(document).model));
      changeLexicon(desk, document, lexicon);
      return lexicon.length;
    }),

    importTiers: method([ID, z.string()], (key, path) =>
      importTierFile(desk, desk.seatOf(key), access.check(path)),
    ),

    exportTiers: method([ID, z.enum(['textgrid', 'eaf']), z.string()], (key, format, path) =>
      exportTierFile(desk, desk.seatOf(key), format, access.check(path)),
    ),
  };
});
