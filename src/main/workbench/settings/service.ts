import { z } from 'zod';
import { defineService, method, type ServiceContext } from '../service.js';

interface SettingsEvents {
  changed: { name: string; value: unknown };
}

export default defineService('settings', ({ settings, emit }: ServiceContext<SettingsEvents>) => {
  settings.on('changed', (change) => emit('changed', change));
  return {
    read: method([], () => settings.values),
    write: method([z.string().max(100), z.json()], (name, value) => settings.write({ name }, value)),
  };
});
