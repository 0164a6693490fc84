import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { boxes, photos } from '../support/data.js';
import { click, doubleClick, itWith, press, touch } from '../support/input.js';
import { clearHashAfterTest, image, mountChildren } from '../support/markup.js';
import { mount, mountScroller, record, rest, silenceWarnings, until, update } from '../support/page.js';
import { centreOf, focusedIndex, tilesOf } from '../support/screen.js';
import { mountZoomable, settled } from '../support/zoom.js';

const linkTile = ({ id, src }) => html`<a href="#to-${id}"><img src=${src} alt="" /></a>`;
const listOf = (gallery) => tilesOf(gallery)[0].parentElement;

/** Collects the clicks that reach the page, and keeps them from following their links. */
function recordClicks(gallery) {
  const clicks = [];
  gallery.addEventListener('click', (event) => {
    clicks.push({ ctrlKey: event.ctrlKey, wasPrevented: event.defaultPrevented });
    event.preventDefault();
  });
  return clicks;
}

describe('a tap that waits for a second one', () => {
  const mountTappable = () =>
    mount({ items: photos(9), renderItem: linkTile, zoomable: true, doubleTapZoom: true });

  it('then follows the link in a custom tile', async () => {
    clearHashAfterTest();
    const gallery = await mountTappable();
    await click(centreOf(gallery.getItemElement(2)));
    await until(() => location.hash === '#to-2');
  });

  it("reaches the app's listeners once, and not at all if the second comes", async () => {
    const gallery = await mountTappable();
    const [clicks, activations] = [recordClicks(gallery), record(gallery, 'item-activate')];
    await click(centreOf(gallery.getItemElement(2)));
    await until(() => clicks.length);
    await doubleClick(centreOf(gallery.getItemElement(1)));
    await until(() => gallery.rowHeight === 300);
    expect([clicks, activations.length]).to.eql([[{ ctrlKey: false, wasPrevented: false }], 1]);
  });
});

describe('Enter with Ctrl', () => {
  for (const [name, properties] of Object.entries({
    'a default tile': { items: photos(3).map((item) => ({ ...item, href: '#a' })), selectable: true },
    'a custom tile': { items: photos(3), renderItem: linkTile },
  })) {
    it(`clicks the link of ${name} with Ctrl`, async () => {
      const gallery = await mount(properties);
      const clicks = recordClicks(gallery);
      gallery.focus();
      await press('Control', 'Enter');
      expect([clicks, gallery.selectedItems]).to.eql([[{ ctrlKey: true, wasPrevented: false }], []]);
    });
  }
});

describe('the keys', () => {
  for (const key of ['PageDown', 'PageUp']) {
    it(`${key} goes on from the view, once the reader has scrolled away from the focus`, async () => {
      const gallery = await mountScroller({ items: boxes(2000) });
      await click(centreOf(gallery.getItemElement(1)));
      gallery.scrollTop = 15_000;
      await rest();
      const before = gallery.scrollTop;
      await press(key);
      expect((gallery.scrollTop - before) * (key === 'PageUp' ? -1 : 1)).to.be.within(150, 700);
    });
  }

  it('Ctrl+A goes by the place of the key, on a layout without Latin letters alone', async () => {
    const gallery = await mount({ items: boxes(3), selectable: true });
    const countAfter = (key) => {
      const init = { key, code: 'KeyA', ctrlKey: true, bubbles: true, composed: true };
      gallery.getItemElement(0).dispatchEvent(new KeyboardEvent('keydown', init));
      return gallery.selectedItems.length;
    };
    expect([countAfter('q'), countAfter('ф')]).to.eql([0, 3]);
  });
});

it("a slow notch of a Mac's wheel, with Ctrl, goes one snap point", async () => {
  const gallery = await mountZoomable({ items: boxes(500) });
  const init = { ctrlKey: true, deltaY: 4.000244, clientX: 400, clientY: 300, cancelable: true };
  gallery.dispatchEvent(new WheelEvent('wheel', init));
  await settled(gallery);
  expect(gallery.rowHeight).to.equal(160);
});

itWith(
  'touchScroll',
  'a finger on a selectable picture starts no native drag, though a mouse does',
  async () => {
    const gallery = await mountChildren(image(), { attributes: 'selectable' });
    const startsDrag = () =>
      gallery.firstChild.dispatchEvent(new DragEvent('dragstart', { bubbles: true, cancelable: true }));
    const byMouse = startsDrag();
    await touch('touchStart', centreOf(gallery.firstChild));
    expect([byMouse, startsDrag()]).to.eql([true, false]);
  },
);

describe('focus', () => {
  it('goes from focus() to the first tile in view, which does not move', async () => {
    const gallery = await mountScroller({ items: boxes(2000) });
    await gallery.scrollToIndex(900);
    const { scrollTop } = gallery;
    gallery.focus();
    await rest();
    expect([focusedIndex(gallery), gallery.scrollTop]).to.eql([gallery.visibleRange.start, scrollTop]);
  });

  it('can be given to the list, which hands it to a tile', async () => {
    const gallery = await mount({ items: boxes(5) });
    listOf(gallery).focus();
    expect([listOf(gallery).getAttribute('tabindex'), focusedIndex(gallery)]).to.eql(['-1', 0]);
  });

  for (const count of [0, 5]) {
    it(`stays in the gallery after Enter on Retry, with ${count} items`, async () => {
      silenceWarnings();
      const gallery = await mount({ items: boxes(count), loadMore: () => Promise.reject(new Error('down')) });
      await rest();
      gallery.loadMore = () => rest().then(() => !(gallery.items = boxes(8)));
      gallery.shadowRoot.querySelector('button').focus();
      await press('Enter');
      await until(() => gallery.items.length === 8 && focusedIndex(gallery) >= 0);
    });
  }
});

describe('a screen reader is told', () => {
  it("the tree grid's name and its rows, of which headers are some", async () => {
    const gallery = await mount(
      { items: boxes(900), selectable: true },
      '<h2 id="title">Holiday</h2><flex-gallery aria-label="Photos"></flex-gallery>',
    );
    const told = () => ['aria-label', 'aria-rowcount'].map((name) => listOf(gallery).getAttribute(name));
    expect(told()).to.eql(['Photos', '900']);
    gallery.setAttribute('aria-labelledby', 'title');
    await update(gallery, { sections: [2, 898].map((count) => ({ title: 'Day', count })) });
    const rows = [...listOf(gallery).children].map((row) => Number(row.getAttribute('aria-rowindex')));
    expect([told(), rows.slice(0, 6)]).to.eql([
      ['Holiday', '902'],
      [1, 2, 3, 4, 5, 6],
    ]);
  });

  it("a figure's caption as its name", async () => {
    const gallery = await mountChildren(
      `<figure>${image().replace('A picture', '')}<figcaption> Sylt </figcaption></figure>`,
    );
    expect(tilesOf(gallery)[0].ariaLabel).to.equal('Sylt');
  });
});
