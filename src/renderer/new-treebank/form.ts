import { create } from 'zustand';
import type { NewTreebankRequest, default as service } from '../../main/workbench/pipeline/service.js';
import { remote } from '../shell/remote.js';

export const pipelineApi = remote<typeof service>('pipeline');

/** What has been entered. It outlasts the sheet, so that closing that by mistake loses no pasted text. */
export const useForm = create<NewTreebankRequest>(() => ({
  name: '',
  text: '',
  language: 'en',
  sentencePerLine: false,
  modelOf: null,
  isDraft: false,
}));
