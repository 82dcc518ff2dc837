import type { Format } from '../format.js';
import { readChat } from './read.js';

export const chatFormat = {
  name: 'chat',
  label: 'CHAT',
  extensions: ['cha', 'cex'],
  // An excerpt has no headers, but a speaker's line with a tab or with a dependent tier is CHAT all the same.
  detect: (sample) =>
    /^\s*(@(UTF8|Begin)\s*[\r\n]|@(Font|Languages|Participants|PID):|\*[A-Z\d]{1,7}:(\t|.*\s+%[a-z]+:\s))/.test(
      sample,
    ),
  read: readChat,
} satisfies Format;
