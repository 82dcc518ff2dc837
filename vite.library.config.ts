import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    outDir: 'out/library',
    target: 'es2023',
    minify: false,
    reportCompressedSize: false,
    license: { fileName: 'LICENSES.md' },
    lib: { entry: 'src/core/index.ts', formats: ['es'], fileName: 'index' },
  },
});
