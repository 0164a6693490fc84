import { expect } from '@open-wc/testing';
import { boxes } from '../../support/data.js';
import { afterTest, mountScroller, rest, scroll, update } from '../../support/page.js';
import { watchAnchor } from '../../support/screen.js';

const ALBUMS = { a: boxes(3000), b: boxes(900, 5000) };

/** The steps by which an app may switch to an album. */
const ORDERS = {
  together: (id) => [{ restorationId: id, items: ALBUMS[id] }],
  'the id first': (id) => [{ restorationId: id }, { items: ALBUMS[id] }],
  'the items first': (id) => [{ items: ALBUMS[id] }, { restorationId: id }],
  'the id, no items, the items': (id) => [{ restorationId: id }, { items: [] }, { items: ALBUMS[id] }],
  'no items, the id, the items': (id) => [{ items: [] }, { restorationId: id }, { items: ALBUMS[id] }],
  'the id with a list-key first': (id) => [{ restorationId: id, listKey: id }, { items: ALBUMS[id] }],
  'the list-key, the items, the id': (id) => [{ listKey: id }, { items: ALBUMS[id] }, { restorationId: id }],
};

describe('one element keeps a place for each restoration-id', () => {
  for (const [order, stepsTo] of Object.entries(ORDERS)) {
    it(`when they change ${order}`, async () => {
      afterTest(() => sessionStorage.clear());
      const gallery = await mountScroller();
      const open = async (id) => {
        for (const step of stepsTo(id)) await update(gallery, step).then(rest);
      };
      const places = {};
      for (const [id, top] of [
        ['a', 77_777],
        ['b', 11_111],
      ]) {
        await open(id);
        expect(gallery.scrollTop).to.equal(0);
        await scroll(gallery, top).then(rest);
        places[id] = watchAnchor(gallery);
      }
      for (const id of ['a', 'b', 'a']) {
        await open(id);
        places[id]();
      }
    });
  }

  it('and an album that is a part of the last one opens at its start', async () => {
    afterTest(() => sessionStorage.clear());
    const gallery = await mountScroller({ restorationId: 'all', items: ALBUMS.a });
    await scroll(gallery, 9000).then(rest);
    await update(gallery, { restorationId: 'favourites', items: ALBUMS.a.filter(({ id }) => id % 3) });
    expect(gallery.scrollTop).to.equal(0);
  });

  it('and a search under the same id opens at its start', async () => {
    afterTest(() => sessionStorage.clear());
    const gallery = await mountScroller({ restorationId: 'a', items: ALBUMS.a });
    await scroll(gallery, 9000).then(rest);
    for (const id of ['b', 'a']) await update(gallery, { restorationId: id, items: ALBUMS[id] });
    await update(gallery, { items: ALBUMS.a.toReversed() });
    expect(gallery.scrollTop).to.equal(0);
  });
});
