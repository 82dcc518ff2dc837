import { useMemo } from 'react';
import { create } from 'zustand';
import { readSetting, type Setting, type SettingValues } from '#core/common';
import { api } from './api.js';
import { showError } from './notices.js';

const useValues = create<SettingValues>(() => ({}));

export async function startSettings(): Promise<void> {
  api.settings.on('changed', ({ name, value }) => {
    if (JSON.stringify(value) !== JSON.stringify(useValues.getState()[name]))
      useValues.setState({ [name]: value });
  });
  useValues.setState(await api.settings.read());
}

export function getSetting<Value>(setting: Setting<Value>): Value {
  return readSetting(setting, useValues.getState()[setting.name]);
}

/** The value must be JSON. */
export function setSetting<Value>({ name }: Setting<Value>, value: Value): void {
  useValues.setState({ [name]: value });
  api.settings.write(name, value as Parameters<typeof api.settings.write>[1]).catch(showError);
}

export function useSetting<Value>(setting: Setting<Value>): Value {
  const stored = useValues((values) => values[setting.name]);
  return useMemo(() => readSetting(setting, stored), [setting, stored]);
}

/** Calls the listener now, and whenever the setting changes. */
export function watchSetting<Value>(setting: Setting<Value>, listener: (value: Value) => void): () => void {
  listener(getSetting(setting));
  return useValues.subscribe((now, before) => {
    if (now[setting.name] !== before[setting.name]) listener(getSetting(setting));
  });
}
