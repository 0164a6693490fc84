import { expect } from '@open-wc/testing';
import { box, boxes, library, range } from '../../support/data.js';
import { press } from '../../support/input.js';
import { tileRects } from '../../support/masonry.js';
import { playModel } from '../../support/model.js';
import { mountScroller, scroll, silenceWarnings, until, update } from '../../support/page.js';
import {
  expectCovered,
  expectInOrder,
  focusedIndex,
  rectOf,
  tilesOf,
  visibleTiles,
  watchAnchor,
} from '../../support/screen.js';

/** Groups of three: a large square, and two small ones above each other. A group that is not whole fills its place. */
function mosaic({ items }, { width, gap }) {
  const small = (width - 2 * gap) / 3;
  const large = 2 * small + gap;
  return items.map((_, n) => {
    const y = Math.floor(n / 3) * (large + gap);
    if (n % 3 === 0) return { x: 0, y, width: large, height: large };
    return { x: large + gap, y: y + ((n % 3) - 1) * (small + gap), width: small, height: small };
  });
}

/** The same with the large tile at the row height, so that an anchor cannot leave the screen by shrinking. */
function flatMosaic(block, { width, rowHeight, gap }) {
  const small = (rowHeight - gap) / 2;
  return mosaic(block, { width, gap }).map((rect, n) => {
    const y = Math.floor(n / 3) * (rowHeight + gap) + (n % 3 === 2 ? small + gap : 0);
    return { ...rect, y, height: n % 3 ? small : rowHeight };
  });
}

const stripes = ({ items }, { width, rowHeight, gap }) => {
  let y = 0;
  return items.map((item) => {
    const rect = { x: 0, y, width, height: item?.featured ? 2 * rowHeight : rowHeight };
    y += rect.height + gap;
    return rect;
  });
};

const placesInView = (gallery) =>
  tileRects(gallery, visibleTiles(gallery)).map(({ name, x, y }) => [name, x, Math.round(y)]);

function recording(delegate) {
  const blocks = [];
  const record = (block, options) => (blocks.push({ ...block, options }), delegate(block, options));
  return [record, blocks];
}

describe('layoutDelegate', () => {
  it('places tiles at its rectangles, and is asked only for the blocks near the view', async () => {
    const [layoutDelegate, blocks] = recording(mosaic);
    const gallery = await mountScroller({
      items: boxes(100_000),
      layoutDelegate,
      gap: 10,
      style: 'width: 920px; height: 600px; overflow: hidden',
    });
    expect(tileRects(gallery)[2]).to.include({ x: 620, y: 310, width: 300, height: 300 });
    await gallery.scrollToIndex(60_000);
    expect(rectOf(gallery, 60_000).top).to.be.closeTo(0, 1);
    await gallery.scrollToIndex(99_999);
    expect(blocks.map(({ start, items, isLast }) => [start, items.length, isLast])).to.eql([
      [0, 2520, false],
      [57_960, 2520, false],
      [98_280, 1720, true],
    ]);
    expect(blocks[0].options).to.eql({ width: 920, rowHeight: 200, gap: 10 });
    expect(blocks[0].aspectRatios[7]).to.equal(box(7).width / box(7).height);
  });

  it('gets each section by itself, and the items of a source once they have loaded', async () => {
    const [layoutDelegate, blocks] = recording(stripes);
    const sections = [
      { title: 'A', count: 7 },
      { title: 'B', count: 3000 },
    ];
    const itemAt = (id) => ({ ...box(id), featured: id === 1 });
    const gallery = await mountScroller({ source: library(3007, { itemAt }), sections, layoutDelegate });
    await until(() => rectOf(gallery, 1).height === 400);
    expect(blocks[0].items[0]).to.equal(undefined);
    expect(blocks.slice(0, 3).map(({ start, items, isLast }) => [start, items.length, isLast])).to.eql([
      [0, 7, true],
      [7, 2520, false],
      [2527, 480, true],
    ]);
  });

  it('moves nothing in view for an append, a prepend, an edit above, or a new function with the same rectangles', async () => {
    const gallery = await mountScroller({ items: boxes(400), layoutDelegate: mosaic });
    await gallery.scrollToIndex(301);
    const before = placesInView(gallery);
    for (const change of [
      () => ({ items: [...gallery.items, ...boxes(50, 1000)] }),
      () => ({ items: [...boxes(20, 2000), ...gallery.items] }),
      () => ({ items: gallery.items.toSpliced(100, 1) }),
      () => ({ layoutDelegate: (...given) => mosaic(...given) }),
      () => ({ items: gallery.items.map((item) => ({ ...item })) }),
    ]) {
      await update(gallery, change());
      expect(placesInView(gallery), String(change)).to.eql(before);
    }
  });

  it('lays out again around the anchor for another function, other fields and the zoom', async () => {
    const gallery = await mountScroller({ items: boxes(6000), layoutDelegate: mosaic });
    await gallery.scrollToIndex(3000);
    const holds = watchAnchor(gallery);
    await update(gallery, { layoutDelegate: stripes });
    expect(rectOf(gallery, 3001).height).to.equal(200);
    await update(gallery, { items: gallery.items.with(3001, { ...box(3001), featured: true }) });
    expect(rectOf(gallery, 3001).height).to.equal(400);
    await gallery.zoomTo(120, { animate: false });
    expect(rectOf(gallery, 3001).height).to.equal(240);
    holds();
    await update(gallery, { layoutDelegate: undefined });
    expect(rectOf(gallery, 3000).width).to.be.below(400);
    holds();
  });

  it('recycles tiles although the rectangles are not in order', async () => {
    const halves = ({ items }, { width }) =>
      items.map((_, n) => ({
        x: n < 500 ? 0 : width / 2,
        y: (n % 500) * 100,
        width: width / 2,
        height: 100,
      }));
    const gallery = await mountScroller({ items: boxes(1000), layoutDelegate: halves });
    await scroll(gallery, 20_000);
    expect(visibleTiles(gallery).map((tile) => Number(tile.dataset.index))).to.eql([
      ...range(200, 206),
      ...range(700, 706),
    ]);
    expect(tilesOf(gallery).length).to.be.below(40);
    expectInOrder(gallery);
  });

  it('moves focus to the box above or below', async () => {
    const gallery = await mountScroller({ items: boxes(60), layoutDelegate: mosaic });
    await gallery.scrollToIndex(1, { focus: true });
    const path = [];
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowDown', 'ArrowUp', 'ArrowUp']) {
      await press(key);
      path.push(focusedIndex(gallery));
    }
    expect(path).to.eql([2, 4, 3, 6, 3, 0]);
  });

  it('prints its rectangles', async () => {
    const gallery = await mountScroller({ items: boxes(30), layoutDelegate: mosaic });
    dispatchEvent(new Event('beforeprint'));
    const [large, upper, lower, next] = tileRects(gallery);
    dispatchEvent(new Event('afterprint'));
    expect(
      [
        upper.y - large.y,
        lower.x - upper.x,
        lower.y + lower.height - large.y - large.height,
        next.y - large.y - large.height - 4,
      ].map((miss) => Math.abs(miss) < 1),
    ).to.eql([true, true, true, true]);
  });

  const FAULTS = {
    'Out of ideas': () => {
      throw new Error('Out of ideas');
    },
    'the count of its rectangles is 99': (...given) => mosaic(...given).slice(1),
    'the y of the rectangle for item 5 is NaN': (...given) =>
      mosaic(...given).with(5, { x: 0, y: NaN, width: 1, height: 1 }),
    'its result is undefined': () => undefined,
  };
  for (const [message, faulty] of Object.entries(FAULTS)) {
    it(`falls back to the layout with one error: ${message}`, async () => {
      silenceWarnings();
      const gallery = await mountScroller({
        items: boxes(100),
        layout: 'grid',
        columns: 4,
        layoutDelegate: faulty,
      });
      await update(gallery, { layoutDelegate: (...given) => faulty(...given) });
      expect(gallery.errors.map(({ error }) => error.message.slice(0, message.length))).to.eql([message]);
      expect(rectOf(gallery, 3).top).to.equal(0);
      expectCovered(gallery);
      await update(gallery, { layoutDelegate: mosaic });
      expect(rectOf(gallery, 3).top).to.be.above(500);
    });
  }

  for (const [seed, properties] of [
    {},
    { count: 100_000, sectioned: true },
    { flexDirection: 'column' },
  ].entries()) {
    it(`stays covered, in order and still through random changes, with ${JSON.stringify(properties)}`, () =>
      playModel(400 + seed, { layoutDelegate: flatMosaic, ...properties }));
  }
});
