import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each room of `src` may import only from those before it. */
const ROOMS = ['layout', 'platform', 'content', 'sizing', 'viewport', 'tiles', 'input', 'engine'];

export default defineConfig(
  { ignores: ['**/dist'] },
  js.configs.recommended,
  lit.configs['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
    rules: {
      curly: ['error', 'multi-line'],
      'no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts', 'demo/**/*.ts'],
    extends: [typescript.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      // It is how an element's listeners get their types.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
    },
  },
  ROOMS.slice(0, -1).map((room, n) => ({
    files: [`src/${room}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: ROOMS.slice(n + 1).map((later) => `../${later}/*`) }],
    },
  })),
);
