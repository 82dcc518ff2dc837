import { serveParent } from '#main/workbench/worker-link.js';
import { ExchangeJobs } from './jobs.js';

export type ExchangeWorker = Pick<ExchangeJobs, keyof ExchangeJobs>;

export interface ExchangeCallbacks {
  progress(fraction: number): void;
}

const jobs = new ExchangeJobs((fraction) => void parent.progress.asEvent(fraction));
const parent = serveParent<ExchangeCallbacks>({
  previewExport: jobs.previewExport.bind(jobs),
  export: jobs.export.bind(jobs),
  previewImport: jobs.previewImport.bind(jobs),
  import: jobs.import.bind(jobs),
  importChanges: jobs.importChanges.bind(jobs),
} satisfies ExchangeWorker);
