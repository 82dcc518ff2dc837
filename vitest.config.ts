import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    hookTimeout: 60_000,
    // Most of the time goes to child processes, so no core need be kept for the runner.
    maxWorkers: '100%',
    // Its ES build needs a bundler.
    alias: { phonemize: createRequire(import.meta.url).resolve('phonemize') },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['src/**/*.test.ts', 'e2e/released/*.test.ts'], testTimeout: 60_000 },
      },
      { extends: true, test: { name: 'corpora', include: ['e2e/corpora/*.test.ts'], testTimeout: 300_000 } },
      { extends: true, test: { name: 'system', include: ['e2e/system/*.test.ts'], testTimeout: 900_000 } },
    ],
  },
});
