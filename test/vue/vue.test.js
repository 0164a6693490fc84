import { expect } from '@open-wc/testing';
import {
  createApp,
  h,
  inject,
  isProxy,
  KeepAlive,
  onUnmounted,
  provide,
  reactive,
  ref,
  shallowRef,
} from 'vue';
import { FlexGallery } from '../../src/vue/index.ts';
import { box, boxes, library, newTag, photos, range } from '../support/data.js';
import { click } from '../support/input.js';
import { afterTest, frame, place, scroll, silenceWarnings, until } from '../support/page.js';
import { centreOf, indexOf, partsOf, rectOf, tilesOf, watchAnchor } from '../support/screen.js';

const style = { width: '1000px', height: '600px', overflow: 'auto' };
const textOf = (tile) => tile.querySelector('slot').assignedElements()[0].textContent;
const namesOf = (gallery) => tilesOf(gallery).map((tile) => tile.getAttribute('aria-label'));

/** Mounts an app that provides a theme. Any warning of Vue's fails the test. */
async function mountApp(render) {
  const wrapper = place('');
  const theme = ref('dark');
  const warnings = [];
  const app = createApp({ setup: () => (provide('theme', theme), render) });
  app.config.warnHandler = (message) => warnings.push(message);
  app.mount(wrapper);
  afterTest(() => {
    app.unmount();
    expect(warnings).to.eql([]);
  });
  await frame();
  return { gallery: wrapper.querySelector('flex-gallery'), theme };
}

async function render(propsOf, slotsOf = () => undefined) {
  const handle = ref();
  const mounted = await mountApp(() => h(FlexGallery, { ref: handle, style, ...propsOf() }, slotsOf()));
  return { ...mounted, handle: handle.value };
}

describe("Vue's FlexGallery", () => {
  let liveCards = 0;

  const Card = {
    props: ['item'],
    setup(props) {
      const theme = inject('theme');
      const first = props.item.id;
      liveCards++;
      onUnmounted(() => liveCards--);
      return () => h('span', `${theme.value} ${first}`);
    },
  };

  it('passes props on, and those that are undefined keep their defaults', async () => {
    const props = reactive({
      gap: 10,
      'target-row-height': 120,
      zoomable: '',
      layout: undefined,
      class: 'wide',
    });
    const { gallery } = await render(() => ({ items: boxes(99), ...props }));
    const seen = () => [gallery.gap, gallery.rowHeight, gallery.zoomable, gallery.layout, gallery.className];
    expect(seen()).to.eql([10, 120, true, 'justified', 'wide']);
    Object.assign(props, { gap: undefined, 'target-row-height': undefined, zoomable: undefined });
    await frame();
    expect(seen()).to.eql([4, 200, false, 'justified', 'wide']);
  });

  it("gives events once, with the app's own items, and its ref has the element's methods", async () => {
    const items = reactive(boxes(500));
    const activated = [];
    const onItemActivate = ({ detail }) => activated.push(detail.item);
    const selection = reactive({ all: false, keys: new Set() });
    const { gallery, handle } = await render(() => ({ items, onItemActivate, selection }));
    await handle.scrollToIndex(300);
    await click(centreOf(handle.getItemElement(300)));
    selection.keys.add(7);
    await frame();
    expect(activated.map((item) => item === items[300])).to.eql([true]);
    expect(handle.selectedItems.map((item) => item === items[7])).to.eql([true]);
    expect([handle.element === gallery, handle.visibleRange]).to.eql([true, gallery.visibleRange]);
  });

  it('slots keep what is provided, no state passes to another item, and no tile is blank in any frame', async () => {
    const items = boxes(5000);
    const { gallery, theme } = await render(
      () => ({ items }),
      () => ({ item: ({ item }) => h(Card, { item }) }),
    );
    for (const step of range(1, 10)) {
      // A resize observer runs last before the paint.
      const texts = await new Promise((resolve) => {
        gallery.scrollTop = step * 700;
        const observer = new ResizeObserver(() => {
          observer.disconnect();
          resolve(tilesOf(gallery).map((tile) => [textOf(tile), `dark ${indexOf(tile)}`]));
        });
        observer.observe(gallery);
      });
      for (const [text, expected] of texts) expect(text).to.equal(expected);
      await frame();
    }
    theme.value = 'light';
    gallery.style.width = '900px';
    await frame();
    expect(textOf(tilesOf(gallery)[0])).to.match(/^light/);
    expect(liveCards).to.equal(tilesOf(gallery).length);
  });

  it('overlays and headers follow their data, and go with their slots', async () => {
    const items = reactive(photos(20));
    const sections = reactive([{ title: 'May', count: 20 }]);
    const hasSlots = ref(true);
    const slots = {
      overlay: ({ item, index }) => h('b', `${index} ${!!item.isLiked}`),
      section: ({ section }) => h('h2', `${section.title} ${section.count}`),
    };
    const { gallery } = await render(
      () => ({ items, sections }),
      () => (hasSlots.value ? slots : {}),
    );
    const texts = (selector) => [...gallery.querySelectorAll(selector)].map((node) => node.textContent);
    items[1].isLiked = true;
    sections[0].count = 2;
    sections.push({ title: 'June', count: 18 });
    await frame();
    expect(texts('b')).to.include.members(['0 false', '1 true']);
    expect([texts('h2'), rectOf(gallery, 2).left]).to.eql([['May 2', 'June 18'], 0]);
    hasSlots.value = false;
    await frame();
    expect([texts('b, h2'), !!gallery.getItemElement(0).querySelector('img')]).to.eql([[], true]);
  });

  it('follows an array that is changed in place, and keeps the view still', async () => {
    const items = reactive(boxes(2000));
    const { gallery } = await render(() => ({ items }));
    await scroll(gallery, 30_000);
    const edits = [
      () => items.unshift(...boxes(7, -7)),
      () => items.push(...boxes(9, 2000)),
      () => items.splice(100, 20),
    ];
    for (const edit of edits) {
      const holds = watchAnchor(gallery);
      edit();
      await frame();
      holds();
      expect(tilesOf(gallery)[0].ariaSetSize).to.equal(`${items.length}`);
    }
    const { start } = gallery.visibleRange;
    items[start + 1] = box(-99);
    await frame();
    items[start + 2].alt = 'Renamed';
    await frame();
    expect(namesOf(gallery)).to.include.members(['Item -99', 'Renamed']);
    items.reverse();
    await frame();
    expect(namesOf(gallery)).to.eql(tilesOf(gallery).map((tile) => items[indexOf(tile)].alt));
  });

  it('makes proxies only of the items near the view, however long the array', async () => {
    const proxied = new Set();
    // Vue asks an object whether it may be made reactive before it does so.
    class Item {
      constructor(id) {
        this.id = id;
        this.aspectRatio = 1.5;
      }
      get __v_skip() {
        return void proxied.add(this.id);
      }
    }
    const items = ref(range(0, 100_000).map((id) => new Item(id)));
    const { gallery } = await render(() => ({ items: items.value }));
    await gallery.scrollToIndex(50_000);
    await scroll(gallery, gallery.scrollTop + 500);
    items.value.push(new Item(-1));
    await frame();
    expect([gallery.items.length, gallery.items.some(isProxy)]).to.eql([100_001, false]);
    expect(proxied.size).to.be.within(1, 400);
  });

  it('knows items without ids in a new array that was made from the reactive one', async () => {
    const items = ref(boxes(500).map(({ id: _id, ...item }) => item));
    const { gallery } = await render(() => ({ items: items.value }));
    await scroll(gallery, 9000);
    const holds = watchAnchor(gallery);
    items.value = items.value.filter((_, index) => index > 10);
    await frame();
    holds();
  });

  it('follows the count of a reactive source, and a position only when it changes', async () => {
    const source = reactive(library(1000));
    const index = ref(90);
    const gap = ref(4);
    const { gallery } = await render(() => ({
      source,
      rowGap: gap.value,
      position: { version: 1, index: index.value, fraction: 0, offset: 0 },
    }));
    await until(() => namesOf(gallery).includes('Item 90'));
    await gallery.scrollToIndex(500);
    gap.value = 5;
    source.count = 2000;
    await until(() => tilesOf(gallery)[0].ariaSetSize === '2000');
    expect(gallery.visibleRange.start).to.be.within(490, 500);
    index.value = 10;
    await frame();
    expect(rectOf(gallery, 10).top).to.be.closeTo(0, 1);
  });

  it('a slot that throws costs its own tile', async () => {
    silenceWarnings();
    const items = boxes(50);
    const errors = [];
    const { gallery } = await render(
      () => ({ items, onGalleryError: ({ detail }) => errors.push(detail.index) }),
      () => ({ item: ({ item }) => h('i', item.id === 2 ? null.card : item.id) }),
    );
    expect([partsOf(gallery, 'item-error').map(indexOf), errors]).to.eql([[2], [2]]);
    expect(textOf(tilesOf(gallery)[3])).to.equal('3');
  });

  it('takes children as items, and shows a notice from its slot', async () => {
    const count = ref(3);
    const { gallery } = await render(
      () => ({}),
      () => ({
        default: () => photos(count.value).map(({ id, src }) => h('img', { key: id, src })),
        empty: () => h('p', 'No photos'),
      }),
    );
    expect([tilesOf(gallery).length, gallery.querySelector('p').offsetHeight]).to.eql([3, 0]);
    count.value = 0;
    await frame();
    expect([tilesOf(gallery).length, gallery.querySelector('p').offsetHeight > 0]).to.eql([0, true]);
  });

  it('with a restoration id, comes back from KeepAlive at the same place, with its tiles drawn', async () => {
    const items = boxes(5000);
    const props = { style, items, restorationId: newTag() };
    const Album = {
      render: () => h(FlexGallery, props, { item: ({ item }) => h(Card, { item }) }),
    };
    const page = shallowRef(Album);
    const { gallery } = await mountApp(() => h(KeepAlive, () => h(page.value)));
    await scroll(gallery, 9000);
    const holds = watchAnchor(gallery);
    for (const next of [{ render: () => h('p') }, Album]) {
      page.value = next;
      await frame();
    }
    holds();
    expect(tilesOf(gallery).map(textOf)).to.eql(tilesOf(gallery).map((tile) => `dark ${indexOf(tile)}`));
    expect(liveCards).to.equal(tilesOf(gallery).length);
  });
});
