export type { Progress } from './desk.js';
export type { default as alignmentService } from './service.js';
export type { Queue, QueueItem, ReadyRecording, RecordingView } from './views.js';
