import { defineService, method, type ServiceContext } from '../service.js';

export default defineService('notices', ({ notices, emit }: ServiceContext<{ posted: null }>) => {
  notices.on('posted', () => emit('posted', null));
  return { take: method([], () => notices.take()) };
});
