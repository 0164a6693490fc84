import { expect } from '@open-wc/testing';
import { layoutJustified } from '../src/layout/index.ts';
import { boxes, range, ratiosOf } from './support/data.js';
import { frames, mount, update } from './support/page.js';
import { expectCovered, rectOf, rowsOf, tilesOf } from './support/screen.js';

const WIDE = '<flex-gallery style="width: 1100px"></flex-gallery>';
const same = (count, width, height) =>
  range(0, count).map((id) => ({ id, alt: `Item ${id}`, width, height }));

describe('justified rows', () => {
  it('are those of layoutJustified', async () => {
    const items = boxes(300);
    const gallery = await mount({ items }, WIDE);
    const expected = layoutJustified(ratiosOf(items), { width: 1100 });
    expect(tilesOf(gallery).length).to.be.above(15);
    tilesOf(gallery).forEach((tile, index) => {
      const rect = tile.getBoundingClientRect();
      for (const side of ['x', 'y', 'width', 'height']) {
        expect(rect[side]).to.be.closeTo(expected.rect(index)[side], 0.05);
      }
    });
    expect(gallery.offsetHeight).to.be.closeTo(expected.height, 1);
    expectCovered(gallery);
  });

  it('leave one portrait at its natural size, at the start', async () => {
    const rect = rectOf(await mount({ items: same(1, 2, 3) }), 0);
    expect([rect.x, Math.round(rect.width), rect.height]).to.eql([0, 133, 200]);
  });

  it('show a panorama uncropped, and a sliver undistorted and no taller than the maximum', async () => {
    const markup = '<flex-gallery style="width: 360px"></flex-gallery>';
    const panorama = rectOf(await mount({ items: same(1, 10, 1) }, markup), 0);
    expect([panorama.width, panorama.height]).to.eql([360, 36]);
    const sliver = rectOf(await mount({ items: [{ aspectRatio: 10 }, { aspectRatio: 1 / 20 }] }, markup), 1);
    expect(sliver.height).to.be.at.most(400);
    expect(sliver.width).to.be.closeTo(sliver.height / 20, 0.05);
  });

  it('hold one count of identical photos, but for a few at seams', async () => {
    const gallery = await mount({ items: same(10000, 3, 2) }, WIDE);
    const lines = gallery.getLines({ start: 0, end: 10000 });
    expect(lines.at(-1).end).to.equal(10000);
    expect(lines.filter(({ start, end }) => end - start !== 4).length).to.be.at.most(4);
  });

  it('take the height and the gap from CSS, until an attribute sets them', async () => {
    const style = '--flex-gallery-row-height: 5em; --flex-gallery-gap: 10px; font-size: 20px';
    const gallery = await mount({ items: same(2, 1, 1) }, `<flex-gallery style="${style}"></flex-gallery>`);
    expect([rectOf(gallery, 1).x, gallery.rowHeight]).to.eql([110, 100]);
    gallery.style.setProperty('--flex-gallery-row-height', '150px');
    await frames(2);
    expect(rectOf(gallery, 1).x).to.equal(160);
    await update(gallery, { targetRowHeight: 50, gap: 0 });
    expect(rectOf(gallery, 1).x).to.equal(50);
    expect(gallery.hasAttribute('target-row-height')).to.equal(false);
  });

  it('follow a container query', async () => {
    const gallery = await mount(
      { items: same(2, 1, 1) },
      `<style>@container (width < 500px) { flex-gallery { --flex-gallery-row-height: 90px } }</style>
       <div style="container-type: inline-size"><flex-gallery></flex-gallery></div>`,
    );
    gallery.parentElement.style.width = '400px';
    await frames(2);
    expect(rectOf(gallery, 0).height).to.equal(90);
  });

  it('keep separate gaps along and across', async () => {
    const gallery = await mount({ items: same(20, 1, 1), rowGap: 20, columnGap: 2 }, WIDE);
    expect(rectOf(gallery, 1).left - rectOf(gallery, 0).right).to.be.closeTo(2, 0.05);
    expect(rectOf(gallery, rowsOf(gallery)[0].length).top - rectOf(gallery, 0).bottom).to.be.closeTo(
      20,
      0.05,
    );
  });

  it('treat the last row as last-row says', async () => {
    const gallery = await mount({ items: same(4, 1, 1) }, WIDE);
    expect(rectOf(gallery, 3).height).to.equal(200);
    await update(gallery, { minRowFill: 0.7 });
    expect(rectOf(gallery, 3).right).to.be.closeTo(1100, 0.05);
    await update(gallery, { lastRow: 'natural', justifyContent: 'center' });
    expect(rectOf(gallery, 0).left).to.equal((1100 - 812) / 2);
    await update(gallery, { lastRow: 'justify', maxRowHeight: 250 });
    expect(rectOf(gallery, 0).height).to.equal(250);
    await update(gallery, {
      lastRow: 'hide',
      minRowFill: 0.8,
      items: same(12, 1, 1),
      gap: 0,
      targetRowHeight: 220,
    });
    expect(tilesOf(gallery)).to.have.length(10);
  });

  it('end after max-lines', async () => {
    const gallery = await mount({ items: boxes(5000), maxLines: 2 }, WIDE);
    expect(rowsOf(gallery)).to.have.length(2);
    expect(gallery.getBoundingClientRect().bottom).to.be.closeTo(
      tilesOf(gallery).at(-1).getBoundingClientRect().bottom,
      0.1,
    );
    expect(gallery.getItemRect(100)).to.equal(null);
  });

  it('honour the padding', async () => {
    const gallery = await mount(
      { items: boxes(50) },
      '<flex-gallery style="width: 900px; padding: 30px 50px"></flex-gallery>',
    );
    expect([rectOf(gallery, 0).x, rectOf(gallery, 0).y]).to.eql([50, 30]);
    expect(rectOf(gallery, rowsOf(gallery)[0].length - 1).right).to.be.closeTo(950, 0.05);
  });
});
