import { expect } from '@open-wc/testing';
import { createApp, h as vueNode, nextTick, reactive } from 'vue';
import { boxes } from '../support/data.js';
import { afterTest, frame, place, scroll } from '../support/page.js';
import { tilesOf, watchAnchor } from '../support/screen.js';

const style = { width: '1000px', height: '600px', overflow: 'auto' };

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
