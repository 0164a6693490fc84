import { expect } from '@open-wc/testing';
import { createContext, createElement as h, createRef, StrictMode, useContext, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createApp, h as vueNode, nextTick, reactive } from 'vue/dist/vue.runtime.esm-browser.prod.js';
import { FlexGallery } from '../src/react/index.ts';
import { boxes, range } from './support/data.js';
import { afterTest, frame, frames, place, rest, scroll, silenceWarnings, spyOn } from './support/page.js';
import { indexOf, partsOf, rectOf, tilesOf, watchAnchor } from './support/screen.js';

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
      flushSync(() => root.render(h(StrictMode, null, h(Theme.Provider, { value: theme }, gallery))));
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
});

describe('in Vue', () => {
  it('the element takes reactive arrays and gives events', async () => {
    const state = reactive({ items: boxes(500), ranges: 0 });
    const wrapper = place('');
    const onRangeChange = () => state.ranges++;
    const app = createApp(() =>
      vueNode('flex-gallery', {
        style,
        items: state.items,
        'target-row-height': 120,
        selectable: '',
        onRangeChange,
        'data-count': state.items.length,
      }),
    );
    app.mount(wrapper);
    afterTest(() => app.unmount());
    const gallery = wrapper.firstChild;
    await gallery.layoutComplete;
    await scroll(gallery, 3000);
    expect([gallery.rowHeight, gallery.selectable, state.ranges]).to.eql([120, true, 2]);
    const holds = watchAnchor(gallery);
    state.items = [...boxes(30, -30), ...state.items];
    await nextTick();
    await frame();
    holds();
    state.items.unshift(...boxes(7, -37));
    state.items = [...state.items];
    await nextTick();
    await frame();
    holds();
    state.items.splice(0, 20);
    await scroll(gallery, gallery.scrollTop + 10);
    holds(-10);
    expect(tilesOf(gallery)[0].ariaSetSize).to.equal('517');
  });
});
