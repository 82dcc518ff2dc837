export default {
  entry: [
    'src/main/{cli,desktop}/main.ts',
    'src/main/**/*.{command,worker}.ts',
    'bench/suites/*.ts',
    'scripts/*.ts',
  ],
  project: ['{src,e2e,bench,scripts}/**/*.{ts,tsx,css}'],
  compilers: { css: (text) => [...text.matchAll(/(?<=@)import[^;]+;/g)].join('\n') },
  // Programs of the system that the corpus tests run.
  ignoreBinaries: ['cg-conv', 'flite', 'kpsewhich', 'praat', 'sox', 'xelatex'],
  // The benchmarks' baseline, which they load in a process of its own.
  ignoreDependencies: ['conllup'],
};
