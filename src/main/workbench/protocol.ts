import type { Message } from '#core/common';

/** The answer to a call. An exception cannot cross to the window, so a failure travels as its message. */
export type Reply =
  { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly error: Message };

/** What a host gives the window. Methods and events are named `service.name`. */
export interface Bridge {
  call(method: string, args: unknown[]): Promise<Reply>;
  onEvent(listener: (event: string, payload: unknown) => void): void;
}

export type { SaveOptions } from './documents/file-keeper.js';
export type { DocumentSummary } from './documents/open-document.js';
export type { default as documentsService } from './documents/service.js';
export type { default as editingService, Outcome } from './editing/service.js';
export type { default as noticesService } from './notices/service.js';
export type { PathRequest } from './path-request.js';
export type { SentenceView } from './sentences/sentence-view.js';
export type { default as sentencesService, SentenceFilter, SentenceRow } from './sentences/service.js';
export type { Service } from './service.js';
export type { default as settingsService } from './settings/service.js';
export type { RecentDocument } from '#main/store/document-table.js';
export type { Status } from '#main/store/note-table.js';
