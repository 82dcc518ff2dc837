import { existsSync, globSync } from 'node:fs';
import { basename } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

const commonJs = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
} as const;
const workers = Object.fromEntries(
  globSync('src/main/workers/**/*.worker.ts').map((path) => [basename(path, '.ts'), path]),
);

export default defineConfig({
  main: {
    build: {
      target: 'node18',
      rollupOptions: { input: { cli: 'src/main/cli/main.ts', ...workers }, output: commonJs },
    },
  },
  ...(existsSync('src/renderer/index.html') && { renderer: { plugins: [react()] } }),
});
