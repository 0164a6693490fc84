import { expect } from '@open-wc/testing';
import { layoutFlex, layoutGrid, layoutJustified } from '../src/layout/index.ts';
import { boxes, ratiosOf } from './support/data.js';
import { axisOf } from './support/model.js';
import { frame, mount, mountScroller, rest, until, update } from './support/page.js';
import {
  expectCovered,
  indexOf,
  rectOf,
  shownNotices,
  tilesOf,
  viewOf,
  watchAnchor,
} from './support/screen.js';

const items = boxes(2000);
const PURE = {
  justified: (options) => layoutJustified(ratiosOf(items), options),
  grid: (options) => layoutGrid(items.length, options),
  flex: (options) => layoutFlex(items, options),
};

describe('every direction', () => {
  for (const [layout, lay] of Object.entries(PURE)) {
    it(`of the ${layout} layout opens at item 0, with the boxes of the pure function`, async () => {
      for (const flexDirection of ['row', 'row-reverse', 'column', 'column-reverse']) {
        for (const [flexWrap, dir] of [
          ['wrap', 'ltr'],
          ['wrap', 'rtl'],
          ['wrap-reverse', 'ltr'],
          ['wrap-reverse', 'rtl'],
        ]) {
          const gallery = await mountScroller({ items, layout, flexDirection, flexWrap, dir });
          const view = viewOf(gallery);
          const result = lay({
            width: gallery.clientWidth,
            height: gallery.clientHeight,
            flexDirection,
            flexWrap,
            rtl: dir === 'rtl',
          });
          const { sideways, edge } = axisOf({ flexDirection, flexWrap, dir });
          const name = `${flexDirection} ${flexWrap} ${dir}`;
          expect(rectOf(gallery, 0)[edge], name).to.be.closeTo(view[edge], 1);
          for (const index of tilesOf(gallery).map(indexOf)) {
            const [side, start] = sideways ? ['y', view.top] : ['x', view.left];
            expect(rectOf(gallery, index)[side] - start, name).to.be.closeTo(result.rect(index)[side], 0.1);
            expect(rectOf(gallery, index).width, name).to.be.closeTo(result.rect(index).width, 0.1);
          }
          gallery.remove();
        }
      }
    });
  }

  for (const direction of [
    { flexWrap: 'wrap-reverse' },
    { flexDirection: 'column' },
    { flexWrap: 'nowrap', dir: 'rtl' },
  ]) {
    it(`feeds and holds with ${Object.values(direction)}`, async () => {
      const { sideways, edge, edges, sign } = axisOf(direction);
      const gallery = await mountScroller({ items: boxes(10), ...direction });
      gallery.loadMore = async () => (gallery.items = boxes(gallery.items.length + 10)).length < 50;
      await rest();
      expect(rectOf(gallery, 0)[edge]).to.be.closeTo(viewOf(gallery)[edge], 1);
      await until(async () => {
        const holds = watchAnchor(gallery, { edge });
        const offset = sideways ? 'scrollLeft' : 'scrollTop';
        const before = gallery[offset];
        gallery[offset] += 100 * sign;
        const moved = before - gallery[offset];
        await frame();
        holds(moved);
        expectCovered(gallery, viewOf(gallery), edges);
        return shownNotices(gallery).includes('end');
      });
    });
  }

  it('follows a change of direction on an ancestor', async () => {
    const gallery = await mount({ items });
    await rest();
    gallery.parentElement.style.direction = 'rtl';
    await frame();
    expect(rectOf(gallery, 0).right).to.be.closeTo(viewOf(gallery).right, 0.5);
  });

  it('opens wrap-reverse at the bottom of the page, like a chat', async () => {
    const gallery = await mount({ items, flexWrap: 'wrap-reverse' });
    await rest();
    expect(rectOf(gallery, 0).bottom).to.be.closeTo(innerHeight, 1);
    expectCovered(gallery);
  });

  it('makes nowrap a filmstrip that scrolls itself and recycles', async () => {
    const gallery = await mount({ items: boxes(100_000), flexWrap: 'nowrap', targetRowHeight: 100 });
    expect([gallery.clientHeight, document.documentElement.scrollWidth]).to.eql([100, innerWidth]);
    await gallery.scrollToIndex(70_000);
    expect(rectOf(gallery, 70_000).left).to.be.closeTo(0, 1);
    expect(tilesOf(gallery).length).to.be.below(40);
    expect(gallery.getLines()).to.have.length(1);
  });

  it('keeps the first visible item when the direction changes', async () => {
    const gallery = await mountScroller({ items });
    await gallery.scrollToIndex(1000);
    const { start, end } = gallery.getLines()[0];
    for (const change of [
      { flexDirection: 'column' },
      { flexWrap: 'wrap-reverse' },
      { flexDirection: 'row' },
      { flexWrap: 'nowrap' },
      { flexWrap: 'wrap' },
    ]) {
      await update(gallery, change);
      await frame();
      expect(gallery.visibleRange.start, JSON.stringify(change)).to.be.within(start - 5, end);
      expectCovered(gallery, viewOf(gallery), axisOf(gallery).edges);
    }
  });
});
