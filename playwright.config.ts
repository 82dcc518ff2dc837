import './e2e/support/unbundled.js';
import { defineConfig } from '@playwright/test';
import type { HostOptions } from './e2e/support/app.js';

export default defineConfig<HostOptions>({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  projects: [
    { name: 'browser', use: { hostKind: 'browser' }, grepInvert: /@corpora|@desktop/ },
    { name: 'browser-corpora', use: { hostKind: 'browser' }, grep: /@corpora/ },
    { name: 'desktop', use: { hostKind: 'desktop' }, grepInvert: /@browser/ },
  ],
});
