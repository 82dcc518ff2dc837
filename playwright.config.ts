import { registerHooks } from 'node:module';
import { defineConfig } from '@playwright/test';
import type { HostOptions } from './e2e/support/app.js';

// The specs' helpers reach phonemize, whose ES build imports JSON in a way that only a bundler understands.
registerHooks({
  resolve(specifier, context, next) {
    const resolved = next(specifier, context);
    const isJson = /\/phonemize\/dist\/.*\.json$/.test(resolved.url);
    return isJson ? { ...resolved, importAttributes: { type: 'json' } } : resolved;
  },
});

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
