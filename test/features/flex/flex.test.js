import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { layoutFlex } from '../../../src/layout/index.ts';
import { random, range } from '../../support/data.js';
import {
  frames,
  mount,
  mountScroller,
  place,
  rest,
  scroll,
  scrollStep,
  spyOn,
  update,
} from '../../support/page.js';
import { expectCovered, expectInOrder, indexOf, rectOf, tilesOf, watchAnchor } from '../../support/screen.js';

const WORDS = 'lake pier mountain at dusk harbour a snow festival old town market'.split(' ');
const chip = (id) => ({
  id,
  alt: `Chip ${id}`,
  text: range(0, random(id).int(1, 3))
    .map((n) => random(id * 3 + n).pick(WORDS))
    .join(' '),
});
const chips = (count) => range(0, count).map(chip);
const CHIP_STYLE =
  '<style>.chip { padding: 6px 11.3px; border: 1px solid; font: 15.5px/20px sans-serif }</style>';
const renderChip = ({ text }) => html`<span class="chip">${text}</span>`;

async function mountChips(count, properties) {
  place(CHIP_STYLE);
  return mountScroller({ layout: 'flex', items: chips(count), renderItem: renderChip, ...properties });
}

/** The gallery's children lie where they do in a real flex container with this style. */
function expectAsNative(gallery, style) {
  const native = place(
    `<div style="display: flex; flex-wrap: wrap; gap: 4px; width: ${gallery.clientWidth}px; ${style}">${gallery.innerHTML}</div>`,
  ).firstChild;
  const boxesIn = (parent) =>
    [...parent.children].flatMap((child) => {
      const { x, y, width, height } = child.getBoundingClientRect();
      return [x - parent.getBoundingClientRect().x, y - parent.getBoundingClientRect().y, width, height];
    });
  const own = boxesIn(gallery);
  boxesIn(native).forEach((value, n) =>
    expect(own[n], `number ${n % 4} of child ${n >> 2}`).to.be.closeTo(value, 0.6),
  );
}

describe('layout="flex"', () => {
  const sized = range(0, 20_000).map((id) => ({
    id,
    alt: `Box ${id}`,
    width: random(id).int(40, 300),
    height: random(-id).int(30, 90),
    flex: { grow: id % 3 },
  }));

  it('has the lines of CSS after a jump, and after an edit far above', async () => {
    const gallery = await mountScroller({ layout: 'flex', items: sized });
    await gallery.scrollToIndex(15_000);
    for (const items of [sized, sized.toSpliced(14_990, 1)]) {
      await update(gallery, { items });
      const expected = layoutFlex(items, { width: gallery.clientWidth });
      for (const index of tilesOf(gallery).map(indexOf)) {
        expect(rectOf(gallery, index).x).to.be.closeTo(expected.rect(index).x, 0.1);
        expect(rectOf(gallery, index).width).to.be.closeTo(expected.rect(index).width, 0.1);
      }
    }
  });

  it('sorts by order, and counts indexes in the sorted list', async () => {
    const gallery = await mount({
      layout: 'flex',
      items: sized.slice(0, 3).map((item) => ({ ...item, flex: { order: -item.id } })),
    });
    expect(tilesOf(gallery).map((tile) => `${tile.dataset.index} ${tile.ariaLabel}`)).to.eql([
      '0 Box 2',
      '1 Box 1',
      '2 Box 0',
    ]);
  });

  it('stretches and spreads its lines in a gallery with a height', async () => {
    const gallery = await mountScroller({
      layout: 'flex',
      items: [
        { width: 900, height: 50 },
        { width: 900, height: 50 },
      ],
      gap: 0,
    });
    expect(rectOf(gallery, 1).top).to.equal(300);
    await update(gallery, { alignContent: 'space-between' });
    expect([rectOf(gallery, 1).bottom, gallery.scrollHeight]).to.eql([600, 600]);
  });
});

describe('content that measures itself', () => {
  it('lies as in CSS: growing, stretching, shrinking to be taller, and on a baseline', async () => {
    const children = [
      '<div>Short</div>',
      '<div data-grow="1" style="flex-grow: 1; font-size: 30px">Grows</div>',
      `<div>${'Many words in a row that cannot fit. '.repeat(8)}</div>`,
      '<div data-basis="120" style="flex-basis: 120px">A narrow card with several lines</div>',
      '<div style="padding: 20px">Padded</div>',
    ].join('');
    for (const alignItems of ['stretch', 'baseline', 'center']) {
      const gallery = await mount(
        { alignItems },
        `<flex-gallery layout="flex" style="width: 400px">${children}</flex-gallery>`,
      );
      expectAsNative(gallery, `align-items: ${alignItems}`);
    }
  });

  it('in a single line shrinks no further than its longest word', async () => {
    const children = '<div>Incomprehensibilities abound</div><div>some short words here and there</div>';
    const gallery = await mount(
      {},
      `<flex-gallery layout="flex" flex-wrap="nowrap" style="width: 220px">${children}</flex-gallery>`,
    );
    expectAsNative(gallery, 'flex-wrap: nowrap');
  });

  it('lands on the 40,000th of 50,000 chips without rendering those before it, and cuts none off', async () => {
    const rendered = new Set();
    const gallery = await mountChips(50_000, {
      renderItem: (item) => rendered.add(item) && renderChip(item),
    });
    await gallery.scrollToIndex(40_000);
    await rest();
    expect(rectOf(gallery, 40_000).top).to.be.closeTo(0, 1);
    expect(rendered.size).to.be.below(1500);
    expectCovered(gallery);
    expectInOrder(gallery);
    for (const element of gallery.querySelectorAll('.chip')) {
      expect([element.offsetHeight, element.scrollWidth - element.clientWidth]).to.eql([34, 0]);
    }
  });

  it('is measured in batches', async () => {
    const batches = [];
    const gallery = await mountChips(0);
    spyOn(
      window,
      'getComputedStyle',
      ((original) => (element) => {
        if (element.matches('.measuring')) {
          batches.push(gallery.shadowRoot.querySelector('.measuring').dataset.index);
        }
        return original.call(window, element);
      })(getComputedStyle),
    );
    await update(gallery, { items: chips(5000) });
    expect(batches.length).to.be.above(100);
    expect(new Set(batches).size).to.be.at.most(6);
  });

  for (const step of [130, -130]) {
    it(`holds and covers the view while scrolling ${step > 0 ? 'down' : 'up'} through it`, async () => {
      const gallery = await mountChips(50_000);
      await gallery.scrollToIndex(20_000);
      for (let n = 0; n < 40; n++) {
        const holds = watchAnchor(gallery);
        await scrollStep(gallery, step);
        holds(-step);
        expectCovered(gallery);
      }
    });
  }

  it('is measured again when its text or font changes, while the view holds', async () => {
    const gallery = await mountChips(5000);
    await scroll(gallery, 4000);
    await rest();
    const holds = watchAnchor(gallery);
    const index = gallery.visibleRange.start + 20;
    const { width } = rectOf(gallery, index);
    gallery
      .getItemElement(index)
      .querySelector('slot')
      .assignedElements()[0]
      .querySelector('.chip')
      .append(' and a good deal more');
    await frames(1);
    expect(rectOf(gallery, index).width).to.be.above(width + 50);
    holds();
    place('<style>.chip { line-height: 40px }</style>');
    await frames(3);
    expect(rectOf(gallery, index).height).to.equal(54);
    holds();
    expectInOrder(gallery);
  });
});
