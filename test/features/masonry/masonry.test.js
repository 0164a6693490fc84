import { expect } from '@open-wc/testing';
import { layoutMasonry } from '../../../src/layout/index.ts';
import { box, boxes, library, random, range, ratiosOf, shapeOf } from '../../support/data.js';
import { press } from '../../support/input.js';
import { columnsOf, expectNoHoles, tileRects, worstCrop } from '../../support/masonry.js';
import { playEdits } from '../../support/edit-model.js';
import { playModel } from '../../support/model.js';
import { frames, mountScroller, rest, scroll, scrollStep, until, update } from '../../support/page.js';
import {
  expectInOrder,
  focusedIndex,
  partsOf,
  rectOf,
  tilesOf,
  visibleTiles,
  watchAnchor,
} from '../../support/screen.js';
import { gesture, mountZoomable, settled } from '../../support/zoom.js';

const mountMasonry = (properties) => mountScroller({ layout: 'masonry', columns: 5, ...properties });
const inView = (gallery) => tileRects(gallery, visibleTiles(gallery));

/** The names of the tiles that were in view and are no longer where they were. */
function watchMoves(gallery) {
  const before = inView(gallery);
  return () => {
    const now = new Map(tileRects(gallery).map((rect) => [rect.name, rect]));
    const hasMoved = (rect) =>
      ['x', 'y'].some((side) => !(Math.abs(now.get(rect.name)?.[side] - rect[side]) <= 1));
    return before.filter(hasMoved);
  };
}

function expectWhole(gallery) {
  const rects = tileRects(gallery);
  expectNoHoles(rects, gallery.gap);
  expectInOrder(gallery);
  expect(worstCrop(gallery)).to.be.below(0.02);
  for (const column of columnsOf(rects)) expect(column[0].y, 'the top of a column').to.be.below(1);
}

async function scrollToTop(gallery) {
  while (gallery.scrollTop > 0) {
    const moves = watchMoves(gallery);
    await scrollStep(gallery, -500);
    expectWhole(gallery);
    const steps = moves()
      .map(({ name, y }) => tileRects(gallery).find((rect) => rect.name === name)?.y - y)
      .filter(Boolean);
    expect(Math.max(...steps) - Math.min(...steps), 'how unevenly tiles scrolled').to.be.below(1.5);
  }
  // The tiles make up a fraction of a pixel until the scroll has ended.
  await rest();
  expect(columnsOf(tileRects(gallery)).map(([first]) => Math.abs(Math.round(first.y)))).to.eql([
    0, 0, 0, 0, 0,
  ]);
}

describe('layout="masonry"', () => {
  it('has the boxes of layoutMasonry, also at a seam that it has jumped to', async () => {
    const items = boxes(9000);
    const gallery = await mountMasonry({ items });
    const expected = layoutMasonry(ratiosOf(items), { width: gallery.clientWidth, columns: 5 });
    for (const index of [0, 5040, 8999, 2400, 130]) {
      await gallery.scrollToIndex(index, { align: 'center' });
      const rects = tileRects(gallery);
      const slide = expected.rect(rects[0].index).y - rects[0].y;
      for (const { index, x, y } of rects) {
        expect(Math.hypot(x - expected.rect(index).x, y + slide - expected.rect(index).y)).to.be.below(1.5);
      }
      expectWhole(gallery);
    }
  });

  it('jumps into a million items by reading a few thousand', async () => {
    const read = new Set();
    const items = new Proxy(Array(1e6), {
      get: (list, key) =>
        /^\d/.test(String(key)) ? (read.add(key), (list[key] ??= box(Number(key)))) : list[key],
    });
    const gallery = await mountMasonry({ items });
    read.clear();
    await gallery.scrollToIndex(654_321);
    expect(read.size).to.be.within(100, 8000);
    expect(rectOf(gallery, 654_321).top).to.be.closeTo(0, 1);
    expectWhole(gallery);
  });

  const EDITS = {
    'an append': (items) => [...items, ...boxes(4000, 100_000)],
    'a prepend': (items) => [...boxes(23, 100_000), ...items],
    'a deletion above': (items, first) => items.toSpliced(first - 12, 3),
    'an insertion above': (items, first) => items.toSpliced(first - 2, 0, box(100_000)),
    'another shape above': (items, first) => items.with(first - 1, { ...items[first - 1], height: 900 }),
  };
  for (const [name, edit] of Object.entries(EDITS)) {
    it(`moves no tile in view for ${name}`, async () => {
      for (const [count, index] of [
        [150, 149],
        [400, 60],
        [9000, 5045],
      ]) {
        const gallery = await mountMasonry({ items: boxes(count) });
        await gallery.scrollToIndex(index);
        await scrollStep(gallery, -30);
        const moves = watchMoves(gallery);
        await update(gallery, { items: edit(gallery.items, gallery.visibleRange.start) });
        expect(moves(), `of ${count}`).to.eql([]);
        expectWhole(gallery);
        if (index === 60) await scrollToTop(gallery);
        gallery.remove();
      }
    });
  }

  it('keeps the top level, the anchor still and each tile in its column when too few items are put before it', async () => {
    const gallery = await mountMasonry({ items: boxes(200) });
    const holds = watchAnchor(gallery);
    const before = inView(gallery);
    await update(gallery, { items: [...boxes(15, 1000), ...gallery.items] });
    holds();
    expect(before.map(({ index }) => Math.round(gallery.getItemRect(index + 15).x))).to.eql(
      before.map(({ x }) => Math.round(x)),
    );
    await scroll(gallery, 0);
    expectWhole(gallery);
    await rest();
    expect(columnsOf(tileRects(gallery)).map(([first]) => first.y)).to.eql([0, 0, 0, 0, 0]);
  });

  it('keeps its columns even through many prepends of one item', async () => {
    const gallery = await mountMasonry({ items: boxes(200) });
    for (const id of range(1000, 1040)) {
      await update(gallery, { items: [box(id), ...gallery.items] });
      await scroll(gallery, 0);
      expectWhole(gallery);
    }
    expect(gallery.visibleRange.end).to.be.below(inView(gallery).length + 6);
  });

  it('moves only the column of an item in view that is deleted or gets its size', async () => {
    const arrivals = new Map();
    const resolveSize = ({ id }) => new Promise((resolve) => arrivals.set(id, resolve));
    const items = boxes(3000).with(1508, { id: 1508, alt: 'Item 1508', srcset: 'data:,' });
    const gallery = await mountMasonry({ items, resolveSize, settleDelay: 0 });
    await gallery.scrollToIndex(1500);
    await until(() => arrivals.has(1508));
    for (const [index, change] of [
      [
        1508,
        () => (arrivals.get(1508)({ width: 1, height: 2 }), until(() => rectOf(gallery, 1508).height > 300)),
      ],
      [1506, () => update(gallery, { items: items.toSpliced(1506, 1) })],
    ]) {
      const { x } = inView(gallery).find((rect) => rect.index === index);
      const moves = watchMoves(gallery);
      await change();
      expect([...new Set(moves().map((rect) => rect.x))]).to.eql([x]);
      expectNoHoles(tileRects(gallery), 4);
    }
  });

  it('stays whole through random edits around the view', async () => {
    const next = random(5);
    const gallery = await mountMasonry({ items: boxes(300) });
    for (let step = 0; step < 120; step++) {
      const at = Math.max(gallery.visibleRange.start + next.int(-40, 30), 0);
      const added = boxes(next.pick([0, 1, 3, 12]), 1000 + step * 20);
      await update(gallery, { items: gallery.items.toSpliced(at, next.pick([0, 1, 5]), ...added) });
      expectWhole(gallery);
      await scrollStep(gallery, next.int(-350, 400));
      expectWhole(gallery);
    }
  });

  it('starts each section level, below the longest column of the one before', async () => {
    const sections = range(0, 400).map((n) => ({ title: `Day ${n}`, count: 13 }));
    const gallery = await mountMasonry({ items: boxes(5200), sections });
    await gallery.scrollToIndex(13 * 300, { align: 'center' });
    const header = partsOf(gallery, 'section-header').find(({ textContent }) => textContent === 'Day 300');
    const { top, bottom } = header.getBoundingClientRect();
    const above = tileRects(gallery).filter(({ index }) => index < 3900);
    expect(Math.max(...above.map(({ y, height }) => y + height))).to.be.closeTo(top - 4, 1);
    for (const index of range(3900, 3905)) expect(rectOf(gallery, index).top).to.be.closeTo(bottom, 1);
  });

  it('fills from a source and from feeds at both ends', async () => {
    const gallery = await mountMasonry({ source: library(100_000) });
    await gallery.scrollToIndex(70_000);
    await until(() => visibleTiles(gallery).every((tile) => tile.ariaLabel));
    await rest();
    expect(rectOf(gallery, 70_000).top).to.be.closeTo(0, 1);
    expectNoHoles(tileRects(gallery), 4);
    gallery.remove();

    const feed = await mountMasonry({ items: boxes(60, 1000) });
    const holds = watchAnchor(feed);
    feed.loadMore = () => void (feed.items = [...feed.items, ...boxes(40, feed.items.at(-1).id + 1)]);
    feed.loadPrevious = () => ((feed.items = [...boxes(80, 920), ...feed.items]), false);
    await until(() => feed.items[0].id === 920);
    await rest();
    holds();
    await until(async () => (await scrollStep(feed, 500), feed.items.length > 250));
    expectWhole(feed);
  });

  it('keeps to a column with up and down', async () => {
    const gallery = await mountMasonry({ items: boxes(500) });
    await gallery.scrollToIndex(2, { focus: true });
    const path = [2];
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'PageDown']) {
      await press(key);
      path.push(focusedIndex(gallery));
    }
    const column = range(0, 100).filter((index) => gallery.getItemRect(index).x === gallery.getItemRect(2).x);
    expect(path.slice(0, 4)).to.eql(column.slice(0, 4));
    expect(column.slice(5)).to.include(path[4]);
    await press('ArrowUp');
    expect(focusedIndex(gallery)).to.equal(column[column.indexOf(path[4]) - 1]);
  });

  it('steps through column counts under a pinch, and reopens at a position', async () => {
    const gallery = await mountZoomable({ layout: 'masonry', items: boxes(8000) });
    const count = () => columnsOf(tileRects(gallery)).length;
    expect(count()).to.equal(5);
    gesture(gallery, 'start');
    gesture(gallery, 'change', 1.25);
    await frames(2);
    gesture(gallery, 'end', 1.25);
    await settled(gallery);
    expect(count()).to.equal(4);
    await gallery.zoomTo(null, { animate: false });
    await scrollStep(gallery, 77);
    const { position } = gallery;
    const seen = inView(gallery);
    gallery.remove();
    const again = await mountScroller({ layout: 'masonry', items: boxes(8000), position });
    expect(inView(again).map(({ name, x }) => [name, x])).to.eql(seen.map(({ name, x }) => [name, x]));
  });

  it('gives tiles only to what is near the view, beside a very tall picture too', async () => {
    const gallery = await mountMasonry({
      items: boxes(2000).with(3, { ...shapeOf(3), id: 3, height: 40_000 }),
    });
    await scroll(gallery, 12_000);
    expect(gallery.visibleRange.start).to.equal(3);
    expect(tilesOf(gallery).length).to.be.below(60);
  });

  it('prints every picture in its shape, in columns', async () => {
    const gallery = await mountMasonry({ items: boxes(80) });
    dispatchEvent(new Event('beforeprint'));
    const rects = tileRects(gallery);
    const crop = worstCrop(gallery);
    dispatchEvent(new Event('afterprint'));
    expect([rects.length, columnsOf(rects).length]).to.eql([80, 5]);
    expect(crop).to.be.below(0.01);
    expectNoHoles(rects, 4);
  });
});

describe('masonry, through random changes, stays covered, in order and still', () => {
  const CASES = [
    { steps: 100 },
    { count: 100_000, inPage: true },
    { sectioned: true, dir: 'rtl' },
    { flexDirection: 'column' },
    { flexWrap: 'wrap-reverse', count: 150 },
  ];
  for (const [seed, properties] of CASES.entries()) {
    it(`with ${JSON.stringify(properties)}`, () =>
      playModel(300 + seed, { layout: 'masonry', ...properties }));
  }
  it("and holds the reader's place and selection", () => playEdits(310, { layout: 'masonry' }));
});
