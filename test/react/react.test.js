import { expect } from '@open-wc/testing';
import {
  createContext,
  createElement as h,
  createRef,
  lazy,
  StrictMode,
  Suspense,
  useContext,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import '../../src/features/lightbox/index.ts';
import { FlexGallery } from '../../src/react/index.ts';
import { boxes, deferred, photos, range } from '../support/data.js';
import {
  afterTest,
  frame,
  frames,
  place,
  rest,
  scroll,
  silenceWarnings,
  spyOn,
  until,
} from '../support/page.js';
import { click } from '../support/input.js';
import { centreOf, indexOf, partsOf, rectOf, tilesOf, watchAnchor } from '../support/screen.js';

const style = { width: '1000px', height: '600px', overflow: 'auto' };
const items = boxes(5000);
const textOf = (tile) => tile.querySelector('slot').assignedElements()[0].textContent;

describe('in React', () => {
  const Theme = createContext('none');

  function Card({ item }) {
    const [first] = useState(item.id);
    return h('span', null, `${useContext(Theme)} ${first}`);
  }

  async function render(props) {
    const root = createRoot(place(''));
    const ref = createRef();
    afterTest(() => root.unmount());
    const rerender = async (more, theme = 'dark') => {
      const gallery = h(FlexGallery, {
        ref,
        style,
        items,
        renderItem: (item) => h(Card, { item }),
        ...props,
        ...more,
      });
      const page = h(Suspense, { fallback: 'The page waits' }, gallery);
      flushSync(() => root.render(h(StrictMode, null, h(Theme.Provider, { value: theme }, page))));
      await frame();
    };
    await rerender();
    return [ref.current, rerender];
  }

  it('props, events and the ref reach the element', async () => {
    const ranges = [];
    const [gallery, rerender] = await render({ gap: 10, onRangeChange: ({ detail }) => ranges.push(detail) });
    expect([gallery.localName, gallery.gap, ranges]).to.eql(['flex-gallery', 10, [gallery.visibleRange]]);
    await rerender({ gap: undefined });
    expect(gallery.gap).to.equal(4);
  });

  it('JSX keeps its context, no state passes to another item, and no tile is blank in any frame', async () => {
    const [gallery, rerender] = await render();
    for (const step of range(1, 15)) {
      // A resize observer runs last before the paint.
      const texts = await new Promise((resolve) => {
        gallery.scrollTop = step * 700;
        const observer = new ResizeObserver(() =>
          resolve(
            tilesOf(gallery).map((tile) => [textOf(tile), `dark ${indexOf(tile)}`]),
            observer.disconnect(),
          ),
        );
        observer.observe(gallery);
      });
      for (const [text, expected] of texts) expect(text).to.equal(expected);
      await frame();
    }
    await rerender({}, 'light');
    expect(textOf(tilesOf(gallery)[0])).to.match(/^light/);
  });

  it('a render with new callbacks and the same position moves and remounts nothing', async () => {
    const sections = () => [{ title: 'All', count: 5000 }];
    const [gallery, rerender] = await render({
      position: { version: 1, index: 90, fraction: 0, offset: 0 },
      sections: sections(),
      renderSection: ({ title }) => h('h2', null, title),
    });
    expect(rectOf(gallery, 90).top).to.be.closeTo(0, 1);
    await scroll(gallery, 20_000);
    const holds = watchAnchor(gallery);
    const cards = [...gallery.querySelectorAll('span')];
    await rerender({ items: [...items], sections: sections() });
    holds();
    expect(cards.filter((card) => !card.isConnected)).to.eql([]);
    expect([...gallery.querySelectorAll('h2')].map((heading) => heading.textContent)).to.eql(['All']);
  });

  it('JSX measures itself in the flex layout', async () => {
    const renderItem = ({ id }) => h('div', { style: { width: 50 + (id % 5) * 10, height: 30 } });
    const [gallery] = await render({
      layout: 'flex',
      items: range(0, 5000).map((id) => ({ id })),
      renderItem,
    });
    await frames(3);
    expect([rectOf(gallery, 2).width, rectOf(gallery, 2).height, rectOf(gallery, 2).x]).to.eql([70, 30, 118]);
    expect(tilesOf(gallery).at(-1).getBoundingClientRect().bottom).to.be.within(600, 1000);
  });

  it('JSX that throws costs its own tile', async () => {
    silenceWarnings();
    spyOn(console, 'error', () => undefined);
    const errors = [];
    const [gallery] = await render({
      renderItem: ({ id }) => (id === 2 ? null.card : id),
      onGalleryError: ({ detail }) => errors.push(detail.index),
    });
    await rest();
    expect([partsOf(gallery, 'item-error').map(indexOf), errors, textOf(tilesOf(gallery)[3])]).to.eql([
      [2],
      [2],
      '3',
    ]);
  });

  it('a tile that suspends waits alone, and the reader keeps their place', async () => {
    const code = deferred();
    const Late = lazy(() => code.promise);
    const [gallery] = await render({ renderItem: ({ id }) => (id === 500 ? h(Late) : id) });
    await gallery.scrollToIndex(500);
    await frame();
    const texts = () => [500, 501].map((index) => textOf(gallery.getItemElement(index)));
    expect([gallery.offsetHeight, texts()]).to.eql([600, ['', '501']]);
    const holds = watchAnchor(gallery);
    code.resolve({ default: () => 'here' });
    await until(() => texts()[0] === 'here');
    holds();
  });

  it('an overlay lies over the default picture with its context, and only its button keeps a click', async () => {
    const clicks = [];
    const like = (item) => h('button', { onClick: () => clicks.push(`like ${item.id}`) }, h(Card, { item }));
    const [gallery, rerender] = await render({
      items: photos(50),
      renderItem: undefined,
      renderOverlay: like,
      onItemActivate: ({ detail }) => clicks.push(`open ${detail.index}`),
    });
    const tile = gallery.getItemElement(1);
    const button = [...gallery.querySelectorAll('button')].find(
      ({ textContent }) => textContent === 'dark 1',
    );
    await click(centreOf(button));
    await click(centreOf(tile));
    expect([clicks, !!tile.querySelector('img')]).to.eql([['like 1', 'open 1'], true]);
    await rerender({ renderOverlay: undefined });
    expect(gallery.querySelector('button')).to.equal(null);
  });

  it('a scroll draws only the tiles that it brings, and a render each tile once more', async () => {
    const drawn = [];
    const renderItem = ({ id }) => (drawn.push(id), id);
    const [gallery, rerender] = await render({ renderItem });
    const before = tilesOf(gallery).map(indexOf);
    drawn.length = 0;
    await scroll(gallery, 400);
    expect(drawn).to.have.length.above(0);
    expect(drawn.filter((id) => before.includes(id))).to.eql([]);
    drawn.length = 0;
    await rerender({ renderItem: (item) => renderItem(item) });
    // StrictMode renders everything twice.
    expect(drawn).to.have.length(2 * tilesOf(gallery).length);
  });

  it('an inline resolveSrc reloads nothing', async () => {
    const asked = [];
    const inline = () => ({ resolveSrc: ({ id, src }) => (asked.push(id), `${src}&resolved`) });
    const [gallery, rerender] = await render({ items: photos(12), renderItem: undefined, ...inline() });
    await until(() => partsOf(gallery, 'image').filter((image) => image.naturalWidth).length === 12);
    const images = partsOf(gallery, 'image');
    await rerender(inline());
    expect(images.filter((image) => image.isConnected && image.src.endsWith('resolved'))).to.have.length(12);
    expect(asked).to.have.length(12);
  });

  it('an inline layoutDelegate moves nothing, and may read the state of its render', async () => {
    const inline = (height) => ({
      layoutDelegate: (block, { width }) =>
        block.items.map((_, n) => ({ x: 0, y: n * height, width, height })),
    });
    const [gallery, rerender] = await render(inline(100));
    await scroll(gallery, 9030);
    const holds = watchAnchor(gallery);
    await rerender(inline(100));
    holds();
    await rerender(inline(150));
    expect(rectOf(gallery, gallery.visibleRange.start).height).to.equal(150);
  });

  it('lightboxIndex opens the lightbox, and a render does not pull the reader back to it', async () => {
    const indexes = [];
    const onLightboxChange = ({ detail }) => indexes.push(detail.index);
    const [gallery, rerender] = await render({
      items: photos(9),
      lightbox: true,
      lightboxIndex: 2,
      onLightboxChange,
    });
    await until(() => indexes.length);
    gallery.lightboxIndex = 3;
    await until(() => indexes.length > 1);
    await rerender();
    expect(gallery.lightboxIndex).to.equal(3);
    await rerender({ lightboxIndex: null });
    await until(() => indexes.length > 2);
    expect(indexes).to.eql([2, 3, null]);
  });

  it("other props are the HTML element's, and children are its children", async () => {
    const [gallery, rerender] = await render({
      items: [],
      id: 'album',
      className: 'wide',
      hidden: false,
      'aria-label': 'Holiday',
      serverItems: 5,
      children: h('p', { slot: 'empty' }, 'No photos'),
    });
    expect(gallery.getAttributeNames().sort()).to.eql(['aria-label', 'class', 'id', 'style']);
    expect([gallery.className, gallery.querySelector('p').offsetHeight > 0]).to.eql(['wide', true]);
    await rerender({ hidden: true });
    expect(gallery.offsetHeight).to.equal(0);
  });

  it('with a restorationId, a gallery that React has hidden comes back at the same place', async () => {
    afterTest(() => sessionStorage.clear());
    const [gallery, rerender] = await render({ style: undefined, restorationId: 'hidden' });
    await scroll(window, 22_222);
    const holds = watchAnchor(gallery);
    await rerender({ children: h(lazy(() => new Promise(() => {}))) });
    await rest();
    expect([gallery.offsetHeight, scrollY]).to.eql([0, 0]);
    await rerender();
    await gallery.layoutComplete;
    holds();
  });

  it('a selection that the app does not hold outlives a render', async () => {
    const [gallery, rerender] = await render({ selectable: true, selection: undefined });
    gallery.selection = { all: false, keys: new Set([3]) };
    await rerender({ renderItem: (_, { selected }) => `${selected}` });
    expect([2, 3].map((index) => textOf(gallery.getItemElement(index)))).to.eql(['false', 'true']);
  });
});
