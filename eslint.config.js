import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**'];

const NODE = { group: ['node:*', 'better-sqlite3'], message: 'Only src/main touches the machine.' };
const ELECTRON = { regex: '^electron$', message: 'Only the desktop host and the preload import Electron.' };
const REACT = { regex: '^react(-dom)?(/|$)', message: 'Only the renderer imports React.' };
const RENDERER = { group: ['**/renderer/**'], message: 'Imports point inwards, to core.' };
const MAIN = { regex: '^(\\.\\./)+main/', message: 'Imports point inwards, to core.' };

const forbid = (files, ...patterns) => ({
  files,
  ignores: TESTS,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['src/renderer/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  forbid(['src/core/**'], NODE, ELECTRON, REACT, RENDERER, MAIN),
  forbid(['src/main/**'], ELECTRON, REACT, RENDERER),
  forbid(['src/main/desktop/**'], REACT, RENDERER),
  forbid(['src/renderer/**'], NODE, ELECTRON, { ...MAIN, allowTypeImports: true }),
);
