import { expect } from '@open-wc/testing';
import '../src/scrubber/index.ts';
import { library, range } from './support/data.js';
import { itWith, mouse, press, touch } from './support/input.js';
import { frames, mount, rest, update } from './support/page.js';

const partsOf = (scrubber, name) => [...scrubber.shadowRoot.querySelectorAll(`.${name}`)];

const sections = range(0, 1000).map((n) => ({ title: `Day ${n}`, count: 100 }));

async function mountWithScrubber(properties) {
  const markup =
    '<flex-gallery-scrubber for="g"></flex-gallery-scrubber><flex-gallery id="g" style="width: 900px; height: 600px; overflow: auto"></flex-gallery>';
  const gallery = await mount({ source: library(100_000), sections, ...properties }, markup);
  await frames(2);
  return [gallery, gallery.previousElementSibling];
}

describe('the scrubber', () => {
  it('labels its rail without overlap, upright and level, and follows new sections', async () => {
    const [gallery, scrubber] = await mountWithScrubber();
    for (const [flexDirection, from, to] of [
      ['row', 'top', 'bottom'],
      ['column', 'left', 'right'],
    ]) {
      await update(gallery, { flexDirection });
      await frames(2);
      const rects = partsOf(scrubber, 'label').map((label) => label.getBoundingClientRect());
      expect(rects.length).to.be.within(10, 40);
      rects.slice(1).forEach((rect, n) => expect(rect[from]).to.be.at.least(rects[n][to]));
    }
    await update(gallery, { sections: [{ title: '<b>All</b>', count: 100_000 }] });
    await frames(1);
    expect(partsOf(scrubber, 'label').map((label) => label.textContent)).to.eql(['<b>All</b>']);
  });

  const DEVICES = {
    mouse: [
      it,
      async (point) => (await mouse('move', point), mouse('down')),
      (point) => mouse('move', point),
      () => mouse('up'),
    ],
    finger: [
      itWith.bind(null, 'touch'),
      (point) => touch('touchStart', point),
      (point) => touch('touchMove', point),
      () => touch('touchEnd'),
    ],
  };
  for (const [name, [test, down, move, up]] of Object.entries(DEVICES)) {
    test(`is dragged by a ${name}, and shows the section meanwhile`, async () => {
      const [gallery, scrubber] = await mountWithScrubber();
      const [title] = partsOf(scrubber, 'title');
      await down([1170, 100]);
      await move([1100, 400]);
      await rest();
      expect(gallery.visibleRange.start).to.be.closeTo(50_000, 100);
      expect([title.textContent, getComputedStyle(title).visibility]).to.eql(['Day 500', 'visible']);
      await move([1100, 799]);
      await up();
      await rest();
      expect([gallery.visibleRange.end, getComputedStyle(title).visibility]).to.eql([100_000, 'hidden']);
    });
  }

  it('is a slider that the keyboard moves by sections', async () => {
    const [gallery, scrubber] = await mountWithScrubber();
    scrubber.focus();
    for (const [key, day] of [
      ['ArrowDown', 1],
      ['ArrowDown', 2],
      ['ArrowUp', 1],
      ['PageDown', 101],
      ['End', 999],
      ['Home', 0],
    ]) {
      await press(key);
      await gallery.layoutComplete;
      await frames(1);
      expect(scrubber.ariaValueText, key).to.equal(`Day ${day}`);
    }
    expect([scrubber.role, scrubber.ariaValueNow, scrubber.ariaValueMax]).to.eql(['slider', '0', '99999']);
  });
});
