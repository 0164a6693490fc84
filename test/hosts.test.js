import { expect } from '@open-wc/testing';
import { boxes, photo } from './support/data.js';
import { mount, place, rest, silenceWarnings } from './support/page.js';
import { partsOf, rectOf, tilesOf } from './support/screen.js';

describe('as a guest in a page, the gallery', () => {
  it('honours properties that were set before it was upgraded', async () => {
    const gallery = document.implementation.createHTMLDocument().createElement('flex-gallery');
    const position = { version: 1, index: 300, fraction: 0, offset: 0 };
    Object.assign(gallery, { items: boxes(900), gap: 11, position, selection: { all: true, keys: [] } });
    place('').append(gallery);
    await gallery.layoutComplete;
    expect([
      gallery.gap,
      gallery.selectedItems.length,
      Math.abs(Math.round(rectOf(gallery, 300).top)),
    ]).to.eql([11, 900, 0]);
  });

  it("keeps users' text as text, runs no script link, and takes no style from a placeholder", async () => {
    silenceWarnings();
    const markup = '<img src=x onerror="window.injected = true">';
    const items = [
      { ...photo(0), alt: markup, caption: markup, href: ' java\tscript:window.injected = true' },
      { aspectRatio: 1, placeholder: '"); position: fixed; background: url("x' },
      { aspectRatio: 1, placeholder: 'red; position: fixed' },
    ];
    const gallery = await mount({ items, sections: [{ title: markup, count: 3 }] });
    await rest();
    expect(['caption', 'section-header'].map((part) => partsOf(gallery, part)[0].textContent)).to.eql([
      markup,
      markup,
    ]);
    expect([window.injected, gallery.shadowRoot.querySelector('a')]).to.eql([undefined, null]);
    expect(tilesOf(gallery).map((tile) => getComputedStyle(tile).position)).to.eql(Array(3).fill('absolute'));
  });
});
