import { expect } from '@open-wc/testing';
import { boxes, library, random, range } from '../../support/data.js';
import { click, mouse, press } from '../../support/input.js';
import { tileRects } from '../../support/masonry.js';
import { playModel } from '../../support/model.js';
import { mount, mountScroller, scrollStep, until, update } from '../../support/page.js';
import {
  centreOf,
  expectInOrder,
  focusedIndex,
  partsOf,
  rectOf,
  visibleTiles,
  watchAnchor,
} from '../../support/screen.js';

const countOf = (sections) => sections.reduce((sum, { count }) => sum + count, 0);
const sectionsOf = (counts) => counts.map((count, n) => ({ title: `Day ${n}`, count }));
const squares = (count) => boxes(count).map((item) => ({ ...item, width: 1, height: 1 }));
const headerRects = (gallery) =>
  partsOf(gallery, 'section-header').map((header) => header.getBoundingClientRect());

/** Days as a camera roll has them: half hold two photos or fewer. */
function cameraRoll(days) {
  const next = random(1);
  const sections = sectionsOf(range(0, days).map(() => Math.round(Math.exp(4 * next() * next()))));
  return { sections, items: boxes(countOf(sections)), packSections: true };
}

function expectHeadersApart(gallery) {
  const rects = headerRects(gallery);
  const overlaps = (a, b) =>
    Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 0.5;
  expect(rects.filter((a, n) => rects.slice(n + 1).some((b) => overlaps(a, b)))).to.eql([]);
}

const mountAt = (width, properties) =>
  mount(
    properties,
    `<flex-gallery style="width: ${width}px; height: 600px; overflow: hidden"></flex-gallery>`,
  );

describe('pack-sections', () => {
  it('shows a whole date over one small photo, beside its check mark', async () => {
    const sections = range(0, 8).map((day) => ({ title: `Dec ${day + 1}, 2025`, count: 1 }));
    const settings = { sections, packSections: true, selectable: true, layout: 'grid', columns: 5 };
    const gallery = await mountAt(390, { items: squares(8), ...settings });
    const [header] = partsOf(gallery, 'section-header');
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = header.querySelector('[role=heading]');
    expect(header.offsetWidth).to.be.below(80);
    expect([scrollWidth, scrollHeight]).to.eql([clientWidth, clientHeight]);
  });

  it('shortens a title at its own end, and offers it whole to the mouse', async () => {
    const long = 'A long day in Saint-Rémy-de-Provence, and the night after it';
    const sections = [long, 'Short'].map((title) => ({ title, count: 1 }));
    const gallery = await mountAt(1000, { items: squares(2), sections, packSections: true, dir: 'rtl' });
    const headers = partsOf(gallery, 'section-header');
    const text = new Range();
    text.selectNodeContents(headers[0].querySelector('[role=heading]'));
    expect(text.getBoundingClientRect().left).to.be.at.least(headerRects(gallery)[0].left);
    for (const header of headers) await mouse('move', centreOf(header));
    expect(headers.map(({ title }) => title)).to.eql([long, '']);
  });

  it('justifies a shared line that is full enough, and leaves the next at the target', async () => {
    const gallery = await mountAt(1000, {
      items: squares(6),
      sections: sectionsOf([1, 2, 1, 2]),
      packSections: true,
    });
    expect(tileRects(gallery).map(({ x, y, width }) => [x, y, width])).to.eql([
      [0, 48, 241],
      [257, 48, 241],
      [502, 48, 241],
      [759, 48, 241],
      [0, 341, 200],
      [204, 341, 200],
    ]);
    expect(headerRects(gallery).map(({ left, top, width }) => [left, top, width])).to.eql([
      [0, 0, 241],
      [257, 0, 486],
      [759, 0, 241],
      [0, 293, 1000],
    ]);
  });

  for (const layout of ['justified', 'grid']) {
    it(`makes a camera roll at most three quarters as long, in the ${layout} layout`, async () => {
      const gallery = await mountAt(1440, { ...cameraRoll(500), layout });
      const packed = gallery.scrollHeight;
      await update(gallery, { packSections: false });
      expect(packed / gallery.scrollHeight).to.be.below(0.75);
    });

    it(`keeps headers apart, stuck and before their own tiles, in the ${layout} layout`, async () => {
      const roll = cameraRoll(10_000);
      const gallery = await mountScroller({ ...roll, layout });
      await gallery.scrollToIndex(countOf(roll.sections.slice(0, 7000)));
      for (let step = 0; step < 12; step++) {
        expectHeadersApart(gallery);
        expectInOrder(gallery);
        expect(Math.min(...headerRects(gallery).map(({ top }) => Math.abs(top)))).to.be.below(53);
        await scrollStep(gallery, 190);
      }
      for (const header of partsOf(gallery, 'section-header').slice(1)) {
        const first = countOf(roll.sections.slice(0, Number(header.textContent.slice(4))));
        const tile = header.parentElement.nextElementSibling;
        expect(Number(tile.dataset.index)).to.equal(first);
        expect(header.getBoundingClientRect().left).to.be.closeTo(tile.getBoundingClientRect().left, 1);
      }
    });
  }

  it('shortens a long title, selects a section by its header, and lets keys cross', async () => {
    const sections = sectionsOf([1, 2, 1, 2, 2]).map((section) => ({
      ...section,
      title: section.title.repeat(20),
    }));
    const gallery = await mountAt(1000, {
      items: squares(8),
      sections,
      packSections: true,
      selectable: true,
    });
    const [first, second] = partsOf(gallery, 'section-header');
    const title = first.querySelector('[role=heading]');
    expect(title.getBoundingClientRect().right).to.be.at.most(241);
    expect(getComputedStyle(title).textOverflow).to.equal('ellipsis');
    await click(centreOf(second.querySelector('[part=checkbox]')));
    expect([...gallery.selection.keys]).to.eql([1, 2]);
    await gallery.scrollToIndex(2, { focus: true });
    await press('ArrowRight');
    await press('ArrowDown');
    expect(focusedIndex(gallery)).to.equal(7);
  });

  it('moves nothing in view when a day above goes, and holds the anchor through a zoom', async () => {
    const { items, sections } = cameraRoll(600);
    const gallery = await mountScroller({ items, sections, packSections: true });
    await gallery.scrollToIndex(countOf(sections.slice(0, 300)));
    const places = () => tileRects(gallery, visibleTiles(gallery)).map(({ name, x, y }) => [name, x, y]);
    const before = places();
    const gone = countOf(sections.slice(0, 295));
    await update(gallery, {
      items: items.toSpliced(gone, sections[295].count),
      sections: sections.toSpliced(295, 1),
    });
    expect(places()).to.eql(before);
    const holds = watchAnchor(gallery);
    await gallery.zoomTo(120);
    holds();
    expectHeadersApart(gallery);
  });

  it('packs the sections of a source and of children, and those that a feed appends', async () => {
    const sections = sectionsOf(Array(5000).fill(1));
    const gallery = await mountScroller({ source: library(5000), sections, packSections: true });
    await gallery.scrollToIndex(3000);
    await until(() => gallery.getItemElement(3001).ariaLabel);
    expect(rectOf(gallery, 3001).top).to.equal(rectOf(gallery, 3000).top);
    await update(gallery, { source: undefined, items: squares(1), sections: sectionsOf([1]) });
    await update(gallery, { items: squares(2), sections: sectionsOf([1, 1]) });
    expect(rectOf(gallery, 1).left).to.equal(216);
    gallery.innerHTML = '<div data-aspect-ratio="1">A</div><div data-aspect-ratio="1">B</div>';
    await update(gallery, { items: undefined });
    expect(rectOf(gallery, 1).left).to.equal(216);
  });

  for (const [seed, layout] of ['justified', 'grid'].entries()) {
    it(`stays covered, in order and still through random changes, in the ${layout} layout`, () =>
      playModel(500 + seed, { steps: 80, layout, sectioned: true, sectionLength: 2, packSections: true }));
  }
});
