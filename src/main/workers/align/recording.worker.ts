import { loadRecording } from '../../files/audio/recording.js';
import { serveParent } from '../worker-link.js';

const api = { loadRecording };

export type RecordingApi = typeof api;

serveParent(api);
