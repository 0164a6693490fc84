import { expect } from '@open-wc/testing';
import '../../../src/features/lightbox/index.ts';
import { deferred, library } from '../../support/data.js';
import { click, press } from '../../support/input.js';
import { scroll, silenceWarnings, until, update } from '../../support/page.js';
import { centreOf, focusedIndex } from '../../support/screen.js';
import { album, closed, inSlide, mountLightbox, named, openAt, shown, sizeOf, textOf } from './support.js';

const without = (items, id) => items.filter((item) => item.id !== id);

async function step(key, alt) {
  await press(key);
  await shown(alt);
}

describe('the lightbox, when the list changes', () => {
  it('keeps its picture and its zoom through a prepend, and has the new neighbours', async () => {
    const items = album(20);
    const gallery = await mountLightbox({
      items,
      lightboxOptions: { showHideAnimationType: 'none', secondaryZoomLevel: 2, zoomAnimationDuration: 0 },
    });
    const image = await openAt(gallery, 0);
    await press('z');
    const zoomed = sizeOf(image);
    // A framework assigns the index that it knows along with the list.
    await update(gallery, {
      items: [...album(3, 100), items[0], named(200), ...items.slice(1)],
      lightboxIndex: 0,
    });
    expect((await shown('Item 0')) === image).to.equal(true);
    expect([sizeOf(image), textOf('counter'), gallery.changes]).to.eql([zoomed, '4 / 24', [0, 3]]);
    await step('ArrowRight', 'Item 200');
    await step('ArrowLeft', 'Item 0');
    await step('ArrowLeft', 'Item 102');
  });

  it('goes on to the next item when its own is deleted, back from the last, and closes after the only one', async () => {
    const gallery = await mountLightbox({ items: album(3), listKey: 'album' });
    await openAt(gallery, 1);
    for (const [deleted, next] of [
      [1, 2],
      [2, 0],
    ]) {
      await update(gallery, { items: without(gallery.items, deleted) });
      await shown(`Item ${next}`);
    }
    await update(gallery, { items: [] });
    await closed();
    expect(gallery.changes).to.eql([1, 1, 0, null]);
  });

  it('shows a new caption and a new file of its item', async () => {
    const gallery = await mountLightbox({ items: album(3) });
    await openAt(gallery, 1);
    const edited = { ...named(1), src: named(77).src, alt: 'Edited', caption: 'Cropped' };
    await update(gallery, { items: [named(0), edited, named(2)] });
    expect((await shown('Edited')).src).to.contain('id=77');
    expect([textOf('caption'), gallery.changes]).to.eql(['Cropped', [1]]);
  });

  it('stays on its item through a new sort, and closes for another list', async () => {
    const gallery = await mountLightbox({ items: album(200) });
    await openAt(gallery, 1);
    await update(gallery, { items: album(200).reverse() });
    await step('ArrowRight', 'Item 0');
    await update(gallery, { items: album(200, 1000) });
    await closed();
    expect([gallery.changes, focusedIndex(gallery)]).to.eql([[1, 198, 199, null], 0]);
  });

  it('follows children as they come and go', async () => {
    const child = ({ src, alt }) => `<img src="${src}" alt="${alt}">`;
    const gallery = await mountLightbox({}, `<flex-gallery>${album(6).map(child).join('')}</flex-gallery>`);
    await openAt(gallery, 2, 'Item 2');
    gallery.children[2].remove();
    await shown('Item 3');
    gallery.insertAdjacentHTML('afterbegin', child(named(9)));
    await until(() => textOf('counter') === '4 / 6');
    await step('ArrowLeft', 'Item 1');
  });
});

describe('the lightbox, on a list that is still loading', () => {
  it('opens anywhere in a source, waits for a page, and holds its picture when the page behind scrolls away', async () => {
    const page = deferred();
    const answer = (items, start) => (start === 500_000 ? page.promise.then(() => items) : items);
    const gallery = await mountLightbox({ source: library(1e6, { itemAt: named, answer }) });
    await openAt(gallery, 499_999, 'Item 499999');
    await press('ArrowRight');
    expect([gallery.lightboxIndex, inSlide('img')?.naturalWidth ?? 0]).to.eql([500_000, 0]);
    page.resolve();
    await shown('Item 500000');
    await scroll(window, 0);
    await gallery.layoutComplete;
    await shown('Item 500000');
    await press('Escape');
    await closed();
    expect(focusedIndex(gallery)).to.equal(500_000);
    expect(gallery.source.calls.length).to.be.below(12);
  });

  it('follows its item when a source gets new items before it', async () => {
    const gallery = await mountLightbox({ source: library(1000, { itemAt: named }) });
    await openAt(gallery, 500, 'Item 500');
    await update(gallery, {
      source: library(1005, { itemAt: (index) => named(index < 5 ? 5000 + index : index - 5) }),
    });
    await until(() => gallery.lightboxIndex === 505);
    await step('ArrowRight', 'Item 501');
  });

  it('says that a page has failed, and lets the reader try again', async () => {
    silenceWarnings();
    let isDown = true;
    const answer = (items, start) => (start && isDown ? Promise.reject(new Error('503')) : items);
    const gallery = await mountLightbox({
      source: library(5000, { itemAt: named, answer }),
      lightboxIndex: 3000,
    });
    await until(() => inSlide('button'));
    isDown = false;
    await click(centreOf(inSlide('button')));
    await shown('Item 3000');
    expect(gallery.lightboxIndex).to.equal(3000);
  });

  it('says at the last picture that a feed has failed, and lets the reader try again', async () => {
    silenceWarnings();
    let isDown = true;
    const gallery = await mountLightbox({ items: album(300) });
    gallery.loadMore = async () => {
      if (isDown) throw new Error('500');
      gallery.items = album(400);
      return false;
    };
    const notice = () => document.querySelector('.pswp__feed-error');
    await openAt(gallery, 298, 'Item 298');
    await until(() => gallery.errors.length);
    expect(notice()).to.equal(null);
    await step('ArrowRight', 'Item 299');
    await until(notice);
    expect(notice().firstChild.data).to.equal('Could not load');
    isDown = false;
    await click(centreOf(notice().querySelector('button')));
    await until(() => textOf('counter') === '300 / 400' && !notice());
    await step('ArrowRight', 'Item 300');
  });

  it('steps on into a feed', async () => {
    const page = deferred();
    const gallery = await mountLightbox({ items: album(300) });
    gallery.loadMore = async () => {
      await page.promise;
      gallery.items = album(400);
      return false;
    };
    await openAt(gallery, 299, 'Item 299');
    page.resolve();
    await until(() => textOf('counter') === '300 / 400');
    await step('ArrowRight', 'Item 300');
  });
});
