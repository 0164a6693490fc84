import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { groupSections } from '../../../src/index.ts';
import { boxes, library, range } from '../../support/data.js';
import { press } from '../../support/input.js';
import {
  frame,
  mount,
  mountScroller,
  rest,
  scroll,
  scrollStep,
  silenceWarnings,
  update,
} from '../../support/page.js';
import { expectCovered, partsOf, rectOf, tilesOf, watchAnchor } from '../../support/screen.js';

const sectionsOf = (count, size) => range(0, count).map((n) => ({ title: `Day ${n}`, count: size }));
const headerOf = (gallery, title) =>
  partsOf(gallery, 'section-header')
    .find((header) => header.textContent === title)
    ?.getBoundingClientRect();
const DAYS = { items: boxes(2300), sections: sectionsOf(100, 23) };

describe('sections', () => {
  for (const layout of ['justified', 'grid', 'flex']) {
    it(`each start a line under their header in the ${layout} layout`, async () => {
      const gallery = await mountScroller({ ...DAYS, layout, sectionHeaderHeight: 40 });
      for (const day of [0, 1, 57]) {
        await gallery.scrollToIndex(day * 23);
        expect(
          [headerOf(gallery, `Day ${day}`).top, rectOf(gallery, day * 23).top, rectOf(gallery, day * 23).left]
            .map(Math.round)
            .map(Math.abs),
        ).to.eql([0, 40, 0]);
      }
    });
  }

  it('stick below the sticky offset without waiting for script, and push each other away', async () => {
    const gallery = await mount(
      DAYS,
      '<flex-gallery style="--flex-gallery-sticky-offset: 60px"></flex-gallery>',
    );
    await gallery.scrollToIndex(23 * 5 + 8);
    expect(rectOf(gallery, 23 * 5 + 8).top).to.be.closeTo(108, 1);
    scrollBy(0, 77);
    expect(headerOf(gallery, 'Day 5').top).to.be.closeTo(60, 0.5);
    await gallery.scrollToIndex(23 * 6);
    await scrollStep(window, -20);
    expect(headerOf(gallery, 'Day 6').top).to.be.closeTo(80, 1);
    expect(headerOf(gallery, 'Day 5').bottom).to.be.closeTo(80, 1);
  });

  it("stick at the edge of a padded scroller, and sideways at the view's start", async () => {
    const gallery = await mount(
      DAYS,
      '<flex-gallery style="height: 500px; padding: 30px; overflow: auto"></flex-gallery>',
    );
    await scroll(gallery, 400);
    expect(headerOf(gallery, 'Day 0').top).to.equal(0);
    await update(gallery, { flexDirection: 'column' });
    await gallery.scrollToIndex(10);
    expect([
      headerOf(gallery, 'Day 0').left,
      headerOf(gallery, 'Day 0').width,
      Math.round(rectOf(gallery, 10).left),
    ]).to.eql([0, 48, 48]);
  });

  it('never cover a tile that takes focus', async () => {
    const gallery = await mountScroller(DAYS);
    await gallery.scrollToIndex(23 * 4 + 15, { focus: true });
    for (const _ of range(0, 6)) {
      await press('ArrowUp');
      expect(gallery.shadowRoot.activeElement.getBoundingClientRect().top).to.be.at.least(47);
    }
  });

  it('are recycled, ten thousand of them over a source', async () => {
    const gallery = await mountScroller({ source: library(370_000), sections: sectionsOf(10_000, 37) });
    const made = new Set();
    await gallery.scrollToIndex(37 * 7000);
    for (const _ of range(0, 30)) {
      await scrollStep(gallery, 400);
      expectCovered(gallery);
      for (const header of partsOf(gallery, 'section-header')) made.add(header);
    }
    expect(made.size).to.be.within(2, 4);
  });

  it('hold the view when they change with the items', async () => {
    const gallery = await mountScroller(DAYS);
    await scroll(gallery, 30_000);
    await rest();
    const holds = watchAnchor(gallery);
    await update(gallery, {
      items: DAYS.items.slice(30),
      sections: [{ title: 'Day 1', count: 16 }, ...DAYS.sections.slice(2)],
    });
    holds();
    expectCovered(gallery);
  });

  it('stay stuck when a prepend moves their section and the scroll offset together', async () => {
    const gallery = await mountScroller({ ...DAYS, layout: 'grid', columns: 4, gap: 0 });
    await gallery.scrollToIndex(23 * 50);
    await rest();
    const sections = [{ title: 'New', count: 4 }, ...DAYS.sections];
    for (const change of [{ items: [...boxes(4, -4), ...DAYS.items], sections }, DAYS]) {
      await scrollStep(gallery, 10);
      await update(gallery, change);
      await frame();
      expect(headerOf(gallery, 'Day 50').top).to.be.closeTo(0, 1);
    }
  });

  it('are skipped when empty, and lose no item when their counts are wrong', async () => {
    silenceWarnings();
    const gallery = await mount({
      items: boxes(6),
      sections: [
        { title: 'None', count: 0 },
        { title: 'Two', count: 2 },
      ],
    });
    expect([
      partsOf(gallery, 'section-header').map((header) => header.textContent),
      tilesOf(gallery).length,
    ]).to.eql([['Two'], 6]);
    expect(gallery.errors.map(({ error }) => error.message)).to.eql([
      'the sum of the counts in sections is 2; expected the number of items, 6',
    ]);
  });

  it('are drawn by renderSection, and made by groupSections', async () => {
    const items = boxes(5);
    const sections = groupSections(items, ({ id }) => (id < 2 ? 'Early' : 'Late'));
    const gallery = await mount({
      items,
      sections,
      renderSection: ({ title, count }) => html`<h3>${title}: ${count}</h3>`,
    });
    expect(
      [...gallery.querySelectorAll('h3')].map((heading) => heading.checkVisibility() && heading.textContent),
    ).to.eql(['Early: 2', 'Late: 3']);
  });
});
