import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['src/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 60_000 } },
      { test: { name: 'corpora', include: ['corpora/**/*.test.ts'], testTimeout: 300_000 } },
    ],
  },
});
