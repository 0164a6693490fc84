import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { FlexGallery } from '../src/index.ts';
import { boxes, imageUrl, library, range } from './support/data.js';
import { frame, mount, mountScroller, rest, silenceWarnings, until, update } from './support/page.js';
import { expectCovered, indexOf, partsOf, rectOf, tilesOf } from './support/screen.js';

const boxesOn = (gallery) => tilesOf(gallery).map((tile) => tile.style.cssText);
const messagesOf = (gallery) => gallery.errors.map(({ error }) => error.message);

describe('untidy input has the result of clean input:', () => {
  it('attributes with units, spaces and capitals', async () => {
    const clean = boxesOn(
      await mount({ items: boxes(5), layout: 'grid', targetRowHeight: 150, gap: 9, itemAspectRatio: 1.5 }),
    );
    const untidy = await mount(
      { items: boxes(5) },
      '<flex-gallery layout=" Grid" target-row-height="150px" gap=" 9 " item-aspect-ratio="3:2"></flex-gallery>',
    );
    expect([boxesOn(untidy), untidy.errors, untidy.targetRowHeight]).to.eql([clean, [], 150]);
  });

  it('sizes and ratios as strings, in frozen and proxied arrays', async () => {
    const clean = boxesOn(
      await mountScroller({ items: [8, 1.5, 16 / 9].map((aspectRatio) => ({ aspectRatio })) }),
    );
    const items = [{ width: '800', height: ' 100px' }, { aspectRatio: '3:2' }, { aspectRatio: '16 / 9' }];
    for (const list of [Object.freeze(items.map(Object.freeze)), new Proxy(items, {})]) {
      const gallery = await mount(
        { items: list },
        '<flex-gallery style="position: absolute; top: 0; width: 1000px"></flex-gallery>',
      );
      expect(boxesOn(gallery)).to.eql(clean);
    }
  });

  it('URLs with spaces, accents and commas, and relative, blob and data URLs', async () => {
    const url = imageUrl({ width: 50, height: 100 });
    const blob = await (await fetch(url)).blob();
    const data = `data:image/png;base64,${btoa(String.fromCharCode(...new Uint8Array(await blob.arrayBuffer())))}`;
    const gallery = await mount({
      items: [`${url}name=café, au lait`, `\n ${url} `, url.slice(1), URL.createObjectURL(blob), data],
    });
    await until(() => tilesOf(gallery).every((tile) => tile.offsetWidth === 100));
    expect(gallery.errors).to.eql([]);
  });
});

describe('input that cannot be used is named, once, and costs nothing else:', () => {
  let warnings;
  beforeEach(() => (warnings = silenceWarnings()));

  it('a unit or a keyword, which falls back to the default', async () => {
    const gallery = await mount(
      { items: boxes(1) },
      '<flex-gallery target-row-height="12em" layout="mosaic"></flex-gallery>',
    );
    await update(gallery, { layout: 'mosaic' });
    expect(messagesOf(gallery)).to.eql([
      'target-row-height is "12em"; expected a number from 16 to 10000',
      'layout is "mosaic"; expected justified, grid, flex, masonry',
    ]);
    expect([rectOf(gallery, 0).height, warnings.length]).to.eql([200, 2]);
  });

  it('a null or a hole, which keeps its index', async () => {
    const items = boxes(500).with(1, null);
    delete items[2];
    const gallery = await mountScroller({ items });
    await gallery.scrollToIndex(400);
    await gallery.scrollToIndex(0);
    expect([partsOf(gallery, 'item-error').map(indexOf), gallery.getItemElement(3).ariaLabel]).to.eql([
      [1, 2],
      'Item 3',
    ]);
    expect([gallery.errors.map(({ kind, index }) => `${kind} ${index}`), warnings.length]).to.eql([
      ['input 1', 'input 2'],
      2,
    ]);
  });

  it("an item's field", async () => {
    const gallery = await mount({
      items: [
        { width: '50%', height: 1 },
        { aspectRatio: 1, flex: { grow: 'lots' } },
      ],
    });
    expect(messagesOf(gallery).map((message) => message.split(';')[0])).to.eql([
      'item 0: width is "50%"',
      'item 1: grow is "lots"',
    ]);
  });

  it('items that are no array, which leave the last ones in place', async () => {
    const gallery = await update(await mount({ items: boxes(3) }), { items: 'a.jpg' });
    expect([messagesOf(gallery), tilesOf(gallery).length]).to.eql([
      ['items is "a.jpg"; expected an array'],
      3,
    ]);
  });

  const LOADS = {
    'too few': [(page) => page.slice(0, 4), 4],
    'too many': [(page) => [...page, ...page], 6],
    'no array': [() => ({}), 0],
    'an exception': [() => null.items, 0],
  };
  for (const [name, [answer, shown]] of Object.entries(LOADS)) {
    it(`a load that gives ${name}`, async () => {
      const gallery = await mount({ source: library(6, { answer }) });
      await rest();
      expect(tilesOf(gallery).filter((tile) => tile.ariaLabel)).to.have.length(shown);
      expect([gallery.errors.map(({ kind }) => kind), warnings.length, gallery.source.calls.length]).to.eql([
        ['load'],
        1,
        1,
      ]);
    });
  }

  it('a renderItem or renderSection that rejects or throws', async () => {
    const sections = [{ title: 'Day', count: 1 }];
    const gallery = await mount({
      items: boxes(1),
      sections,
      renderSection: () => null.title,
      renderItem: async () => null.item,
    });
    await rest();
    expect([
      gallery.errors.map(({ kind }) => kind),
      partsOf(gallery, 'section-header')[0].textContent,
    ]).to.eql([['render', 'render'], 'Day']);
  });

  it('more tiles than the limit, which are clamped', async () => {
    const gallery = await mountScroller({
      items: range(0, 100_000).map(() => ({ aspectRatio: 0.01 })),
      targetRowHeight: 16,
      gap: 0,
    });
    expect(tilesOf(gallery)).to.have.length(3000);
  });
});

describe('junk', () => {
  const junk = fc.oneof(
    fc.anything({ withBigInt: true, withNullPrototype: true, withSet: true, withDate: true, maxDepth: 2 }),
    fc.constantFrom(
      0,
      -1,
      1e-9,
      0.001,
      1,
      17,
      999,
      1e9,
      1e300,
      Infinity,
      '',
      'none',
      'nowrap',
      'column',
      'flex',
      'grid',
      Symbol('junk'),
      () => null.junk,
    ),
  );
  const sample = (arbitrary, seed, numRuns) => fc.sample(arbitrary, { seed, numRuns });
  const items = boxes(3000);

  async function expectRecovers(gallery) {
    await update(gallery, { items });
    await gallery.scrollToIndex(1500);
    await frame();
    expect(rectOf(gallery, 1500).top).to.be.closeTo(0, 1);
    expectCovered(gallery);
  }

  beforeEach(silenceWarnings);

  it('in any property is survived', async () => {
    const gallery = await mountScroller({ items });
    for (const [seed, name] of [...FlexGallery.elementProperties.keys()].entries()) {
      for (const value of sample(junk, seed, 14)) await update(gallery, { [name]: value });
      gallery[name] = undefined;
      await expectRecovers(gallery);
    }
  });

  it('in several attributes at once is survived', async () => {
    const gallery = await mountScroller({ items });
    const names = FlexGallery.observedAttributes;
    const values = fc.constantFrom(
      '0',
      '0.001',
      '1',
      '16',
      '999',
      '1e9',
      '-1',
      'x',
      'nowrap',
      'column',
      'wrap-reverse',
      'flex',
      'grid',
      'hide',
      'between',
    );
    for (const attributes of sample(
      fc.dictionary(fc.constantFrom(...names), values, { minKeys: 12, maxKeys: 30 }),
      1,
      60,
    )) {
      for (const [name, value] of Object.entries(attributes)) gallery.setAttribute(name, value);
      await gallery.layoutComplete;
      await gallery.scrollToIndex(2000);
      for (const name of names) gallery.removeAttribute(name);
      await expectRecovers(gallery);
    }
  });

  it('in the fields of items, sections and positions is survived', async () => {
    const fieldsOf = (...names) =>
      fc.record(Object.fromEntries(names.map((name) => [name, junk])), { requiredKeys: [] });
    const flex = fieldsOf(
      'order',
      'grow',
      'shrink',
      'basis',
      'margin',
      'minWidth',
      'maxHeight',
      'baseline',
      'wrapBefore',
    );
    const item = fc
      .tuple(
        fieldsOf('id', 'alt', 'caption', 'href', 'width', 'height', 'aspectRatio', 'placeholder'),
        fc.oneof(flex, junk),
      )
      .map(([fields, flex]) => ({ ...fields, flex }));
    const content = fc.record({
      layout: fc.constantFrom('justified', 'grid', 'flex'),
      items: fc.array(
        fc.oneof(
          item,
          junk.filter((value) => typeof value !== 'string'),
        ),
        { minLength: 5 },
      ),
      sections: fc.array(fc.oneof(fieldsOf('title', 'count'), junk)),
      position: fieldsOf('index', 'key', 'fraction', 'offset').map((fields) => ({
        version: 1,
        index: 2,
        fraction: 0,
        offset: 0,
        ...fields,
      })),
    });
    const gallery = await mountScroller({ selectable: true, entrance: 'auto' });
    for (const properties of sample(content, 1, 120)) await update(gallery, properties);
    await update(gallery, { layout: null, sections: null, entrance: null });
    await expectRecovers(gallery);
  });

  it('in the arguments of methods is survived', async () => {
    const gallery = await mountScroller({ items });
    for (const method of [
      'scrollToIndex',
      'getItemRect',
      'getItemElement',
      'getLines',
      'zoomTo',
      'animateItems',
    ]) {
      for (const args of sample(fc.tuple(junk, junk), 1, 15)) gallery[method](...args);
    }
    await gallery.zoomTo(null);
    await expectRecovers(gallery);
  });
});
