import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { photoApi } from './photo-api.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  base: './',
  appType: 'mpa',
  plugins: [photoApi],
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  resolve: {
    alias: {
      'flex-gallery/scrubber': here('../src/scrubber/index.ts'),
      'flex-gallery': here('../src/index.ts'),
    },
  },
  build: {
    rolldownOptions: {
      input: readdirSync(here('.'))
        .filter((name) => name.endsWith('.html'))
        .map(here),
    },
  },
};
