import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { boxes, deferred, imageUrl, library, photo, photos, shapeOf } from '../../support/data.js';
import { click, press } from '../../support/input.js';
import {
  afterTest,
  mount,
  mountScroller,
  record,
  silenceWarnings,
  until,
  untilLoaded,
  update,
} from '../../support/page.js';
import { centreOf, focusedIndex, partsOf, rectOf, tilesOf } from '../../support/screen.js';

const renderOverlay = (_item, { index }) => html`
  <span id="badge-${index}" style="position: absolute; right: 0; bottom: 0">0:42</span>
  <button id="like-${index}" style="position: absolute; right: 0; top: 0">Like</button>
  <a id="author-${index}" href="#author" style="position: absolute; left: 0; bottom: 0">Author</a>
`;

const byId = (id) => document.getElementById(id);
const keepAddress = () =>
  afterTest(() => history.replaceState(null, '', location.pathname + location.search));

function expectInCorner(gallery, index, captionHeight = 0) {
  const { right, bottom } = byId(`badge-${index}`).getBoundingClientRect();
  expect(right).to.be.closeTo(rectOf(gallery, index).right, 1);
  expect(bottom).to.be.closeTo(rectOf(gallery, index).bottom - captionHeight, 1);
  expect(document.elementFromPoint(...centreOf(byId(`badge-${index}`))).id).to.equal(`badge-${index}`);
}

it('an overlay lies over the default picture, in the light DOM, and above the room for a caption', async () => {
  const gallery = await mountScroller({ items: photos(100), renderOverlay });
  await untilLoaded(gallery);
  expect(partsOf(gallery, 'overlay')).to.have.length(tilesOf(gallery).length);
  expectInCorner(gallery, 1);
  expect(gallery.shadowRoot.elementFromPoint(...centreOf(gallery.getItemElement(1))).part.value).to.equal(
    'image',
  );
  await update(gallery, { captionHeight: 30 });
  expectInCorner(gallery, 1, 30);
});

it('a video covers the picture, and an image keeps its own size', async () => {
  const icon = imageUrl({ width: 20, height: 20 });
  const gallery = await mountScroller({
    items: photos(2),
    renderOverlay: ({ id }) =>
      id ? html`<video></video>` : html`<img alt="" width="20" height="20" src=${icon} />`,
  });
  expect(gallery.querySelector('img').offsetWidth).to.equal(20);
  expect(gallery.querySelector('video').offsetHeight).to.be.closeTo(rectOf(gallery, 1).height, 1);
});

it("a click on a badge is a click on the tile, and one on a button or a link is the app's", async () => {
  keepAddress();
  const gallery = await mountScroller({ items: [{ ...photo(0), href: '#photo' }], renderOverlay });
  const activations = record(gallery, 'item-activate');
  const clicks = record(gallery, 'click');
  await click(centreOf(byId('like-0')));
  expect([activations.length, location.hash]).to.eql([0, '']);
  await click(centreOf(byId('author-0')));
  expect([activations.length, location.hash]).to.eql([0, '#author']);
  gallery.addEventListener('item-activate', (event) => event.preventDefault(), { once: true });
  await click(centreOf(byId('badge-0')));
  expect([activations.length, location.hash]).to.eql([1, '#author']);
  await click(centreOf(byId('badge-0')));
  await until(() => location.hash === '#photo');
  expect([activations.length, clicks.length]).to.eql([2, 4]);
});

it("Tab reaches the controls of the focused tile alone, and their keys are the app's", async () => {
  const markup = '<flex-gallery style="height: 600px; overflow: auto"></flex-gallery><input id="after">';
  const gallery = await mount(
    {
      items: photos(300),
      renderOverlay: (_item, { index }) => html`<button id="like-${index}">Like</button>`,
    },
    markup,
  );
  const activations = record(gallery, 'item-activate');
  gallery.focus();
  await press('ArrowRight');
  await press('Tab');
  const presses = record(byId('like-1'), 'click');
  await press('Enter');
  expect([document.activeElement.id, presses.length, activations.length]).to.eql(['like-1', 1, 0]);
  await press('Tab');
  expect(document.activeElement.id).to.equal('after');
  await press('Shift', 'Tab');
  expect(document.activeElement.id).to.equal('like-1');
  await gallery.scrollToIndex(200);
  expect(document.activeElement.id).to.equal('like-1');
  await press('Shift', 'Tab');
  expect(focusedIndex(gallery)).to.equal(1);
});

it('an overlay stays, with its focus, when the picture under it fails', async () => {
  silenceWarnings();
  const answer = deferred();
  const gallery = await mountScroller({ items: boxes(1), renderOverlay, resolveSrc: () => answer.promise });
  byId('like-0').focus();
  answer.reject(new Error('Gone'));
  await until(() => partsOf(gallery, 'item-error').length);
  await gallery.layoutComplete;
  expectInCorner(gallery, 0);
  expect(document.activeElement.id).to.equal('like-0');
});

it('the callback follows the size and the selection, and its signal aborts with the tile or the callback', async () => {
  const contexts = new Map();
  const gallery = await mountScroller({
    items: boxes(300),
    renderOverlay: ({ id }, context) => void contexts.set(id, context),
  });
  await update(gallery, { selectable: true, selection: { all: false, keys: [0] } });
  gallery.style.width = '700px';
  await until(
    () => Math.abs(contexts.get(0).width - rectOf(gallery, 0).width) < 1 && gallery.getLines()[0].end < 4,
  );
  expect([contexts.get(0).selected, contexts.get(1).selected]).to.eql([true, false]);
  await gallery.scrollToIndex(200);
  expect([contexts.get(0).signal.aborted, contexts.get(200).signal.aborted]).to.eql([true, false]);
  expect(gallery.children).to.have.length(tilesOf(gallery).length);
  await update(gallery, { renderOverlay: undefined });
  expect(contexts.get(200).signal.aborted).to.equal(true);
  expect([gallery.children.length, partsOf(gallery, 'overlay').length]).to.eql([0, 0]);
});

it('a callback that throws is reported once, and costs only its own overlay', async () => {
  silenceWarnings();
  const gallery = await mountScroller({ items: photos(3), renderOverlay });
  const failing = (item, context) => (item.id === 1 ? item.missing.name : renderOverlay(item, context));
  await update(gallery, { renderOverlay: failing });
  await update(gallery, { targetRowHeight: 150 });
  expect(gallery.errors.map(({ kind, index }) => [kind, index])).to.eql([['render', 1]]);
  expect([byId('badge-1').offsetWidth, partsOf(gallery, 'item-error').length]).to.eql([0, 0]);
  expectInCorner(gallery, 2);
});

it('an item of a source gets its overlay when its page arrives', async () => {
  const page = deferred();
  const gallery = await mountScroller({ renderOverlay });
  gallery.source = library(50, { answer: (items) => page.promise.then(() => items) });
  await until(() => tilesOf(gallery).length);
  expect(partsOf(gallery, 'overlay')).to.eql([]);
  page.resolve();
  await until(() => byId('badge-0'));
  expectInCorner(gallery, 0);
});

it('children, pictures in a group and the tiles of renderItem have overlays too', async () => {
  keepAddress();
  const image = `<img alt="" width="300" height="200" src="${imageUrl(shapeOf(0))}">`;
  const markup = `<flex-gallery><a href="#child">${image}</a><p>${image}${image}</p></flex-gallery>`;
  const gallery = await mount({ renderOverlay }, markup);
  expect(tilesOf(gallery)).to.have.length(3);
  for (const index of [0, 2]) expectInCorner(gallery, index);
  await click(centreOf(byId('badge-0')));
  await until(() => location.hash === '#child');
  await update(gallery, { items: photos(3), renderItem: ({ src }) => html`<img alt="" src=${src} />` });
  expectInCorner(gallery, 1);
});

it('an overlay of false is none', async () => {
  const gallery = await mountScroller({
    items: photos(3),
    renderOverlay: ({ id }) => id === 1 && html`<b>0:42</b>`,
  });
  expect([gallery.textContent, gallery.errors]).to.eql(['0:42', []]);
});

it('focus stays on a button that a new Node replaces, and goes to the tile when there is none', async () => {
  let names = ['Like', 'Share'];
  const buttonsOf = (_item, { index }) => {
    const bar = document.createElement('div');
    bar.innerHTML = names.map((name) => `<button id="${name}-${index}">${name}</button>`).join('');
    return bar;
  };
  const gallery = await mount({ items: boxes(6), renderOverlay: buttonsOf });
  const first = byId('Share-2');
  await click(centreOf(first));
  first.focus();
  await update(gallery, { targetRowHeight: 150 });
  expect([first.isConnected, document.activeElement.id]).to.eql([false, 'Share-2']);
  names = [];
  await update(gallery, { targetRowHeight: 180 });
  expect(focusedIndex(gallery)).to.equal(2);
});
