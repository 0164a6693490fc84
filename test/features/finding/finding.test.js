import { expect } from '@open-wc/testing';
import { idsRequested, newTag } from '../../support/data.js';
import { click } from '../../support/input.js';
import { clearHashAfterTest, expectSameBox, image, mountChildren, repeat } from '../../support/markup.js';
import { afterTest, place, rest, scroll, until } from '../../support/page.js';
import { centreOf, expectCovered } from '../../support/screen.js';

const figures = (count, query) =>
  repeat(
    count,
    (n, shape) =>
      `<figure id="f${n}">${image(shape, 'loading="lazy"', query && { id: n, ...query })}<figcaption>Caption ${n}.</figcaption></figure>`,
  );
const topOf = (id) => document.getElementById(id).getBoundingClientRect().top;

describe('a link to a child that is out of view', () => {
  beforeEach(clearHashAfterTest);

  for (const [count, target] of [
    [120, 'f60'],
    [2000, 'f1500'],
  ]) {
    it(`lands on it, among ${count}, also the second time`, async () => {
      const link = place(
        `<a href="#${target}" style="position: fixed; z-index: 1; top: 0; padding: 20px">Go</a>`,
      ).firstChild;
      const gallery = await mountChildren(figures(count));
      for (const _ of [1, 2]) {
        await click(centreOf(link));
        await rest();
        expect(topOf(target)).to.be.closeTo(0, 1);
        expectCovered(gallery);
        await scroll(window, 0);
        await rest();
      }
    });
  }

  it('leaves the room that the page asks for above it', async () => {
    await mountChildren(figures(900), { css: 'figure { scroll-margin-top: 70px }' });
    location.hash = 'f700';
    await rest();
    expect(topOf('f700')).to.be.closeTo(70, 1);
  });
});

describe('up to 500 children that have no tile', () => {
  it('have their own boxes, also after a resize, while their pictures wait', async () => {
    const tag = newTag();
    const gallery = await mountChildren(figures(500, { tag }));
    const last = gallery.children[499].firstChild;
    const topBefore = last.getBoundingClientRect().top;
    gallery.style.width = '1000px';
    // They follow only after a pause, which begins when the browser has laid all 500 out.
    await until(() => Math.abs(last.getBoundingClientRect().top - topBefore) > 100);
    await rest();
    for (const n of [70, 499]) {
      expectSameBox(gallery.children[n].firstChild, gallery.getItemRect(n), `picture ${n}`);
    }
    expect([gallery.getItemElement(70), Math.max(...(await idsRequested(tag))) < 60]).to.eql([null, true]);
  });

  it('can be scrolled into view, there and back', async () => {
    const gallery = await mountChildren(figures(120));
    for (const n of [70, 2]) {
      gallery.children[n].scrollIntoView();
      await until(() => gallery.getItemElement(n));
      await rest();
      expect(topOf(`f${n}`)).to.be.closeTo(0, 1);
    }
  });

  it('are found by their text', async () => {
    const gallery = await mountChildren(figures(80));
    afterTest(() => getSelection().removeAllRanges());
    expect(window.find('Caption 70.')).to.equal(true);
    expect(gallery.children[70].contains(getSelection().anchorNode)).to.equal(true);
    await until(() => gallery.getItemElement(70));
  });
});
