import { expect } from '@open-wc/testing';
import { boxes, range } from '../../support/data.js';
import { mount, mountScroller, scrollStep, update } from '../../support/page.js';
import { partsOf, rectOf } from '../../support/screen.js';

const items = boxes(2000);

describe('dividers', () => {
  const middlesOf = (gallery, isRow) =>
    partsOf(gallery, 'divider')
      .map((divider) => divider.getBoundingClientRect())
      .filter(({ width, height }) => width > height === isRow)
      .map(({ x, y, width, height }) => (isRow ? y + height / 2 : x + width / 2));

  it('are drawn in the gaps and at the edges, and take no room', async () => {
    const gallery = await mount(
      { items: boxes(4), layout: 'grid', columns: 2, gap: 10 },
      '<flex-gallery style="width: 210px"></flex-gallery>',
    );
    await update(gallery, { rowDividers: 'start between end', columnDividers: 'between' });
    expect([middlesOf(gallery, true), middlesOf(gallery, false)]).to.eql([
      [0.5, 105, 209.5],
      [105, 105],
    ]);
    expect(rectOf(gallery, 3)).to.include({ x: 110, y: 110 });
    await update(gallery, { rowDividers: 'none', columnDividers: null });
    expect(partsOf(gallery, 'divider')).to.eql([]);
  });

  it('are recycled with the lines', async () => {
    const gallery = await mountScroller({ items, rowDividers: 'between' });
    for (const _ of range(0, 5)) await scrollStep(gallery, 900);
    const { offset, size } = gallery.getLines()[0];
    expect(middlesOf(gallery, true).length).to.be.below(12);
    expect(middlesOf(gallery, true).some((y) => Math.abs(y - (offset + size + 2 - 4500)) < 0.6)).to.equal(
      true,
    );
  });
});
