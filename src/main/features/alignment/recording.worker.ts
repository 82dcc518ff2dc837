import { serveParent } from '#main/workbench/worker-link.js';
import { loadRecording } from './recording.js';

const api = { loadRecording };

export type RecordingApi = typeof api;

serveParent(api);
