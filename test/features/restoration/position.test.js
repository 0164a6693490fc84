import { expect } from '@open-wc/testing';
import { box, boxes, library } from '../../support/data.js';
import {
  afterTest,
  mount,
  mountScroller,
  rest,
  scroll,
  silenceWarnings,
  sleep,
  spyOn,
  until,
  update,
} from '../../support/page.js';
import { rectOf, tileNamed, visibleTiles, watchAnchor } from '../../support/screen.js';

/** Written by format version 1. Every later release has to open these as they are. */
const STORED_POSITION = '{"version":1,"index":800,"key":800,"fraction":0.25,"offset":0}';
const STORED_ENTRY = `{"version":1,"position":${STORED_POSITION},"rowHeight":120}`;

const items = boxes(3000);

function store(id, value) {
  sessionStorage.setItem(`flex-gallery:${id}`, value);
  afterTest(() => sessionStorage.clear());
}

function expectQuarterOut(gallery) {
  const { top, height } = tileNamed(gallery, 'Item 800').getBoundingClientRect();
  expect(top).to.be.closeTo(-height / 4, 1);
}

describe('position', () => {
  it('survives JSON and returns to the same pixel', async () => {
    const gallery = await mountScroller({ items });
    await scroll(gallery, 54_321);
    const holds = watchAnchor(gallery);
    const saved = JSON.stringify(gallery.position);
    await scroll(gallery, 0);
    await update(gallery, { position: JSON.parse(saved) });
    holds();
  });

  it('returns to the same photo at another width and height', async () => {
    const first = await mountScroller({ items });
    await first.scrollToIndex(800);
    const { position } = first;
    first.remove();
    const gallery = await mount(
      { items, position, targetRowHeight: 90 },
      '<flex-gallery style="width: 400px"></flex-gallery>',
    );
    expect(rectOf(gallery, 800).top).to.be.closeTo(0, 1);
  });

  it('of version 1 opens, when the data comes late and the item has moved', async () => {
    const gallery = await mountScroller({ position: JSON.parse(STORED_POSITION) });
    await sleep(50);
    expect(gallery.position).to.eql(JSON.parse(STORED_POSITION));
    await update(gallery, { items: [...boxes(70, 9000), ...items] });
    expectQuarterOut(gallery);
  });

  it('is found in a source, and in a feed that has yet to load that far', async () => {
    const position = JSON.parse(STORED_POSITION);
    const paged = await mountScroller({
      position,
      source: library(1e7, { itemAt: (index) => box(index - 9) }),
    });
    await rest();
    expectQuarterOut(paged);
    paged.remove();
    const fed = await mountScroller({ position, items: boxes(100) });
    fed.loadMore = async () => void (fed.items = boxes(fed.items.length + 100));
    await until(() => fed.items.length > 800);
    await rest();
    expectQuarterOut(fed);
  });

  /** A feed whose first page ends just after the position's item. */
  const mountShortFeed = (settings) =>
    mountScroller({ position: JSON.parse(STORED_POSITION), items: boxes(803), loadMore() {}, ...settings });

  for (const layout of ['justified', 'grid', 'masonry']) {
    it(`is reached when its item is among the last of a feed's page, in the ${layout} layout`, async () => {
      const gallery = await mountShortFeed({ layout });
      await update(gallery, { items: boxes(805) });
      await update(gallery, { items });
      expectQuarterOut(gallery);
    });
  }

  it('stops waiting for that page when the reader scrolls, or another list comes', async () => {
    const scrolled = await mountShortFeed();
    await scroll(scrolled, scrolled.scrollTop - 300);
    const holds = watchAnchor(scrolled);
    await update(scrolled, { items });
    holds();
    scrolled.remove();
    const searched = await mountShortFeed({ listKey: 'all' });
    await update(searched, { listKey: 'lakes', items });
    expect(searched.scrollTop).to.equal(0);
  });

  it('opens at the start when it is damaged or of an unknown version', async () => {
    silenceWarnings();
    const gallery = await mountScroller({ items });
    for (const position of [
      { ...JSON.parse(STORED_POSITION), version: 2 },
      { version: 1, index: 'x' },
      'text',
      7,
    ]) {
      await scroll(gallery, 5000);
      await update(gallery, { position });
      expect(gallery.scrollTop).to.equal(0);
    }
    expect(gallery.errors).to.have.length(4);
  });
});

describe('restoration-id', () => {
  it('opens an entry of version 1, whose zoom beats the first target but not the second', async () => {
    store('a', STORED_ENTRY);
    const gallery = await mountScroller({ restorationId: 'a' });
    await update(gallery, { items, targetRowHeight: 250 });
    expect(gallery.rowHeight).to.equal(120);
    expectQuarterOut(gallery);
    await update(gallery, { targetRowHeight: 260 });
    expect(gallery.rowHeight).to.equal(260);
  });

  it('keeps the place and the zoom for the next gallery with that id', async () => {
    afterTest(() => sessionStorage.clear());
    const first = await mount({ items, restorationId: 'b' });
    await first.zoomTo(160, { animate: false });
    await scroll(window, 22_222);
    const holds = visibleTiles(first)[0];
    const [name, { top }] = [holds.ariaLabel, holds.getBoundingClientRect()];
    first.remove();
    const gallery = await mount({ items, restorationId: 'b' });
    expect(gallery.rowHeight).to.equal(160);
    expect(tileNamed(gallery, name).getBoundingClientRect().top).to.be.closeTo(top, 1);
  });

  for (const damaged of [
    '{',
    'null',
    '[]',
    '{"version":2}',
    '{"version":1,"position":{"version":1,"index":-4},"rowHeight":"big"}',
  ]) {
    it(`opens at the start from ${damaged}`, async () => {
      store('c', damaged);
      const gallery = await mountScroller({ items, restorationId: 'c' });
      expect([gallery.scrollTop, gallery.rowHeight]).to.eql([0, 200]);
    });
  }

  it('works without storage that is blocked or full', async () => {
    const refuse = () => {
      throw new DOMException('refused', 'SecurityError');
    };
    const calls = ['getItem', 'setItem'].map((name) => spyOn(Storage.prototype, name, refuse));
    const gallery = await mountScroller({ items, restorationId: 'd' });
    await scroll(gallery, 500);
    await rest();
    expect(calls.map(({ length }) => length > 0)).to.eql([true, true]);
    expect([gallery.scrollTop, gallery.errors]).to.eql([500, []]);
  });
});
