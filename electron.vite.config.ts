import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';

const commonJs = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
} as const;
/** The licences of the bundled packages ship beside their code. */
const license = { fileName: 'LICENSES.md' };
/** A door only names what lies behind it, so a command or a thread loads no more than it uses. */
export const treeshake = {
  moduleSideEffects: [{ test: /[\\/]src[\\/](core|main[\\/]features)[\\/]/, sideEffects: false }],
};
const workers = Object.fromEntries(
  globSync('src/main/features/**/*.worker.ts').map((path) => [basename(path, '.ts'), path]),
);
const entries = { desktop: 'src/main/desktop/main.ts', cli: 'src/main/cli/main.ts', ...workers };

/** With an export for each word, phonemize's tables take 200 MB and a second to load in each thread that needs them. */
const packageTables: Plugin = {
  name: 'package-tables',
  enforce: 'pre',
  async resolveId(source, importer) {
    const found =
      source.endsWith('.json') && importer?.includes('phonemize')
        ? await this.resolve(source, importer)
        : null;
    return found && `\0${found.id}.js`;
  },
  load(id) {
    const path = /^.(.*phonemize.*\.json)\.js$/.exec(id)?.[1];
    return path && `export default JSON.parse(${JSON.stringify(readFileSync(path, 'utf8'))});`;
  },
};

export default defineConfig({
  main: {
    plugins: [packageTables],
    build: {
      target: 'node18',
      // It is installed only for the library's types, and loads faster from the bundle.
      externalizeDeps: { exclude: ['zod'] },
      license,
      reportCompressedSize: false,
      rollupOptions: { input: entries, output: commonJs, treeshake },
    },
  },
  preload: { build: { rollupOptions: { output: commonJs } } },
  renderer: {
    plugins: [react()],
    build: {
      // The browser host serves browsers older than Electron's.
      target: 'chrome114',
      // The content security policy allows no script that is inlined as a data URL.
      assetsInlineLimit: 0,
      license,
      minify: true,
      // The spectrogram plugin asks for this inside a try, for when it runs in Node.
      rollupOptions: { external: ['worker_threads'], treeshake },
      chunkSizeWarningLimit: 8000,
      reportCompressedSize: false,
    },
  },
});
