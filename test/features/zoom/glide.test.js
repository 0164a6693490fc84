import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { boxes, deferred, newTag, photos, range, requestsOf } from '../../support/data.js';
import {
  frame,
  mount,
  mountScroller,
  record,
  rest,
  scroll,
  SCROLLER,
  sleep,
  until,
} from '../../support/page.js';
import {
  blankShare,
  centreOf,
  expectInOrder,
  indexOf,
  standInsOf,
  tileNamed,
  tilesOf,
  visibleTiles,
} from '../../support/screen.js';
import { gesture, mountZoomable, settled } from '../../support/zoom.js';

const items = boxes(5000);

const midList = (properties) => mountZoomable({ items, ...properties });

/** Zooms in once all pictures have loaded. Gives the sources of the stand-ins; an empty one for a placeholder. */
async function standInSources(gallery) {
  const images = () => [gallery, ...tilesOf(gallery)].flatMap((root) => [...root.querySelectorAll('img')]);
  await until(() => images().length && images().every((image) => image.naturalWidth));
  const zooming = gallery.zoomIn();
  await gallery.updateComplete;
  await new Promise(requestAnimationFrame);
  const sources = standInsOf(gallery).map((standIn) => standIn.src ?? '');
  await zooming;
  expect(sources).not.to.eql([]);
  return sources;
}

describe('gliding tiles', () => {
  const PINCHES = {
    'a fast pinch in': [{ targetRowHeight: 300 }, 80 / 300, 4],
    'a pinch in': [{}, 0.5, 20],
    'a pinch out': [{ targetRowHeight: 100 }, 2.5, 10],
    'a pinch across grid-below': [{ gridBelow: 120 }, 0.5, 10],
    'a pinch in a grid': [{ layout: 'grid', columns: 4 }, 0.5, 10],
    'a pinch in columns': [{ flexDirection: 'column' }, 0.5, 10],
  };
  for (const [name, [properties, scale, count]] of Object.entries(PINCHES)) {
    it(`leave the view covered in every frame of ${name}`, async () => {
      const gallery = await midList(properties);
      // A tile may shrink by 3% before the lines change.
      const isCovered = () => expect(blankShare(gallery), 'blank share of the view').to.be.below(0.06);
      gesture(gallery, 'start');
      for (const n of range(1, count + 1)) {
        gesture(gallery, 'change', scale ** (n / count));
        await frame();
        isCovered();
      }
      gesture(gallery, 'end', scale);
      await settled(gallery, isCovered);
      expect(standInsOf(gallery)).to.eql([]);
    });
  }

  it('pass beneath the one between the fingers', async () => {
    const gallery = await midList();
    const topTile = (x, y) => gallery.shadowRoot.elementFromPoint(x, y).closest('[data-index]');
    const [x, y] = centreOf(visibleTiles(gallery)[6]);
    const focal = topTile(x, y);
    gesture(gallery, 'start', 1, [x, y]);
    for (const n of range(1, 20)) {
      gesture(gallery, 'change', 0.96 ** n, [x, y]);
      await frame();
      expect(indexOf(topTile(...centreOf(focal)))).to.equal(indexOf(focal));
    }
  });

  it('land while the fingers rest', async () => {
    const gallery = await midList();
    gesture(gallery, 'start');
    gesture(gallery, 'change', 0.65);
    await frame();
    await sleep(400);
    await frame();
    expectInOrder(gallery);
    expect([gallery.rowHeight, standInsOf(gallery)]).to.eql([130, []]);
  });

  it('are not waited for once the gallery is hidden', async () => {
    const gallery = await midList();
    gallery.zoomIn();
    gallery.hidden = true;
    await settled(gallery, undefined, 5000);
    expect(gallery.rowHeight).to.equal(250);
  });
});

describe('a list that ends in the view', () => {
  const FOLLOWED =
    '<flex-gallery style="width: 1000px"></flex-gallery><p style="margin: 0; height: 300px">After</p>';
  const lastTile = (gallery) => gallery.getItemElement(gallery.items.length - 1);

  /** Holds a pinch just short of the next snap point, where tiles are scaled the most. */
  async function holdPinch(gallery, point) {
    gesture(gallery, 'start', 1, point);
    gesture(gallery, 'change', 1.45, point);
    await frame();
    await until(() => !standInsOf(gallery).length);
  }

  function expectUncropped(gallery) {
    // The line's other tiles may be past the side.
    const tile = gallery.getItemElement(gallery.getLines().at(-1).start);
    const { x, right, y, bottom } = tile.getBoundingClientRect();
    const corner =
      gallery.flexDirection === 'column' ? [right - 2, Math.max(y, 0) + 2] : [Math.max(x, 0) + 2, bottom - 2];
    expect(
      gallery.shadowRoot.elementsFromPoint(...corner).includes(tile),
      'the far edge of the last line shows',
    ).to.equal(true);
  }

  const short = { zoomable: true, targetRowHeight: 80, items: boxes(30) };
  const CASES = {
    'in the page': [short, FOLLOWED],
    'in a gallery with a height': [short, SCROLLER],
    'in columns': [{ ...short, flexDirection: 'column' }, SCROLLER],
  };
  for (const [name, [properties, markup]] of Object.entries(CASES)) {
    it(`shows its scaled last line whole ${name}`, async () => {
      const gallery = await mount(properties, markup);
      await holdPinch(gallery, [5, 5]);
      expectUncropped(gallery);
    });
  }

  for (const count of [30, 3000]) {
    it(`pushes the page along with ${count} items, and gives the room back`, async () => {
      const gallery = await mount({ ...short, items: boxes(count) }, FOLLOWED);
      gallery.zooms = record(gallery, 'zoom-change');
      await scroll(window, 1e6);
      await rest();
      const spare = () =>
        gallery.nextElementSibling.getBoundingClientRect().top -
        lastTile(gallery).getBoundingClientRect().bottom;
      const point = [5, Math.max(lastTile(gallery).getBoundingClientRect().bottom - 200, 5)];
      await holdPinch(gallery, point);
      expect(spare()).to.be.closeTo(0, 1);
      gesture(gallery, 'end', 1.45, point);
      await settled(gallery);
      expect(spare()).to.be.closeTo(0, 1);
    });
  }

  it('has room for the places where gliding tiles will land', async () => {
    const gallery = await mount(short, FOLLOWED);
    gesture(gallery, 'start', 1, [5, 5]);
    gesture(gallery, 'change', 1.6, [5, 5]);
    await frame();
    const ends = standInsOf(gallery).map((standIn) => standIn.getBoundingClientRect().bottom);
    expect(ends).not.to.be.empty;
    expect(gallery.getBoundingClientRect().bottom).to.be.closeTo(Math.max(...ends), 1);
  });

  it('comes to rest under still fingers when the room brings a scrollbar', async () => {
    const gallery = await mount(short, '<flex-gallery></flex-gallery><div></div>');
    const point = [5, 5];
    await holdPinch(gallery, point);
    gallery.nextElementSibling.style.height = `${innerHeight - gallery.offsetHeight + 1}px`;
    await sleep(1000);
    const widths = new Set();
    for (let n = 0; n < 30; n++) {
      await frame().then(() => widths.add(`${gallery.offsetWidth} ${gallery.offsetHeight}`));
    }
    expect(widths.size).to.equal(1);
  });
});

describe('a change in the middle of a gesture', () => {
  afterEach(() => delete performance.now);

  /** Makes the change while the clock stands still, so that whatever moves has jumped. */
  async function expectGlide(gallery, change) {
    gesture(gallery, 'start');
    gesture(gallery, 'change', 0.65);
    await frame();
    await until(() => !standInsOf(gallery).length);
    const places = visibleTiles(gallery).map((tile) => [tile.getAttribute('aria-label'), centreOf(tile)]);
    const longestMove = () =>
      Math.max(
        ...places.map(([name, [x, y]]) => {
          const tile = tileNamed(gallery, name);
          return tile ? Math.hypot(centreOf(tile)[0] - x, centreOf(tile)[1] - y) : 0;
        }),
      );
    const now = performance.now();
    performance.now = () => now;
    change();
    await until(() => standInsOf(gallery).length);
    expect(longestMove()).to.be.below(1);
    delete performance.now;
    await until(() => !standInsOf(gallery).length);
    expectInOrder(gallery);
    return longestMove();
  }

  it('makes no tile jump when items are prepended', async () => {
    const gallery = await midList();
    await expectGlide(gallery, () => (gallery.items = [...boxes(37, -37), ...items]));
  });

  it('makes tiles glide when some are removed', async () => {
    const gallery = await midList();
    const remove = () => (gallery.items = items.toSpliced(gallery.visibleRange.end - 12, 3));
    expect(await expectGlide(gallery, remove)).to.be.above(100);
  });

  it('makes tiles glide when the width changes', async () => {
    const gallery = await midList();
    expect(await expectGlide(gallery, () => (gallery.style.width = '700px'))).to.be.above(100);
  });

  it('makes tiles glide when their sizes arrive', async () => {
    const { promise, resolve } = deferred();
    const gallery = await midList({
      items: items.map(({ id, alt }) => ({ id, alt, src: `/img/30x20?id=${id}` })),
      resolveSize: () => promise,
    });
    expect(await expectGlide(gallery, () => resolve({ width: 2, height: 3 }))).to.be.above(100);
  });

  it('does not keep the zoom from settling, however often it comes', async () => {
    const gallery = await midList();
    gallery.zoomIn();
    const prepend = () => (gallery.items = [...boxes(1, -gallery.items.length), ...gallery.items]);
    await settled(gallery, prepend, 5000);
    expect(gallery.rowHeight).to.equal(250);
  });
});

describe('stand-ins', () => {
  it('show the pictures, and fetch none again', async () => {
    const tag = newTag();
    const gallery = await mountScroller({ items: photos(12, { tag }) });
    expect(await standInSources(gallery)).not.to.include('');
    expect(await requestsOf(tag)).to.have.length(12);
  });

  it('fetch none again that may not be stored', async () => {
    const tag = newTag();
    await standInSources(await mountScroller({ items: photos(12, { tag, noStore: '' }) }));
    expect(await requestsOf(tag)).to.have.length(12);
  });

  const children = photos(12)
    .map(({ src }) => `<a href="#"><img src="${src}"></a>`)
    .join('');

  it('show the pictures of children', async () => {
    const gallery = await mount({}, `<flex-gallery>${children}</flex-gallery>`);
    expect(await standInSources(gallery)).not.to.include('');
  });

  const HIDDEN = {
    'draws itself': [{ items: photos(12), renderItem: ({ src }) => html`<img src=${src} alt="" />` }],
    'blurs by its part': [{ items: photos(12) }, 'flex-gallery::part(image) { filter: blur(9px) }'],
    'blurs with its tile': [{ items: photos(12) }, 'flex-gallery::part(item) { filter: blur(9px) }'],
    'blurs in a child': [{}, 'flex-gallery > a { filter: blur(9px) }', children],
  };
  for (const [name, [properties, rule = '', content = '']] of Object.entries(HIDDEN)) {
    it(`do not show a picture that the app ${name}`, async () => {
      const gallery = await mount(
        properties,
        `<style>${rule}</style><flex-gallery>${content}</flex-gallery>`,
      );
      expect([...new Set(await standInSources(gallery))]).to.eql(['']);
    });
  }
});
