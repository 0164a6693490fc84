import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { boxes, library, range } from '../support/data.js';
import { press } from '../support/input.js';
import { frame, mount, mountScroller, record, rest, scroll, until, update } from '../support/page.js';
import { centreOf, focusedIndex, indexOf, rectOf, visibleTiles } from '../support/screen.js';

const items = boxes(10_000);

async function focused(index, properties) {
  const gallery = await mountScroller({ items, ...properties });
  await gallery.scrollToIndex(index, { focus: true, align: 'nearest' });
  return gallery;
}

/** Firefox scrolls to a focused field a frame later, which would undo what a key did meanwhile. */
async function focusField(field) {
  field.focus();
  await frame();
}

async function expectPath(gallery, path) {
  for (const [key, index] of path) {
    await press(key);
    expect(focusedIndex(gallery), key).to.equal(index);
    expect(visibleTiles(gallery).map(indexOf)).to.include(index);
  }
}

describe('the keyboard', () => {
  for (const [name, properties] of Object.entries({
    links: { items: items.map((item) => ({ ...item, href: '#a' })) },
    'custom tiles with buttons': {
      items,
      renderItem: ({ id }) => (id ? html`<button>Like</button>` : 'Plain'),
    },
  })) {
    it(`finds one tab stop in a gallery of ${name}`, async () => {
      const gallery = await mount(
        properties,
        '<input id="before"><flex-gallery></flex-gallery><input id="after">',
      );
      await focusField(gallery.previousElementSibling);
      await press('Tab');
      expect(focusedIndex(gallery)).to.equal(0);
      await press('Tab');
      expect(document.activeElement.id).to.equal('after');
    });
  }

  it('reaches a gallery that is too far from the view to have tiles', async () => {
    const gallery = await mount(
      { items: boxes(500) },
      '<input><div style="height: 5000px"></div><flex-gallery></flex-gallery>',
    );
    await focusField(gallery.parentElement.firstChild);
    await expectPath(gallery, [
      ['Tab', 0],
      ['ArrowRight', 1],
    ]);
  });

  it('goes by order, to both ends, and no further', async () => {
    await expectPath(await focused(0), [
      ['ArrowLeft', 0],
      ['ArrowRight', 1],
      ['End', 9999],
      ['ArrowRight', 9999],
      ['ArrowLeft', 9998],
      ['Home', 0],
    ]);
  });

  it('keeps its column from line to line', async () => {
    const gallery = await focused(2);
    const [column] = centreOf(gallery.getItemElement(2));
    for (const _ of range(0, 8)) {
      const { bottom } = rectOf(gallery, focusedIndex(gallery));
      const { scrollTop } = gallery;
      await press('ArrowDown');
      const rect = rectOf(gallery, focusedIndex(gallery));
      expect(rect.top + gallery.scrollTop).to.be.closeTo(bottom + scrollTop + 4, 1.5);
      expect(column).to.be.within(rect.left - 60, rect.right + 60);
    }
    for (const _ of range(0, 8)) await press('ArrowUp');
    expect(focusedIndex(gallery)).to.equal(2);
  });

  it('follows the direction of the layout', async () => {
    const gallery = await focused(0, { layout: 'grid', columns: 4, dir: 'rtl' });
    await expectPath(gallery, [
      ['ArrowLeft', 1],
      ['ArrowDown', 5],
      ['PageDown', 13],
      ['PageUp', 5],
    ]);
    await update(gallery, { dir: 'ltr', flexDirection: 'column' });
    await expectPath(gallery, [
      ['ArrowDown', 6],
      ['ArrowRight', 10],
    ]);
  });

  it('keeps focus through a far scroll, and goes on from there', async () => {
    const gallery = await focused(3);
    const tile = gallery.getItemElement(3);
    await scroll(gallery, 300_000);
    await rest();
    expect(gallery.shadowRoot.activeElement).to.equal(tile);
    await expectPath(gallery, [['ArrowRight', 4]]);
  });

  it('keeps focus on its item through edits, and hands it on when that is removed', async () => {
    const gallery = await focused(5);
    for (const [next, name] of [
      [[...boxes(40, -40), ...items], 'Item 5'],
      [items.toReversed(), 'Item 5'],
      [items.toReversed().toSpliced(9994, 1), 'Item 4'],
    ]) {
      await update(gallery, { items: next });
      expect(gallery.shadowRoot.activeElement.ariaLabel).to.equal(name);
    }
  });

  it('counts an index to focus in the list that was assigned with it', async () => {
    const gallery = await focused(5);
    gallery.items = [...boxes(40, -40), ...items];
    await gallery.scrollToIndex(10, { focus: true });
    expect(focusedIndex(gallery)).to.equal(10);
  });

  it('reaches the end of a source, and keeps focus as the page arrives', async () => {
    const gallery = await focused(0, { source: library(1e7) });
    await press('End');
    await until(() => gallery.shadowRoot.activeElement?.ariaLabel === 'Item 9999999');
  });

  it('activates on Enter, and follows the link', async () => {
    const gallery = await focused(1, { items: items.map((item) => ({ ...item, href: `#item-${item.id}` })) });
    const activations = record(gallery, 'item-activate');
    await press('Enter');
    await until(() => location.hash === '#item-1');
    expect(activations.map(({ index, originalEvent }) => [index, originalEvent.key])).to.eql([[1, 'Enter']]);
  });

  it('leaves keys to a control inside a custom tile', async () => {
    const gallery = await focused(0, { selectable: true, zoomable: true, renderItem: () => html`<input />` });
    const input = gallery.querySelector('input');
    await focusField(input);
    for (const key of ['a', ' ', '-', 'ArrowLeft', 'Home', 'b']) await press(key);
    expect([input.value, document.activeElement, gallery.selectedItems, gallery.rowHeight]).to.eql([
      'ba -',
      input,
      [],
      200,
    ]);
  });

  it('returns from a lightbox to a focused tile whose box is known at once', async () => {
    const gallery = await focused(5);
    await gallery.scrollToIndex(900, { align: 'nearest', focus: true });
    const landing = gallery.getItemRect(900);
    await rest();
    expect(focusedIndex(gallery)).to.equal(900);
    for (const side of ['left', 'top', 'right', 'bottom']) {
      expect(rectOf(gallery, 900)[side]).to.be.closeTo(landing[side], 0.5);
    }
    expect(landing.bottom).to.be.closeTo(600, 1);
  });
});
