import { expect } from '@open-wc/testing';
import { boxes, deferred } from '../../support/data.js';
import {
  frame,
  mount,
  mountScroller,
  rest,
  scroll,
  scrollStep,
  silenceWarnings,
  sleep,
  until,
  update,
} from '../../support/page.js';
import { expectCovered, rectOf, shownNotices, tilesOf, watchAnchor } from '../../support/screen.js';

/** A loader whose calls the test settles. */
function manualLoader() {
  const load = (signal) => load.calls[load.calls.push({ signal, ...deferred() }) - 1].promise;
  return Object.assign(load, { calls: [] });
}

const slotOf = (gallery, name) => gallery.shadowRoot.querySelector(`slot[name=${name}]`);

describe('a feed', () => {
  it('makes one call however the reader jiggles, and none after false', async () => {
    const loadMore = manualLoader();
    const gallery = await mountScroller({ items: boxes(200), loadMore });
    expect(loadMore.calls).to.have.length(0);
    await scroll(gallery, 1e6);
    for (const step of [-30, 30, -30, 30]) await scrollStep(gallery, step);
    expect([loadMore.calls.length, shownNotices(gallery)]).to.eql([1, ['loading']]);
    const holds = watchAnchor(gallery);
    loadMore.calls[0].resolve(false);
    await sleep(1100);
    holds();
    for (const step of [-30, 30]) await scrollStep(gallery, step);
    expect([loadMore.calls.length, shownNotices(gallery)]).to.eql([1, ['end']]);
  });

  it('starts again after false once the list is unrelated', async () => {
    let calls = 0;
    const gallery = await mountScroller({ items: boxes(3), loadMore: () => !++calls });
    await rest();
    await update(gallery, { items: boxes(4) });
    expect(calls).to.equal(1);
    await update(gallery, { items: boxes(3, 100) });
    expect(calls).to.equal(2);
  });

  it('loads small pages until the view is filled, and then stops', async () => {
    const gallery = await mount();
    gallery.loadMore = async () => void (gallery.items = boxes((gallery.items?.length ?? 0) + 2));
    await until(() => gallery.offsetHeight > 2 * innerHeight);
    await rest();
    expectCovered(gallery);
    expect(gallery.items.length).to.be.below(60);
  });

  it('after an empty page waits for a scroll a second later', async () => {
    let calls = 0;
    const gallery = await mountScroller({ items: boxes(15), loadMore: async () => void calls++ });
    await rest();
    await scrollStep(gallery, 10);
    expect(calls).to.equal(1);
    await sleep(1100);
    expect(calls).to.equal(1);
    await scrollStep(gallery, 10);
    expect(calls).to.equal(2);
  });

  it('goes on when the items come after the promise has settled', async () => {
    let calls = 0;
    const gallery = await mountScroller({ items: boxes(2), loadMore: async () => void calls++ });
    await rest();
    await update(gallery, { items: boxes(4) });
    expect(calls).to.equal(2);
  });

  it('goes on while its only row is hidden', async () => {
    const gallery = await mountScroller({ items: boxes(1), lastRow: 'hide' });
    gallery.loadMore = async () => (gallery.items = boxes(gallery.items.length + 1)).length < 12;
    await until(() => shownNotices(gallery).includes('end'));
    expect(gallery.items).to.have.length(12);
  });

  it('works with children', async () => {
    const gallery = await mountScroller();
    gallery.loadMore = () => {
      gallery.insertAdjacentHTML('beforeend', '<div data-aspect-ratio="1"></div>'.repeat(5));
      return gallery.children.length < 15;
    };
    await until(() => shownNotices(gallery).includes('end'));
    expect(tilesOf(gallery)).to.have.length(15);
  });

  it('holds the view while earlier items load', async () => {
    const loadPrevious = manualLoader();
    const gallery = await mount({ items: boxes(100), loadPrevious });
    const holds = watchAnchor(gallery);
    expect([shownNotices(gallery), rectOf(gallery, 0).top]).to.eql([['loading'], 0]);
    gallery.items = [...boxes(50, -50), ...gallery.items];
    loadPrevious.calls[0].resolve();
    for (let n = 0; n < 20; n++) await frame().then(() => holds());
    expect([loadPrevious.calls.length, shownNotices(gallery)]).to.eql([1, []]);
  });

  it('keeps its items when a load fails, says so, does not spin, and retries from the button', async () => {
    silenceWarnings();
    const loadMore = manualLoader();
    const error = new Error('offline');
    const gallery = await mountScroller({ items: boxes(5), loadMore, labels: { retry: 'Nochmal' } });
    loadMore.calls[0].reject(error);
    await rest();
    expect([tilesOf(gallery).length, loadMore.calls.length, shownNotices(gallery)]).to.eql([5, 1, ['error']]);
    expect(gallery.errors.map((detail) => [detail.kind, detail.error])).to.eql([['load', error]]);
    expect(slotOf(gallery, 'error').textContent).to.equal('Could not loadNochmal');
    slotOf(gallery, 'error').querySelector('button').click();
    await gallery.layoutComplete;
    expect([loadMore.calls.length, shownNotices(gallery)]).to.eql([2, ['loading']]);
  });

  it('aborts its load when it is removed', async () => {
    const loadMore = manualLoader();
    (await mountScroller({ loadMore })).remove();
    expect(loadMore.calls.map(({ signal }) => signal.aborted)).to.eql([true]);
  });

  it("shows the app's own states, in a live region", async () => {
    const gallery = await mount(
      { items: [] },
      '<flex-gallery><p slot="empty">No photos</p><p slot="end">Fin</p></flex-gallery>',
    );
    expect([...gallery.children].map((child) => child.offsetHeight > 0)).to.eql([true, false]);
    expect(gallery.children[0].assignedSlot.closest('[role=status]')).to.not.equal(null);
  });

  for (const [name, mountIn, edge] of [
    ['its own', mountScroller, 600],
    ["the page's", mount, 800],
  ]) {
    it(`puts its state at the far edge of ${name} view while it is short`, async () => {
      const gallery = await mountIn({ items: boxes(2), loadMore: manualLoader() });
      expect(slotOf(gallery, 'loading').getBoundingClientRect().bottom).to.be.closeTo(edge, 1);
    });
  }
});
