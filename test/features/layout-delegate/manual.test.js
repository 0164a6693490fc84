import { expect } from '@open-wc/testing';
import { boxes } from '../../support/data.js';
import { mountScroller, scrollStep, update } from '../../support/page.js';
import { blankShare, expectInOrder, rectOf } from '../../support/screen.js';

const manual = await (await fetch('/docs/layouts.md')).text();
const examples = [...manual.matchAll(/^```js\n(gallery\.layoutDelegate.*?)^```/gms)].map(([, code]) => code);

describe("the manual's delegates", () => {
  const LARGE = [
    ['the mosaic', 2520, 0.5],
    ['featured photos', 2523, 1],
  ];
  for (const [n, [name, large, share]] of LARGE.entries()) {
    it(`${name}: fills the view across a seam, in under 25 lines`, async () => {
      const items = boxes(6000).map((item) => ({ ...item, featured: item.id % 29 === 0 }));
      const gallery = await mountScroller({ items });
      new Function('gallery', examples[n])(gallery);
      await gallery.scrollToIndex(large, { align: 'end' });
      expect(rectOf(gallery, large).width / gallery.clientWidth).to.be.closeTo(share, 0.01);
      for (let step = 0; step < 5; step++) {
        expect(blankShare(gallery)).to.equal(0);
        expectInOrder(gallery);
        await scrollStep(gallery, -300);
      }
      for (const cut of [1, 2, 3, 4]) {
        await gallery.scrollToIndex(100);
        await update(gallery, { items: gallery.items.toSpliced(50, cut) });
        await scrollStep(gallery, -300);
        expect(blankShare(gallery), 'where an edit has cut the block').to.equal(0);
      }
      expect(examples[n].split('\n').length).to.be.below(25);
      expect(gallery.errors).to.eql([]);
    });
  }
});
