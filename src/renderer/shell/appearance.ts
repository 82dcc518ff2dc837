import { z } from 'zod';
import { create } from 'zustand';
import { defineSetting } from '#core/common';
import { api } from './api.js';
import { LANGUAGES, setLanguage } from './i18n.js';
import { showError } from './notices.js';
import { isDesktop } from './remote.js';
import { getSetting, watchSetting } from './settings.js';

export const THEME = defineSetting('appearance.theme', z.enum(['system', 'light', 'dark']), 'system');
export const LANGUAGE = defineSetting('appearance.language', z.enum(['system', ...LANGUAGES]), 'system');

/** The theme in force. When it changes, the design tokens already have their new values. */
export const useTheme = create<'light' | 'dark'>(() => 'light');

/** The present value of a design token such as `--accent`, for what is drawn on a canvas. */
export function designToken(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

export function startAppearance(): void {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const applyTheme = (): void => {
    const choice = getSetting(THEME);
    const theme = choice !== 'system' ? choice : systemIsDark.matches ? 'dark' : 'light';
    document.documentElement.dataset.theme = theme;
    useTheme.setState(theme, true);
  };
  systemIsDark.addEventListener('change', applyTheme);
  watchSetting(THEME, (choice) => {
    applyTheme();
    if (isDesktop) api.desktop.setTheme(choice).catch(showError);
  });
  watchSetting(LANGUAGE, setLanguage);
}
