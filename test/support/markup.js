// Galleries of children, and what the reader sees of their pictures.
import { expect } from '@open-wc/testing';
import { imageUrl, range, shapeOf } from './data.js';
import { afterTest, mount } from './page.js';
import { rectOf, tilesOf } from './screen.js';

export const WIDE = { width: 300, height: 200 };

/** An `<img>` that declares its size. */
export const image = (size = WIDE, attributes = '', query = {}) =>
  `<img src="${imageUrl(size, query)}" width="${size.width}" height="${size.height}" alt="A picture" ${attributes}>`;

/** Markup for this many items, each from its number and its shape. */
export const repeat = (count, markupOf) =>
  range(0, count)
    .map((n) => markupOf(n, shapeOf(n)))
    .join('\n');

export const mountChildren = (children, { attributes = '', css = '', properties = {} } = {}) =>
  mount(
    properties,
    `<style>${css}</style><article><flex-gallery ${attributes}>${children}</flex-gallery></article>`,
  );

export const ratioOf = (gallery, index) => rectOf(gallery, index).width / rectOf(gallery, index).height;

export function expectSameBox(element, expected, message) {
  const box = element.getBoundingClientRect();
  for (const side of ['left', 'top', 'width', 'height']) {
    expect(box[side], `${side} of ${message}`).to.be.closeTo(expected[side], 0.6);
  }
}

/** There is a tile for each picture, and each picture has the box of its tile. */
export function expectPicturesFill(gallery, count, selector = 'img') {
  const pictures = [...gallery.querySelectorAll(selector)];
  expect([tilesOf(gallery).length, pictures.length]).to.eql([count, count]);
  pictures.forEach((picture, n) => expectSameBox(picture, rectOf(gallery, n), `picture ${n}`));
}

export async function loadStyleSheet(href) {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  afterTest(() => link.remove());
  await new Promise((resolve, reject) =>
    document.head.append(Object.assign(link, { onload: resolve, onerror: reject })),
  );
}

export function clearHashAfterTest() {
  afterTest(() => history.replaceState(null, '', location.pathname + location.search));
}
