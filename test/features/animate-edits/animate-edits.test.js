import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { groupSections } from '../../../src/index.ts';
import { box, boxes, imageUrl, library, photos, range, shapeOf } from '../../support/data.js';
import { emulateMedia, itWith } from '../../support/input.js';
import { frame, mount, mountScroller, place, scrollStep, spyOn, until, update } from '../../support/page.js';
import {
  expectInOrder,
  indexOf,
  partsOf,
  tileNamed,
  visibleTiles,
  watchAnchor,
} from '../../support/screen.js';
import { gesture } from '../../support/zoom.js';

const items = boxes(3000);
const without = (list, ...ids) => list.filter(({ id }) => !ids.includes(id));
const leaversOf = (gallery) => [...gallery.shadowRoot.querySelectorAll('.leaving > *')];
const liveTiles = (gallery) => [...gallery.shadowRoot.querySelectorAll('[aria-posinset]:not(.leaving > *)')];
const fading = (gallery) => liveTiles(gallery).filter((tile) => tile.getAnimations().length);
const nameOf = (element) => element.getAttribute('aria-label') ?? element.textContent;
const rectsOf = (elements) => new Map(elements.map((each) => [nameOf(each), each.getBoundingClientRect()]));
const apart = (a, b) => Math.max(...['x', 'y', 'width', 'height'].map((side) => Math.abs(a[side] - b[side])));

/** Stops the clock that glides follow, so that no machine is too slow to see one. Gives the way to move it on. */
function stopClock() {
  let now = performance.now();
  spyOn(performance, 'now', () => now);
  return async (ms) => {
    now += ms;
    await frame();
  };
}

/** The furthest that any of these is from where it was. */
function furthestMove(before, elements) {
  const moves = [...rectsOf(elements)].map(([name, rect]) => apart(before.get(name) ?? rect, rect));
  return Math.max(...moves);
}

/** How far the tiles in view are from the places that the layout has for them. */
function furthestLag(gallery) {
  const { start, end } = gallery.visibleRange;
  const lagOf = (index) =>
    apart(gallery.getItemElement(index).getBoundingClientRect(), gallery.getItemRect(index));
  const drawn = range(start, end).filter((index) => gallery.getItemElement(index));
  return Math.max(...drawn.map(lagOf));
}

async function mountInMiddle(properties = { items }, mountIn = mountScroller) {
  const gallery = await mountIn({ animateEdits: true, ...properties });
  await gallery.scrollToIndex(1000);
  await until(() => tileNamed(gallery, 'Item 1010'));
  await gallery.layoutComplete;
  return gallery;
}

/** The tiles start where they were, come ever nearer to their places, and end there. */
async function expectGlide(gallery, before, pass) {
  expect(
    furthestMove(
      before,
      liveTiles(gallery).filter((tile) => before.has(nameOf(tile))),
    ),
  ).to.be.below(1.1);
  const lags = [furthestLag(gallery)];
  for (const ms of [80, 80, 140]) {
    await pass(ms);
    lags.push(furthestLag(gallery));
  }
  expect(lags[0]).to.be.above(50);
  expect(lags[1] / lags[0]).to.be.within(0.5, 0.9);
  expect(lags[2] / lags[0]).to.be.within(0.1, 0.5);
  expect(lags[3]).to.be.below(1.1);
  expect(leaversOf(gallery)).to.eql([]);
  expectInOrder(gallery);
}

function expectStill(gallery) {
  expect(furthestLag(gallery)).to.be.below(1.1);
  expect([...leaversOf(gallery), ...fading(gallery)].map(nameOf)).to.eql([]);
}

describe('animated edits', () => {
  for (const [name, properties, mountIn] of [
    ['rows', {}],
    ['a page that scrolls', {}, mount],
    ['masonry', { layout: 'masonry' }],
    ['a grid', { layout: 'grid' }],
    ['columns from the right', { flexDirection: 'column', dir: 'rtl' }],
    ['a view without overscan', { overscan: 0 }],
  ]) {
    it(`glide the tiles of ${name}, while the removed one fades where it was`, async () => {
      const gallery = await mountInMiddle({ items, ...properties }, mountIn);
      const removed = indexOf(visibleTiles(gallery)[1]);
      const before = rectsOf(visibleTiles(gallery));
      const expectHeld = watchAnchor(gallery);
      const pass = stopClock();
      await update(gallery, { items: without(items, 3, removed) });
      const [leaver, ...others] = leaversOf(gallery);
      expect([nameOf(leaver), others]).to.eql([`Item ${removed}`, []]);
      expect(furthestMove(before, [leaver])).to.be.below(1.1);
      expect(leaver.getAnimations()[0].effect.getKeyframes().at(-1).opacity).to.equal('0');
      await expectGlide(gallery, before, pass);
      expectHeld();
    });
  }

  it('fade a new item in, unless it has an entrance', async () => {
    for (const [entrance, duration] of [
      ['none', 250],
      ['auto', 320],
    ]) {
      const gallery = await mountScroller({ items, animateEdits: true, entrance });
      await update(gallery, { items: items.toSpliced(2, 0, box(9000)) });
      const animations = tileNamed(gallery, 'Item 9000').getAnimations();
      expect(animations.map(({ effect }) => effect.getTiming().duration)).to.eql([duration]);
    }
  });

  it('go on from where the tiles are drawn, through a scroll, another edit and a pinch', async () => {
    const gallery = await mountInMiddle({ items, zoomable: true });
    const pass = stopClock();
    await update(gallery, { items: without(items, 1001) });
    await pass(100);
    const top = leaversOf(gallery)[0].getBoundingClientRect().top;
    await scrollStep(gallery, 40);
    expect(leaversOf(gallery)[0].getBoundingClientRect().top).to.be.closeTo(top - 40, 1);

    let before = rectsOf(visibleTiles(gallery));
    await update(gallery, { items: without(items, 1001, 1003) });
    expect(furthestMove(before, [...liveTiles(gallery), ...leaversOf(gallery)])).to.be.below(1.1);

    await pass(60);
    before = rectsOf(visibleTiles(gallery));
    expect(furthestLag(gallery)).to.be.above(50);
    gesture(gallery, 'start', 1, [20, 20]);
    await frame();
    expect(furthestMove(before, liveTiles(gallery))).to.be.below(1.1);
    gesture(gallery, 'end', 1, [20, 20]);
    await pass(2000);
    expectStill(gallery);
  });

  it('start from the right place after a scroll that drew nothing', async () => {
    const gallery = await mountInMiddle();
    await scrollStep(gallery, 7);
    gallery.scrollBy(0, 9);
    const before = rectsOf(visibleTiles(gallery));
    const pass = stopClock();
    await update(gallery, { items: without(items, 1002) });
    await expectGlide(gallery, before, pass);
  });

  it('move headers with their tiles, also when a section loses its first item or all', async () => {
    const sectionsOf = (counts) => counts.flatMap((count, n) => (count ? { title: `Day ${n}`, count } : []));
    const sections = sectionsOf([2, 2, 3, 2993]);
    const gallery = await mountScroller({ items, sections, animateEdits: true, targetRowHeight: 100 });
    const headers = () => partsOf(gallery, 'section-header');
    const before = rectsOf(headers());
    const gapOf = () =>
      tileNamed(gallery, 'Item 7').getBoundingClientRect().top - rectsOf(headers()).get('Day 3').bottom;
    const gap = gapOf();
    const pass = stopClock();
    await update(gallery, { items: without(items, 2, 3, 4), sections: sectionsOf([2, 0, 2, 2993]) });
    expect(headers().map(nameOf)).to.eql(['Day 0', 'Day 2', 'Day 3']);
    expect(furthestMove(before, headers())).to.be.below(1.1);
    for (const ms of [120, 200]) {
      await pass(ms);
      expect(furthestMove(before, headers())).to.be.above(30);
      expect(gapOf()).to.be.closeTo(gap, 1.1);
    }
  });

  it('move a header that shares a line along it, and on to another', async () => {
    const sectionsOf = (list) => groupSections(list, ({ id }) => `Day ${Math.floor(id / 2)}`);
    const properties = { animateEdits: true, packSections: true, targetRowHeight: 100 };
    const gallery = await mountScroller({ items, sections: sectionsOf(items), ...properties });
    const headers = () => partsOf(gallery, 'section-header');
    const before = rectsOf(headers().slice(0, 9));
    const pass = stopClock();
    const rest = without(items, 0, 1);
    await update(gallery, { items: rest, sections: sectionsOf(rest) });
    expect(furthestMove(before, headers())).to.be.below(1.1);
    for (const ms of [120, 200]) {
      await pass(ms);
      expect(furthestMove(before, headers())).to.be.above(100);
      for (const day of range(1, 9)) {
        const header = rectsOf(headers()).get(`Day ${day}`);
        const tile = tileNamed(gallery, `Item ${2 * day}`).getBoundingClientRect();
        expect(Math.hypot(header.left - tile.left, header.bottom - tile.top), `Day ${day}`).to.be.below(1.1);
      }
    }
  });

  it('follow a source that reloads', async () => {
    const gallery = await mountInMiddle({ source: library(3000) });
    const before = rectsOf(visibleTiles(gallery));
    const pass = stopClock();
    gallery.source = library(2999, { itemAt: (index) => box(index > 1001 ? index + 1 : index) });
    await until(() => leaversOf(gallery).length);
    expect(leaversOf(gallery).map(nameOf)).to.eql(['Item 1002']);
    await expectGlide(gallery, before, pass);
  });

  it('fade a likeness of a removed child, blurred as that was, and add no child', async () => {
    const imageOf = (id) => {
      const { width, height } = shapeOf(id);
      return `<img src="${imageUrl({ width, height })}" width="${width}" height="${height}" alt="Item ${id}">`;
    };
    place('<style>[alt="Item 1"] { filter: blur(9px) }</style>');
    const gallery = await mount(
      {},
      `<flex-gallery animate-edits>${range(0, 40).map(imageOf).join('')}</flex-gallery>`,
    );
    const child = gallery.children[1];
    await child.decode();
    const before = rectsOf(visibleTiles(gallery));
    const pass = stopClock();
    child.remove();
    await until(() => leaversOf(gallery).length);
    const [likeness] = leaversOf(gallery);
    const [, , , alpha] = likeness.firstChild.getContext('2d').getImageData(9, 9, 1, 1).data;
    expect([alpha, likeness.style.filter, gallery.children.length]).to.eql([255, 'blur(9px)', 39]);
    expect(apart(likeness.getBoundingClientRect(), before.get('Item 1'))).to.be.below(1.1);
    await expectGlide(gallery, before, pass);
  });

  it('never resize content that has a size of its own, and measure a new one at once', async () => {
    const chipOf = (n) => `<span style="padding: 8px">Chip number ${n}</span>`;
    const markup = `<flex-gallery animate-edits layout="flex">${range(0, 40).map(chipOf).join('')}</flex-gallery>`;
    const gallery = await mount({}, markup);
    const before = rectsOf([...gallery.children]);
    const pass = stopClock();
    gallery.children[1].insertAdjacentHTML('afterend', chipOf('one hundred and one'));
    await frame();
    const added = gallery.children[2].getBoundingClientRect();
    expect(furthestMove(before, [...gallery.children])).to.be.below(1.1);
    await pass(300);
    expect(furthestMove(before, [...gallery.children])).to.be.above(100);
    expect(apart(added, gallery.children[2].getBoundingClientRect())).to.be.below(1.1);
  });

  it('keep what the app drew until it has faded, out of reach, and pass focus on at once', async () => {
    const signals = new Map();
    const renderItem = ({ id }, { signal }) => (signals.set(id, signal), html`<button>${id}</button>`);
    const gallery = await mountScroller({ items, renderItem, animateEdits: true });
    const button = gallery.querySelectorAll('button')[1];
    const { x, y, width } = button.getBoundingClientRect();
    gallery.getItemElement(1).focus();
    const pass = stopClock();
    await update(gallery, { items: without(items, 1) });
    expect([button.getBoundingClientRect().width, signals.get(1).aborted]).to.eql([width, false]);
    expect(document.elementFromPoint(x + 9, y + 9) === button).to.equal(false);
    expect(nameOf(gallery.shadowRoot.activeElement)).to.equal('Item 2');
    await pass(300);
    expect([button.isConnected, signals.get(1).aborted]).to.eql([false, true]);

    await update(gallery, { items: without(items, 1, 2) });
    gallery.remove();
    expect(signals.get(2).aborted).to.equal(true);
  });

  it('keep the picture of a removed item while it fades', async () => {
    const list = photos(30);
    const gallery = await mountScroller({ items: list, animateEdits: true });
    await until(() => gallery.getItemElement(1).part.value === 'item');
    stopClock();
    await update(gallery, { items: without(list, 1) });
    expect(leaversOf(gallery)[0].querySelector('img').naturalWidth).to.be.above(0);
  });

  it('leave alone what is out of view, another list, a far jump, and a gallery that has not asked', async () => {
    const gallery = await mountInMiddle({ items, rowDividers: 'between' });
    const dividerCount = partsOf(gallery, 'divider').length;
    stopClock();
    await update(gallery, { items: without(items, 5, 2900) });
    expectStill(gallery);
    expect(partsOf(gallery, 'divider').length).to.equal(dividerCount).and.be.above(0);

    gallery.items = without(items, 1002);
    await gallery.scrollToIndex(0);
    expectStill(gallery);
    await update(gallery, { items: without(items, 1), listKey: 'other' });
    expectStill(gallery);
    await update(gallery, { items: without(items, 1, 2), animateEdits: false });
    expectStill(gallery);
  });

  itWith('media', 'do not play with reduced motion', async () => {
    await emulateMedia('prefers-reduced-motion', 'reduce');
    const gallery = await mountInMiddle();
    await update(gallery, { items: items.toSpliced(1002, 1, box(9000), box(9001)) });
    expectStill(gallery);
  });
});
