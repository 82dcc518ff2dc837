import { type AlignmentRecord, EMPTY_RECORD, type Lexicon } from '#core/features/alignment';
import { isSpeechLanguage } from '#core/features/speech';
import type { Store } from '#main/store/store.js';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import type { SpeechOptions } from './worker/align-job.js';

/** What is kept about a document's audio. It is stored: only add optional members. */
export interface DocumentAudio extends SpeechOptions {
  readonly version: 1;
  /** The files that the user attached, by the `sound_url` that they stand for; `''` for sentences without one. */
  readonly attached: readonly (readonly [soundUrl: string, path: string])[];
  readonly lexicon: Lexicon;
}

const [OPTIONS, RECORD, OWN_RECORDING] = ['audio/options', 'audio/alignment', 'audio/recording'];

/** Alignment's part of the store. Nothing here goes into the user's file. */
export class AudioData {
  constructor(private readonly store: Store) {}

  /** Until the user chooses, the language is the one in a name such as `fr_rhapsodie-test.conllu`, or else English. */
  options({ id, link }: OpenDocument): DocumentAudio {
    const stored = this.store.documentData.get(id, OPTIONS);
    if (typeof stored === 'string') return JSON.parse(stored) as DocumentAudio;
    const language = /^([a-z]{2})_[a-z]+-/.exec(link.name)?.[1] ?? 'en';
    const model = isSpeechLanguage(language) ? language : 'en';
    return { version: 1, model, isApproximate: model !== language, attached: [], lexicon: [] };
  }

  setOptions(document: OpenDocument, change: Partial<DocumentAudio>): void {
    this.store.documentData.set(
      document.id,
      OPTIONS,
      JSON.stringify({ ...this.options(document), ...change }),
    );
  }

  record(key: number): AlignmentRecord {
    const stored = this.store.sentenceData.get(key, RECORD);
    return stored === undefined ? EMPTY_RECORD : (JSON.parse(stored) as AlignmentRecord);
  }

  setRecord(key: number, record: AlignmentRecord): void {
    this.store.sentenceData.set(key, RECORD, JSON.stringify(record));
  }

  /** The file attached to this sentence alone. */
  ownRecording(key: number): string | undefined {
    return this.store.sentenceData.get(key, OWN_RECORDING);
  }

  setOwnRecording(key: number, path: string | undefined): void {
    if (path === undefined) this.store.sentenceData.delete(key, OWN_RECORDING);
    else this.store.sentenceData.set(key, OWN_RECORDING, path);
  }

  /** Sentences with the same source share a recording: their own file, else their `sound_url`, else `''`. */
  sourceOf(key: number, text: string): string {
    return this.ownRecording(key) ?? /^#[ \t]*sound_url[ \t]*=(.*)/m.exec(text)?.[1]?.trim() ?? '';
  }
}
