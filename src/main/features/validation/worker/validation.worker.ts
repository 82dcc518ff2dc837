import { StoreReader } from '#main/store/store-reader.js';
import { serveParent } from '#main/workbench/worker-link.js';
import { type Assignment, BackgroundValidator, type Overview } from './background-validator.js';

export interface ValidateCallbacks {
  changed(overview: Overview): void;
  /** Settings or lists were read again, so each document may be held to another standard. */
  restarted(): void;
}

const SETTINGS_POLL_MS = 1500;

let validator: BackgroundValidator;

function restart(): void {
  validator.restart();
  void parent.restarted();
}

const api = {
  /** To be called before any other. */
  start(storePath: string): void {
    validator = new BackgroundValidator(
      new StoreReader(storePath),
      (overview) => void parent.changed(overview),
    );
    setInterval(() => validator.isOutdated && restart(), SETTINGS_POLL_MS);
  },
  restart,
  assign: (assignment: Assignment) => validator.assign(assignment),
  touch: (ids: number[]) => validator.touch(ids),
  overview: () => validator.overview,
  standard: (documentId: number) => validator.standard(documentId),
  problemsOf: (documentId: number, key: number) => validator.problemsOf(documentId, key),
  slice: (code: string | null, start: number, end: number) => validator.list(code).slice(start, end),
  placeOf(
    code: string | null,
    documentId: number,
    key: number,
  ): { offset: number; count: number; length: number } {
    const list = validator.list(code);
    return { ...list.placeOf(documentId, key), length: list.length };
  },
  mendOne: (documentId: number, key: number, code: string, line: number) =>
    validator.mendOne(documentId, key, code, line),
  mendAll: (code: string, fixName: string) => validator.mendAll(code, fixName),
};

export type ValidateApi = typeof api;

const parent = serveParent<ValidateCallbacks>(api);
