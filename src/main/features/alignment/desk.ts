import { dirname, join } from 'node:path';
import { readSentence, writeSentence } from '#core/conllu';
import {
  applyAlignment,
  findCorrections,
  MEDIA_FOLDER,
  type SentenceAlignment,
  withAlignment,
} from '#core/features/alignment';
import type { Sentence } from '#core/model';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import type { Change } from '#main/workbench/editing/editor.js';
import type { ServiceContext } from '#main/workbench/service.js';
import { AudioData } from './alignment-data.js';
import { findRecording, type Folders, isFile } from './find-recording.js';
import { Recordings } from './recordings.js';
import { type Entry, Timeline } from './timeline.js';

export interface Progress {
  readonly task: 'aligning' | 'downloading';
  readonly fraction: number;
}

export interface AudioEvents {
  /** Scores, review state, pronunciations or attachments of this document have changed. */
  changed: number;
  progress: Progress | null;
}

/** Where a sentence stands, and the recording that it belongs to. */
export interface Seat {
  readonly document: OpenDocument;
  readonly source: string;
}

/** What the methods of the audio service share. */
export class AudioDesk {
  readonly data: AudioData;
  readonly recordings = new Recordings();
  readonly #timelines = new WeakMap<OpenDocument, Timeline>();
  #isApplying = false;

  constructor(readonly context: ServiceContext<AudioEvents>) {
    this.data = new AudioData(context.store);
    context.documents.on('reloaded', (document) => this.timeline(document).forget());
    context.editor.on('edited', (changes) => this.#follow(changes));
    context.onClose(() => this.recordings.stop());
  }

  timeline(document: OpenDocument): Timeline {
    const timeline = this.#timelines.get(document) ?? new Timeline(document, this.data);
    this.#timelines.set(document, timeline);
    return timeline;
  }

  /** Tells the windows that what is stored about some sentences, or about the document alone, has changed. */
  touch(document: OpenDocument, keys: readonly number[] = []): void {
    for (const key of keys) this.timeline(document).forget(key);
    this.context.emit('changed', document.id);
  }

  /** Empty for a sentence that has been deleted. */
  textOf(key: number): string {
    return this.context.store.sentences.find(key)?.text ?? '';
  }

  sentenceOf(document: OpenDocument, key: number): Sentence {
    return readSentence(this.textOf(key), document.columns);
  }

  seatOf(key: number): Seat {
    return {
      document: this.context.documents.locate(key).document,
      source: this.data.sourceOf(key, this.textOf(key)),
    };
  }

  async entriesOf({ document, source }: Seat): Promise<Entry[]> {
    return (await this.timeline(document).entries()).filter((entry) => entry.source === source);
  }

  folders({ link }: OpenDocument): Folders {
    const downloadFolder = join(dirname(this.context.store.path), 'recordings');
    return { documentPath: link.path, mediaFolder: this.context.settings.read(MEDIA_FOLDER), downloadFolder };
  }

  /** The file that the user attached, if it is still there, or else the one that is found by name. */
  async pathOf({ document, source }: Seat): Promise<string | undefined> {
    const attached = new Map(this.data.options(document).attached).get(source);
    return attached !== undefined && (await isFile(attached))
      ? attached
      : findRecording(source, this.folders(document));
  }

  /** Stores alignments, and unless there is no `label` writes their times into the sentences as one step of undo. */
  keep(
    document: OpenDocument,
    alignments: ReadonlyMap<number, SentenceAlignment>,
    label: string | null,
  ): void {
    const replacements = [...alignments].map(([key, alignment]) => {
      const sentence = this.sentenceOf(document, key);
      applyAlignment(sentence, alignment);
      return { key, before: this.textOf(key), after: writeSentence(sentence) };
    });
    this.#isApplying = true;
    try {
      if (label !== null) this.context.editor.replace(label, replacements);
    } finally {
      this.#isApplying = false;
    }
    this.context.store.transaction(() => {
      for (const [key, alignment] of alignments)
        this.data.setRecord(key, withAlignment(this.data.record(key), alignment));
    });
    this.touch(document, [...alignments.keys()]);
  }

  /** A boundary counts as corrected however it was edited: by dragging, by a command or in the source. */
  #follow(changes: readonly Change[]): void {
    for (const { documentId, key } of changes)
      this.timeline(this.context.documents.get(documentId)).forget(key);
    const [{ documentId, key, before, after } = {}] = changes;
    if (changes.length > 1 || this.#isApplying || key === undefined || !before || !after?.includes('Align'))
      return;
    const isUndo = this.context.store.journal.nextRedo() !== undefined;
    const { columns } = this.context.documents.get(documentId ?? -1);
    const record = this.data.record(key);
    const found = isUndo
      ? []
      : findCorrections(readSentence(before, columns), readSentence(after, columns), record);
    if (found.length > 0)
      this.data.setRecord(key, { ...record, corrections: [...record.corrections, ...found] });
  }
}
