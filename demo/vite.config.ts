import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { PAGE_TITLES, pageFrame } from './frame/plugin.js';
import { firstPictures } from './server/first-pictures.js';
import { photoApi } from './server/photo-api.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const pageFiles = Object.keys(PAGE_TITLES);

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [pageFrame, firstPictures, photoApi],
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  resolve: {
    // The pages import the package by name, as an app does, and get its source.
    // Apart from the style sheet, an entry such as `core` or `features/zoom` is the folder of that name.
    alias: [
      { find: /^flex-gallery$/, replacement: here('../src/index.ts') },
      { find: /^flex-gallery\/style\.css$/, replacement: here('../src/style.css') },
      { find: /^flex-gallery\/(.+)$/, replacement: here('../src/$1/index.ts') },
    ],
  },
  build: { rolldownOptions: { input: pageFiles.map(here) } },
});
