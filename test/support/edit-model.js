// Plays random changes of the list under a reader who scrolls and selects. It shares no rule with the gallery.
import { expect } from '@open-wc/testing';
import { random, range, shapeOf } from './data.js';
import { listChanges } from './list-changes.js';
import { axisOf } from './model.js';
import { frame, mount } from './page.js';
import { expectInOrder, indexOf, longestBlank, tilesOf, viewOf, visibleTiles } from './screen.js';

export async function playEdits(seed, { steps = 70, count = 3000, ...properties } = {}) {
  const next = random(seed);
  let lastId = 0;
  const make = (length) =>
    range(0, length).map(() => ({
      id: ++lastId,
      alt: `Item ${lastId}`,
      aspectRatio: shapeOf(lastId).width / shapeOf(lastId).height,
    }));
  const gallery = await mount(
    { items: make(count), selectable: true, ...properties },
    '<flex-gallery style="width: 900px; height: 600px; overflow: auto"></flex-gallery>',
  );
  const { edges, edge } = axisOf(properties);
  const near = () => Math.max(gallery.visibleRange.start + next.int(-10, 15), 0);
  const changes = listChanges(gallery, next, near, make);
  const indexOfId = (id) => gallery.items.findIndex((item) => item.id === id);
  const placeOf = (index) => gallery.getItemElement(index)?.getBoundingClientRect()[edge];
  /** Every id that the reader or the app has ever selected in this list. */
  let chosen = new Set();

  const sendKey = (init) =>
    visibleTiles(gallery)[0].dispatchEvent(
      new KeyboardEvent('keydown', { bubbles: true, composed: true, ...init }),
    );
  const readerActions = {
    jump: () => gallery.scrollToIndex(next.int(50, gallery.items.length - 100)),
    'select one'() {
      chosen.add(gallery.items[indexOf(visibleTiles(gallery)[0])].id);
      sendKey({ key: ' ' });
    },
    'select all'() {
      for (const { id } of gallery.items) chosen.add(id);
      sendKey({ key: 'a', ctrlKey: true });
    },
    'app selects'() {
      chosen = new Set(range(0, 3).map(() => next.pick(gallery.items).id));
      gallery.selection = { all: false, keys: chosen };
    },
  };

  function expectViewAfter({ displaced, isAnother }, before, context) {
    const { start, end } = gallery.visibleRange;
    if (isAnother) return expect(start, context).to.equal(0);
    if (!before.start || !start || end > gallery.items.length - 12) return undefined;
    const gone = new Set(displaced.map(({ id }) => id));
    const held = before.inView.find(({ id }) => !gone.has(id));
    if (held) {
      return expect(placeOf(indexOfId(held.id)), `item ${held.id}; ${context}`).to.be.closeTo(held.place, 1);
    }
    const stays = (id) => !gone.has(id);
    const neighbours = [
      before.ids.slice(0, before.start).findLast(stays),
      before.ids.slice(before.start).find(stays),
    ];
    return expect(
      neighbours.map(indexOfId).some((index) => index >= start && index < end),
      `a neighbour; ${context}`,
    ).to.equal(true);
  }

  for (let step = 0; step < steps; step++) {
    if (!gallery.visibleRange.start || next() < 0.5) {
      await readerActions[gallery.visibleRange.start ? next.pick(Object.keys(readerActions)) : 'jump']();
      await frame();
    }
    const ids = gallery.items.map(({ id }) => id);
    const inView = visibleTiles(gallery).map((tile) => ({
      id: ids[indexOf(tile)],
      place: placeOf(indexOf(tile)),
    }));
    const before = { ids, inView, start: gallery.visibleRange.start };
    const wasSelected = new Set(gallery.selectedItems.map(({ id }) => id));
    const name = gallery.items.length < 600 ? 'top up' : next.pick(Object.keys(changes));
    const change = changes[name]();
    gallery.items = change.items;
    await frame();

    const context = `seed ${seed}, step ${step}, after ${name}`;
    expectViewAfter(change, before, context);
    expect(longestBlank(gallery, viewOf(gallery), edges), `blank pixels; ${context}`).to.be.at.most(
      gallery.gap + 1.5,
    );
    expectInOrder(gallery);
    for (const tile of tilesOf(gallery)) {
      expect(tile.ariaLabel, context).to.equal(gallery.items[indexOf(tile)].alt);
    }

    const isCleared = change.isAnother && gallery.listKey !== undefined;
    if (isCleared) chosen = new Set();
    const selected = gallery.selectedItems.map(({ id }) => id);
    expect(
      selected.filter((id) => !chosen.has(id)),
      `never chosen; ${context}`,
    ).to.eql([]);
    const kept = isCleared ? [] : gallery.items.filter(({ id }) => wasSelected.has(id));
    expect(selected.length, `still selected; ${context}`).to.equal(kept.length);
  }
}
