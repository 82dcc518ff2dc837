import { create } from 'zustand';
import type { NewTreebankRequest, newTreebankService } from '#main/features/suggestions/contract.js';
import { remote } from '#renderer/shell/remote.js';

export const newTreebankApi = remote<typeof newTreebankService>('newTreebank');

/** What has been entered. It outlasts the sheet, so that closing that by mistake loses no pasted text. */
export const useForm = create<NewTreebankRequest>(() => ({
  name: '',
  text: '',
  language: 'en',
  sentencePerLine: false,
  modelOf: null,
  isDraft: false,
}));
