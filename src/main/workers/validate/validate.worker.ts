import { StoreReader } from '../../store/store-reader.js';
import { serveParent } from '../worker-link.js';
import { type Assignment, Inspector, type Overview } from './inspector.js';

export interface ValidateCallbacks {
  changed(overview: Overview): void;
  /** Settings or lists were read again, so each document may be held to another standard. */
  restarted(): void;
}

const SETTINGS_POLL_MS = 1500;

let inspector: Inspector;

function restart(): void {
  inspector.restart();
  void parent.restarted();
}

const api = {
  /** To be called before any other. */
  start(storePath: string): void {
    inspector = new Inspector(new StoreReader(storePath), (overview) => void parent.changed(overview));
    setInterval(() => inspector.isOutdated && restart(), SETTINGS_POLL_MS);
  },
  restart,
  assign: (assignment: Assignment) => inspector.assign(assignment),
  touch: (ids: number[]) => inspector.touch(ids),
  overview: () => inspector.overview,
  standard: (documentId: number) => inspector.standard(documentId),
  problemsOf: (documentId: number, key: number) => inspector.problemsOf(documentId, key),
  slice: (code: string | null, start: number, end: number) => inspector.list(code).slice(start, end),
  placeOf(
    code: string | null,
    documentId: number,
    key: number,
  ): { offset: number; count: number; length: number } {
    const list = inspector.list(code);
    return { ...list.placeOf(documentId, key), length: list.length };
  },
  mendOne: (documentId: number, key: number, code: string, line: number) =>
    inspector.mendOne(documentId, key, code, line),
  mendAll: (code: string, fixName: string) => inspector.mendAll(code, fixName),
};

export type ValidateApi = typeof api;

const parent = serveParent<ValidateCallbacks>(api);
