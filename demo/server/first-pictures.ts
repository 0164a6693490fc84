// Writes a gallery's first pictures into a page, in place of `<!-- first pictures -->`.
// The dev server does so for each request. The build does it once, for `vite preview` and any static host.
import type { Plugin } from 'vite';
// An app imports this from 'flex-gallery/server'. Vite's aliases do not apply to its own plugins.
import { renderToHtml } from '../../src/server/index.js';
import { makePictures } from '../pictures/picture.js';

const MARKER = '<!-- first pictures -->';
const FIRST_PICTURE_COUNT = 30;

function renderFirstPictures(): string {
  const pictures = makePictures(FIRST_PICTURE_COUNT);
  return renderToHtml(pictures, { count: FIRST_PICTURE_COUNT });
}

export const firstPictures: Plugin = {
  name: 'first-pictures',
  transformIndexHtml: {
    // After Vite's own steps, so that the URLs stay exactly those of the items.
    order: 'post',
    handler: (html) => html.replace(MARKER, renderFirstPictures),
  },
};
