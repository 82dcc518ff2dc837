import { dts } from 'rolldown-plugin-dts';
import { defineConfig } from 'vite';
import { treeshake } from './electron.vite.config.js';

export default defineConfig({
  // The types are bundled too: the aliases in them would lead nowhere in an installed package.
  plugins: [dts({ tsconfig: 'tsconfig.core.json' })],
  oxc: { exclude: [/\.js$/, /\.d\.ts$/] },
  build: {
    outDir: 'out/library',
    target: 'es2023',
    minify: false,
    reportCompressedSize: false,
    license: { fileName: 'LICENSES.md' },
    rollupOptions: {
      treeshake,
      // zod's types do not survive bundling, so it is installed for their sake.
      external: (id, importer) => /^zod(\/|$)/.test(id) && /\.d\.ts$/.test(importer ?? ''),
    },
    lib: { entry: { index: 'src/core/index.ts' }, formats: ['es'] },
  },
});
