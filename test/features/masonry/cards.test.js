import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { boxes, imageUrl, photos, range } from '../../support/data.js';
import { expectNoHoles, plainMasonry, tileRects, worstCrop } from '../../support/masonry.js';
import { frames, mount, mountScroller, scrollStep, update } from '../../support/page.js';
import { rectOf, tilesOf, visibleTiles, watchAnchor } from '../../support/screen.js';

const textOf = (id) => 'Some words. '.repeat(1 + ((id * 7) % 11));
const card = ({ id, width, height }) =>
  html`<article data-id=${id}>
    <div style="aspect-ratio: ${width} / ${height}"></div>
    <p style="margin: 6px; font: 14px/20px sans-serif">${textOf(id)}</p>
  </article>`;
const mountCards = (count) =>
  mountScroller({ layout: 'masonry', columns: 4, items: boxes(count), renderItem: card });

/** The height of a card is what a copy of it has by itself, at that width. */
function expectMeasured(gallery) {
  for (const article of gallery.querySelectorAll('article')) {
    const tile = rectOf(gallery, Number(article.dataset.id));
    const copy = document.body.appendChild(article.cloneNode(true));
    copy.style.cssText = `position: absolute; top: 0; width: ${tile.width}px`;
    const { height } = copy.getBoundingClientRect();
    copy.remove();
    expect(tile.height, `card ${article.dataset.id}`).to.be.closeTo(height, 0.1);
  }
  expectNoHoles(tileRects(gallery), gallery.gap);
}

describe('cards in masonry', () => {
  it("are measured at their column's width, and each goes into the shortest column", async () => {
    const gallery = await mountCards(500);
    expectMeasured(gallery);
    const rects = tileRects(gallery, visibleTiles(gallery));
    const expected = plainMasonry(() => rects.map(({ height }) => height), {
      width: gallery.clientWidth,
      columns: 4,
      gap: 4,
    });
    rects.forEach(({ x, y }, n) => expect(Math.hypot(x - expected[n].x, y - expected[n].y)).to.be.below(0.5));

    await gallery.scrollToIndex(300);
    const holds = watchAnchor(gallery);
    await update(gallery, { columns: 3 });
    holds();
    expectMeasured(gallery);
  });

  it('move nothing in view as they are measured, whichever way the reader goes', async () => {
    const gallery = await mountCards(20_000);
    await gallery.scrollToIndex(10_085);
    expect(rectOf(gallery, 10_085).top).to.be.closeTo(0, 1);
    for (const step of [...Array(12).fill(-280), ...Array(18).fill(280)]) {
      const before = tileRects(gallery, visibleTiles(gallery));
      await scrollStep(gallery, step);
      const now = new Map(tileRects(gallery, visibleTiles(gallery)).map((rect) => [rect.index, rect]));
      for (const { index, x, y } of before.filter(({ index }) => now.has(index))) {
        expect(Math.hypot(now.get(index).x - x, now.get(index).y + step - y), `card ${index}`).to.be.below(
          1.1,
        );
      }
    }
    expectMeasured(gallery);
  });

  it('stay in their columns, and hardly slide, on the way up to a top that was never shown', async () => {
    const position = { version: 1, index: 90, fraction: 0, offset: 0 };
    const gallery = await mountScroller({
      layout: 'masonry',
      columns: 4,
      items: boxes(400),
      renderItem: card,
      position,
    });
    let slid = 0;
    while (gallery.visibleRange.start > 0) {
      const before = tileRects(gallery, visibleTiles(gallery));
      await scrollStep(gallery, -200);
      const now = new Map(tileRects(gallery, visibleTiles(gallery)).map((rect) => [rect.index, rect]));
      const stayed = before.filter(({ index }) => now.has(index));
      expect(stayed.map(({ index }) => now.get(index).x)).to.eql(stayed.map(({ x }) => x));
      const steps = stayed.map(({ index, y }) => now.get(index).y - y);
      slid += Math.max(...steps) - Math.min(...steps);
    }
    expect(slid).to.be.below(25);
    expectMeasured(gallery);
  });

  it('are measured again when they change, and push only their own column', async () => {
    const gallery = await mountCards(100);
    const before = tileRects(gallery, visibleTiles(gallery));
    gallery.querySelector('[data-id="1"] p').append(textOf(3));
    await frames(2);
    expectMeasured(gallery);
    const moved = before.filter(({ index, y }) => Math.abs(gallery.getItemRect(index).y - y) > 0.1);
    expect([...new Set(moved.map(({ x }) => x))]).to.eql([before[1].x]);
  });

  it('may be children, beside pictures that keep their shapes', async () => {
    const picture = `<img src="${imageUrl({ width: 300, height: 200 })}" width="300" height="200" alt="">`;
    const children = range(0, 40).map((n) =>
      n % 2 ? picture : `<div style="height: ${50 + n}px">Card</div>`,
    );
    const gallery = await mount(
      {},
      `<flex-gallery layout="masonry" columns="4" style="width: 972px">${children.join('')}</flex-gallery>`,
    );
    expect(range(0, 4).map((index) => rectOf(gallery, index).height)).to.eql([50, 160, 52, 160]);
    expectNoHoles(tileRects(gallery), 4);
  });

  it('are measured along a sideways row', async () => {
    const renderItem = ({ id }) => html`<div style="width: ${100 + id}px">Card</div>`;
    const gallery = await mountScroller({
      layout: 'masonry',
      flexDirection: 'column',
      columns: 3,
      items: boxes(90),
      renderItem,
    });
    expect(range(0, 5).map((index) => rectOf(gallery, index).width)).to.eql([100, 101, 102, 103, 104]);
    expect(rectOf(gallery, 3).left).to.equal(104);
  });

  it("give way to the item's shape where renderItem draws one picture, or nothing with a height", async () => {
    for (const renderItem of [
      ({ src }) => html`<img src=${src} alt="" />`,
      () => html`<b style="position: absolute">New</b>`,
    ]) {
      const gallery = await mountScroller({ layout: 'masonry', items: photos(60), renderItem });
      expect(tilesOf(gallery).length).to.be.above(15);
      expect(worstCrop(gallery)).to.be.below(0.005);
      gallery.remove();
    }
  });
});
