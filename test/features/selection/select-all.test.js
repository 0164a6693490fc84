import { expect } from '@open-wc/testing';
import { box, boxes, library } from '../../support/data.js';
import { press } from '../../support/input.js';
import { mountScroller, record, rest, until, update } from '../../support/page.js';
import { tileNamed } from '../../support/screen.js';

const selectedIds = (gallery) => gallery.selectedItems.map(({ id }) => id);

async function allSelected(properties) {
  const gallery = await mountScroller({ selectable: true, ...properties });
  await rest();
  gallery.focus();
  await press('Control', 'a');
  gallery.changes = record(gallery, 'selection-change');
  return gallery;
}

describe("the reader's select-all", () => {
  const hits = [box(7), box(9), box(5000)];

  for (const [name, change] of Object.entries({
    'another list': (gallery) => (gallery.items = boxes(3000)),
    'a page of a feed': (gallery) => (gallery.items = [...hits.slice(0, 2), ...boxes(50, 100)]),
    'items added in place': (gallery) => gallery.items.splice(2, 1, ...boxes(5, 100)),
  })) {
    it(`takes in nothing of ${name}, and says so`, async () => {
      const gallery = await allSelected({ items: [...hits] });
      change(gallery);
      expect([selectedIds(gallery), gallery.selection.all, gallery.changes.length]).to.eql([
        [7, 9],
        false,
        1,
      ]);
    });
  }

  it('stands through deletions, copies and an undo, also when the app hands it back', async () => {
    const gallery = await allSelected({ items: boxes(50) });
    await update(gallery, { items: boxes(40), selection: { all: true, keys: [] } });
    await update(gallery, { items: boxes(50) });
    expect([gallery.selection.all, gallery.changes]).to.eql([true, []]);
    await update(gallery, { items: boxes(51) });
    expect(selectedIds(gallery)).to.have.length(50);
  });

  it('of a source stands through a refresh, and shrinks to what was loaded when the source grows', async () => {
    const gallery = await allSelected({ source: library(100) });
    gallery.refresh();
    await rest();
    expect(gallery.selection.all).to.equal(true);
    gallery.source = library(103, { itemAt: (index) => box(index - 3) });
    await until(() => gallery.selectedItems.length === 100 && tileNamed(gallery, 'Item -1'));
    expect([Math.min(...selectedIds(gallery)), gallery.changes.length]).to.eql([0, 1]);
  });

  it('of a source takes in no item that a refresh puts in place of another', async () => {
    let replaced = -1;
    const gallery = await allSelected({
      source: library(100, { itemAt: (index) => box(index === replaced ? 777 : index) }),
    });
    replaced = 3;
    gallery.refresh();
    await until(() => tileNamed(gallery, 'Item 777'));
    expect(selectedIds(gallery)).to.have.length(99).and.not.include(777);
  });
});

it('an `all` that the app assigns takes in what comes later', async () => {
  const gallery = await mountScroller({ items: boxes(5), selection: { all: true, keys: [] } });
  await update(gallery, { items: boxes(9) });
  expect(selectedIds(gallery)).to.have.length(9);
});

describe('a new key', () => {
  for (const [name, listOf] of Object.entries({
    'list-key': (key) => ({ items: boxes(20), listKey: key }),
    'source.key': (key) => ({ source: library(20, { key }) }),
  })) {
    it(`as ${name} clears the selection and says so, unless one comes with it`, async () => {
      const gallery = await mountScroller({ ...listOf('a'), selection: { all: false, keys: [1] } });
      const changes = record(gallery, 'selection-change');
      await update(gallery, listOf('b'));
      expect(changes.map(({ selection }) => selection.keys.size)).to.eql([0]);
      await update(gallery, { ...listOf('c'), selection: { all: false, keys: [2] } });
      expect([[...gallery.selection.keys], changes.length]).to.eql([[2], 1]);
    });
  }
});
