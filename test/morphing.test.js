// What Turbo and htmx do to a gallery within a page. Their visits and Back are in package/history.check.mjs.
import { morphElements, session } from '@hotwired/turbo';
import { expect } from '@open-wc/testing';
import htmx from 'htmx.org';
import { html } from 'lit';
import { mountOnce } from '../src/index.ts';
import '../src/scrubber/index.ts';
import { photo, photos, range } from './support/data.js';
import { frame, mount, place, scroll } from './support/page.js';
import { partsOf, rectOf, tilesOf, watchAnchor } from './support/screen.js';

session.stop();

const galleryWith = (children = '') =>
  `<flex-gallery id="photos" style="width: 1000px; height: 600px; overflow: auto">${children}</flex-gallery>`;

const parse = (markup) => document.createRange().createContextualFragment(markup).firstChild;
const swap = (style) => (target, text) => htmx.swap({ target, sourceElement: target, text, swap: style });

/** Each makes a gallery hold these children, as the server has sent them. */
const WAYS = {
  'a Turbo morph': (gallery, children) => morphElements(gallery, parse(galleryWith(children))),
  'an htmx morph': (gallery, children) => swap('outerMorph')(gallery, galleryWith(children)),
  'an htmx swap of its children': (gallery, children) => swap('innerHTML swapEmpty:true')(gallery, children),
};

/** The text of what is drawn through the slots of these elements. */
const textsIn = (elements) =>
  elements.map((element) => {
    const [container] = element.querySelector('slot').assignedElements();
    return container?.querySelector('b').getClientRects().length ? container.textContent : 'blank';
  });

const containersOf = (gallery) => [...gallery.querySelectorAll(':scope > [slot=flex-gallery-content]')];

for (const [way, change] of Object.entries(WAYS)) {
  describe(`after ${way}`, () => {
    for (const callback of ['renderItem', 'renderOverlay']) {
      it(`what ${callback} and renderSection drew is shown, in the same place, and follows a scroll`, async () => {
        const properties = {
          items: photos(300),
          sections: [{ title: 'Monday', count: 300 }],
          [callback]: ({ id }) => html`<b>${id}</b>`,
          renderSection: ({ title }) => html`<b>${title}</b>`,
        };
        const gallery = await mount(properties, galleryWith());
        const expectDrawn = () => {
          const tiles = tilesOf(gallery);
          expect(textsIn(tiles)).to.eql(tiles.map((tile) => tile.dataset.index));
          expect(textsIn(partsOf(gallery, 'section-header'))).to.eql(['Monday']);
          expect(containersOf(gallery).length).to.equal(tiles.length + 1);
        };
        await scroll(gallery, 2000);
        const holds = watchAnchor(gallery);
        // A morph looks for a <div> to turn into this one.
        await change(gallery, '<div slot="empty">No photos</div>');
        await frame();
        expectDrawn();
        holds();
        expect(gallery.querySelector('[slot=empty]').textContent).to.equal('No photos');
        await scroll(gallery, 2600);
        expectDrawn();
      });
    }

    it('components are neither lost nor mounted again', async () => {
      let mounts = 0;
      const renderItem = mountOnce((container) => void (container.innerHTML = `<b>${mounts++}</b>`));
      const gallery = await mount({ items: photos(3), renderItem }, galleryWith());
      await change(gallery, '<p slot="empty">No photos</p>');
      await frame();
      expect(textsIn(tilesOf(gallery))).to.eql(['0', '1', '2']);
    });

    it('the new children are the items, under their drawn header', async () => {
      const card = ({ id, src, width, height }) =>
        `<div data-id="${id}"><img src="${src}" width="${width}" height="${height}" alt=""></div>`;
      const cards = (ids) => ids.map(photo).map(card).join('');
      const renderSection = ({ title }) => html`<b>${title}</b>`;
      const sections = [{ title: 'Monday', count: 4 }];
      const gallery = await mount({ sections, renderSection }, galleryWith(cards(range(0, 4))));
      const ids = [7, 0, 1, 3, 8, 9];
      gallery.sections = [{ title: 'Monday', count: ids.length }];
      await change(gallery, cards(ids));
      await gallery.layoutComplete;
      const boxOf = (id) => gallery.querySelector(`[data-id="${id}"] img`).getBoundingClientRect().toJSON();
      expect(ids.map(boxOf)).to.eql(ids.map((_, index) => rectOf(gallery, index).toJSON()));
      expect(textsIn(partsOf(gallery, 'section-header'))).to.eql(['Monday']);
    });
  });
}

describe('a Turbo morph', () => {
  it('leaves focus in the control of a tile', async () => {
    const gallery = await mount({ items: photos(3), renderItem: () => html`<input />` }, galleryWith());
    const input = gallery.querySelector('input');
    input.focus();
    WAYS['a Turbo morph'](gallery, '');
    await frame();
    expect(document.activeElement === input).to.equal(true);
  });

  it('leaves the scrubber a slider that can take focus', async () => {
    await mount({ items: photos(300) }, galleryWith());
    const markup = '<flex-gallery-scrubber for="photos"></flex-gallery-scrubber>';
    const scrubber = place(markup).firstChild;
    await frame();
    await frame();
    morphElements(scrubber, parse(markup));
    await frame();
    expect([scrubber.getAttribute('role'), scrubber.tabIndex]).to.eql(['slider', 0]);
  });
});

describe('a copy of a gallery', () => {
  it('drops the containers that were copied with it, also those that come later', async () => {
    const gallery = await mount({ items: photos(3), renderItem: ({ id }) => id }, galleryWith());
    const copy = await mount({ items: photos(2), renderItem: () => 'new' }, gallery.outerHTML);
    expect(copy.textContent).to.equal('newnew');
    copy.insertAdjacentHTML('beforeend', gallery.innerHTML);
    await frame();
    expect([copy.textContent, gallery.textContent]).to.eql(['newnew', '012']);
  });
});
