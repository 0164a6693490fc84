import { expect } from '@open-wc/testing';
import { boxes, deferred, newTag, photo } from '../../support/data.js';
import { itWith, wheel } from '../../support/input.js';
import { image, mountChildren, repeat, WIDE } from '../../support/markup.js';
import { mountScroller, rest, silenceWarnings, sleep, spyOn, until, update } from '../../support/page.js';
import { partsOf, shownNotices } from '../../support/screen.js';

const ALL = boxes(120);

/** A feed over `gallery.results`, 40 at a time, small enough that the view never fills. */
async function mountFeed(results, properties) {
  const gallery = await mountScroller({ items: [], targetRowHeight: 40, results, ...properties });
  gallery.loadMore = async () => {
    gallery.items = gallery.results.slice(0, gallery.items.length + 40);
    return gallery.items.length < gallery.results.length;
  };
  await rest();
  return gallery;
}

describe('a feed that has ended goes on', () => {
  for (const ids of [
    [3, 17, 25],
    [3, 17, 99],
    [50, 70],
  ]) {
    it(`when the app goes back from the hits ${ids} to the first page of all`, async () => {
      const gallery = await mountFeed(ids.map((id) => ALL[id]));
      expect(shownNotices(gallery)).to.eql(['end']);
      await update(gallery, { results: ALL, items: ALL.slice(0, 40) });
      await until(() => gallery.items.length === 120);
    });
  }

  for (const [name, restart] of Object.entries({
    'refresh()': (gallery) => gallery.refresh(),
    'a new list-key': (gallery) => (gallery.listKey = ''),
    'a first page': (gallery) => (gallery.items = ALL.slice(0, 40)),
  })) {
    it(`after a search without hits, on ${name}`, async () => {
      const gallery = await mountFeed([], { listKey: 'unicorn' });
      await sleep(300);
      expect(shownNotices(gallery)).to.eql(['empty']);
      gallery.results = ALL;
      restart(gallery);
      await until(() => gallery.items.length === 120);
    });
  }

  it('when the answer that ended it was to a search that has been left', async () => {
    const answers = [deferred(), deferred()];
    let calls = 0;
    const gallery = await mountScroller({
      items: [ALL[2], ALL[90]],
      loadMore: () => answers[calls++].promise,
    });
    await update(gallery, { items: ALL.slice(0, 5) });
    answers[0].resolve(false);
    await until(() => calls === 2);
  });

  it('but not for a last page that comes after its answer, nor for an edit elsewhere', async () => {
    let calls = 0;
    const gallery = await mountScroller();
    gallery.loadMore = () => {
      setTimeout(() => (gallery.items = boxes(5)), 20);
      return !++calls;
    };
    await rest();
    await update(gallery, { items: [...boxes(2, -2), ...boxes(5).toSpliced(1, 1)] });
    await rest();
    expect([calls, shownNotices(gallery)]).to.eql([1, ['end']]);
  });
});

it('a new list-key aborts the running load', async () => {
  const signals = [];
  const gallery = await mountScroller({
    listKey: 'a',
    loadMore: (signal) => signals.push(signal) && deferred().promise,
  });
  await update(gallery, { listKey: 'b' });
  expect(signals.map(({ aborted }) => aborted)).to.eql([true, false]);
});

it('a first list-key starts a feed that has ended empty', async () => {
  const gallery = await mountFeed([]);
  await update(gallery, { results: ALL, listKey: 'lakes' });
  await until(() => gallery.items.length === 120);
});

describe('a load that adds nothing', () => {
  it('but resolves true is made again after a second, then ever more slowly, up to 30 s', async () => {
    const realTimeout = setTimeout;
    const timers = spyOn(window, 'setTimeout', (callback, ms, ...rest) =>
      realTimeout(callback, ms >= 1000 ? 5 : ms, ...rest),
    );
    const waits = () => timers.map(([, ms]) => ms / 1000).filter((seconds) => seconds >= 1);
    const gallery = await mountScroller({ items: [], loadMore: async () => true });
    await until(() => waits().length >= 7);
    expect([waits().slice(0, 7), shownNotices(gallery)]).to.eql([[1, 2, 4, 8, 16, 30, 30], ['loading']]);
  });

  it('in the end, though placeholders came and went, waits too', async () => {
    let calls = 0;
    const gallery = await mountScroller({ items: boxes(3) });
    gallery.loadMore = async () => {
      calls++;
      await update(gallery, { items: [...boxes(3), ...boxes(2, -9)] });
      gallery.items = boxes(3);
    };
    await rest();
    expect(calls).to.equal(1);
  });

  itWith('wheel', 'is made again for a wheel that has nothing to scroll', async () => {
    let calls = 0;
    await mountScroller({ items: boxes(3), loadMore: async () => void calls++ });
    await sleep(1100);
    await wheel([300, 300], 120);
    await until(() => calls === 2);
  });
});

describe('what has failed is tried again when the network is back', () => {
  it('pictures and loads', async () => {
    silenceWarnings();
    let calls = 0;
    const loadMore = async () => (calls++ ? false : Promise.reject(new Error('offline')));
    const gallery = await mountScroller({ items: [photo(0, { tag: newTag(), failOnce: '' })], loadMore });
    await until(() => partsOf(gallery, 'item-error').length && shownNotices(gallery).includes('error'));
    dispatchEvent(new Event('online'));
    await until(() => gallery.getItemElement(0).querySelector('img')?.naturalWidth && calls === 2);
  });

  it('also children that have no tile just then', async () => {
    const failing = image(WIDE, '', { tag: newTag(), failOnce: '' });
    const gallery = await mountChildren(failing + repeat(200, () => image(WIDE, 'loading="lazy"')));
    await until(() => partsOf(gallery, 'item-error').length);
    await gallery.scrollToIndex(190).then(rest);
    dispatchEvent(new Event('online'));
    await gallery.scrollToIndex(0);
    await until(() => gallery.firstChild.naturalWidth && gallery.getItemElement(0).part.length === 1);
  });
});
