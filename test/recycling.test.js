import { expect } from '@open-wc/testing';
import { boxes, photos, random } from './support/data.js';
import { frame, mount, mountScroller, record, rest, scroll, scrollStep, update } from './support/page.js';
import {
  expectCovered,
  expectInOrder,
  indexOf,
  rectOf,
  tilesOf,
  viewOf,
  visibleTiles,
  watchAnchor,
} from './support/screen.js';

const many = boxes(100_000);

describe('recycling', () => {
  it('covers the view in every frame of fast scrolls and far jumps, with at most 200 tiles ever', async () => {
    const gallery = await mount({ items: photos(100_000) });
    const made = new Set();
    const next = random(1);
    for (let step = 0; step < 120; step++) {
      if (step % 20 === 19) await scroll(window, next() * document.body.scrollHeight);
      else await scrollStep(window, step < 80 ? 300 : -300);
      expectCovered(gallery);
      expectInOrder(gallery);
      for (const tile of tilesOf(gallery)) made.add(tile);
    }
    expect(made.size).to.be.within(20, 200);
  });

  it('keeps tiles as far beyond the view as overscan says', async () => {
    const gallery = await mountScroller({ items: many, overscan: 0 });
    await gallery.scrollToIndex(500);
    expect(tilesOf(gallery)).to.eql(visibleTiles(gallery));
    await update(gallery, { overscan: 1000 });
    expect(tilesOf(gallery)[0].getBoundingClientRect().top).to.be.within(-1300, -990);
  });

  it('tells the visible range, and each change of it', async () => {
    const gallery = await mountScroller({ items: many });
    const changes = record(document.body, 'range-change');
    await scroll(gallery, 1111);
    const visible = visibleTiles(gallery);
    const rangeOf = (tiles) => ({ start: indexOf(tiles[0]), end: indexOf(tiles.at(-1)) + 1 });
    const isWhole = (tile) =>
      tile.getBoundingClientRect().top >= 0 && tile.getBoundingClientRect().bottom <= 600;
    expect(gallery.visibleRange).to.eql(rangeOf(visible));
    expect(gallery.fullyVisibleRange).to.eql(rangeOf(visible.filter(isWhole)));
    await scrollStep(gallery, 1);
    expect(changes).to.eql([rangeOf(visible)]);
  });

  it('gives the lines in view, or those of a range', async () => {
    const gallery = await mountScroller({ items: many });
    await scroll(gallery, 1000);
    for (const { start, offset, size } of gallery.getLines()) {
      expect(rectOf(gallery, start).top).to.be.closeTo(offset - 1000, 0.1);
      expect(rectOf(gallery, start).height).to.be.closeTo(size, 0.1);
    }
    const far = gallery.getLines({ start: 70_000, end: 70_020 });
    expect(far[0].start).to.be.at.most(70_000);
    expect(far[1].offset).to.be.closeTo(far[0].offset + far[0].size + 4, 0.01);
  });

  it('gives the box of an item, rendered or not, without moving the view', async () => {
    const gallery = await mountScroller({ items: many });
    const [near, far] = [gallery.getItemRect(300), gallery.getItemRect(60_000)];
    expect(gallery.getItemElement(300)).to.equal(null);
    expect(gallery.getItemRect(3).x).to.be.closeTo(rectOf(gallery, 3).x, 0.05);
    for (const index of [-1, 1.5, 100_000, NaN]) expect(gallery.getItemRect(index)).to.equal(null);
    for (let step = 0; step < 10; step++) await scrollStep(gallery, 1500);
    expect(rectOf(gallery, 300).top).to.be.closeTo(near.top - 15000, 0.5);
    await gallery.scrollToIndex(60_000);
    expect(rectOf(gallery, 60_000).x).to.be.closeTo(far.x, 0.05);
  });
});

describe('scrollToIndex', () => {
  for (const [name, mountIn] of Object.entries({ 'the page': mount, 'the gallery': mountScroller })) {
    it(`aligns an item when ${name} scrolls`, async () => {
      const gallery = await mountIn({ items: many });
      const { top, bottom } = viewOf(gallery);
      await gallery.scrollToIndex(54_321);
      expect(rectOf(gallery, 54_321).top).to.be.closeTo(top, 1);
      await gallery.scrollToIndex(777, { align: 'end' });
      expect(rectOf(gallery, 777).bottom).to.be.closeTo(bottom, 1);
      await gallery.scrollToIndex(99_000, { align: 'center' });
      const centred = rectOf(gallery, 99_000);
      expect(centred.top + centred.bottom).to.be.closeTo(top + bottom, 2);
      await gallery.scrollToIndex(99_000, { align: 'nearest' });
      await rest();
      expect(rectOf(gallery, 99_000).top).to.be.closeTo(centred.top, 1);
      await gallery.scrollToIndex(99_100, { align: 'nearest' });
      expect(rectOf(gallery, 99_100).bottom).to.be.closeTo(bottom, 1);
    });

    it(`stops at both ends when ${name} scrolls`, async () => {
      const gallery = await mountIn({ items: many });
      await gallery.scrollToIndex(1e9);
      expect(rectOf(gallery, 99_999).bottom).to.be.closeTo(viewOf(gallery).bottom, 1);
      expectCovered(gallery);
      await gallery.scrollToIndex(-5, { align: 'end' });
      expect(rectOf(gallery, 0).top).to.equal(0);
      expectCovered(gallery);
    });
  }

  it('leaves scrolling one to one after a jump that an end has cut short', async () => {
    const gallery = await mountScroller({ items: many });
    for (const [index, align, step] of [
      [99_999, 'start', -60],
      [0, 'end', 60],
    ]) {
      await gallery.scrollToIndex(index, { align });
      const holds = watchAnchor(gallery);
      await scrollStep(gallery, step);
      holds(-step);
      await rest();
      holds(-step);
    }
  });

  it('glides, covered all the way, and lands', async () => {
    const gallery = await mountScroller({ items: many });
    let hasLanded = false;
    const starts = new Set();
    gallery.scrollToIndex(80_000, { behavior: 'smooth' }).then(() => (hasLanded = true));
    while (!hasLanded) {
      await frame();
      expectCovered(gallery);
      starts.add(gallery.visibleRange.start);
    }
    expect(starts.size).to.be.above(1);
    expect(rectOf(gallery, 80_000).top).to.be.closeTo(0, 1);
  });

  it('waits for the first items', async () => {
    const gallery = await mountScroller({});
    await gallery.scrollToIndex(500);
    await update(gallery, { items: many });
    expect(rectOf(gallery, 500).top).to.be.closeTo(0, 1);
  });
});
