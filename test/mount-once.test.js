import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { mountOnce } from '../src/index.ts';
import { boxes, photo, photos, range } from './support/data.js';
import { frame, mountScroller, scroll, silenceWarnings, update } from './support/page.js';
import { indexOf, partsOf, rectOf, tilesOf } from './support/screen.js';

/** A render callback whose components note what happens to them. `before` is called first in each step. */
function components(before = () => undefined) {
  const made = [];
  const render = mountOnce((container, item, context) => {
    before('mount', item);
    const component = { container, item, context, isInPage: container.isConnected, destroyed: 0 };
    made.push(component);
    container.textContent = `Card ${item.id}`;
    return {
      update(item, context) {
        before('update', item);
        Object.assign(component, { item, context });
      },
      destroy() {
        component.destroyed++;
        before('destroy', item);
      },
    };
  });
  const live = () => made.filter(({ destroyed }) => !destroyed);
  const liveIds = () => live().map(({ item }) => item.id);
  return { render, made, live, liveIds };
}

const failAt = (failingStep) => (step, item) => {
  if (step === failingStep && item.id === 2) throw new Error(`No ${step}`);
};

for (const callback of ['renderItem', 'renderOverlay']) {
  describe(`mountOnce as ${callback}`, () => {
    it('mounts once for each item, in the page, and updates through ten resizes', async () => {
      const { render, made, live } = components();
      const gallery = await mountScroller({ items: photos(12), [callback]: render });
      for (const step of range(1, 11)) {
        gallery.style.width = `${1000 - 3 * step}px`;
        await frame();
      }
      expect([made.length, live().length, made.every(({ isInPage }) => isInPage)]).to.eql([12, 12, true]);
      for (const { context } of made) {
        expect(context.width).to.be.closeTo(rectOf(gallery, context.index).width, 1);
      }
    });

    it('keeps a component through an edit, and tells it of its item, index and selection', async () => {
      const { render, made } = components();
      const gallery = await mountScroller({ items: photos(3), selectable: true, [callback]: render });
      const renamed = { ...photo(1), alt: 'Renamed' };
      const selection = { all: false, keys: [1] };
      await update(gallery, { items: [photo(9), photo(0), renamed], selection });
      const { item, context } = made[1];
      expect([item.alt, context.index, context.selected]).to.eql(['Renamed', 2, true]);
      expect(made.map(({ item, destroyed }) => `${item.id}:${destroyed}`)).to.eql([
        '0:0',
        '1:0',
        '2:1',
        '9:0',
      ]);
    });

    it('has a component for each tile after a scroll, and destroys each once by the time the gallery leaves', async () => {
      const { render, made, liveIds } = components();
      const gallery = await mountScroller({ items: photos(500), [callback]: render });
      for (const top of [300, 900, 9000]) {
        await scroll(gallery, top);
        expect(liveIds()).to.have.members(tilesOf(gallery).map(indexOf));
      }
      gallery.remove();
      expect([...new Set(made.map(({ destroyed }) => destroyed))]).to.eql([1]);
    });

    it('destroys its components when another callback, or none, takes its place', async () => {
      const [first, second] = [components(), components()];
      const gallery = await mountScroller({ items: photos(2), [callback]: first.render });
      await update(gallery, { [callback]: second.render });
      expect([first.liveIds(), second.liveIds(), gallery.textContent]).to.eql([[], [0, 1], 'Card 0Card 1']);
      await update(gallery, { [callback]: () => 'Plain' });
      expect([second.liveIds(), gallery.textContent]).to.eql([[], 'PlainPlain']);
      await update(gallery, { [callback]: first.render });
      await update(gallery, { [callback]: undefined });
      expect([first.made.length, first.liveIds(), gallery.textContent]).to.eql([4, [], '']);
    });

    for (const step of ['mount', 'update', 'destroy']) {
      it(`reports an error in ${step}, and the other components go on`, async () => {
        silenceWarnings();
        const { render, liveIds } = components(failAt(step));
        const gallery = await mountScroller({ items: photos(5), [callback]: render });
        await update(gallery, { targetRowHeight: 100 });
        expect(liveIds()).to.include.members([0, 1, 3, 4]);
        await update(gallery, { items: [photo(7)] });
        expect(gallery.errors.map(({ kind, error }) => [kind, error.message])).to.eql([
          ['render', `No ${step}`],
        ]);
        expect([liveIds(), gallery.textContent]).to.eql([[7], 'Card 7']);
      });
    }
  });
}

describe('mountOnce', () => {
  it('lets a picture that is all of the component fill its tile', async () => {
    const renderItem = mountOnce(
      (container, { src }) => void container.append(Object.assign(new Image(), { src })),
    );
    const gallery = await mountScroller({ items: photos(8), renderItem });
    expect(gallery.querySelector('img').getBoundingClientRect().toJSON()).to.eql(rectOf(gallery, 0).toJSON());
  });

  it('can be part of a template, for some items only', async () => {
    const { render, liveIds } = components();
    const renderItem = (item, context) => html`<p>${context.selected ? render(item, context) : ''}</p>`;
    const selection = { all: true, keys: [] };
    const gallery = await mountScroller({ items: boxes(3), selectable: true, selection, renderItem });
    await update(gallery, { selection: { all: true, keys: [1] } });
    expect([liveIds(), gallery.textContent]).to.eql([[0, 2], 'Card 0Card 2']);
  });

  it('says what it expects of a callback that gives a promise or a function, which would leak', async () => {
    silenceWarnings();
    const renderItem = mountOnce((_container, { id }) => (id ? Promise.resolve() : () => undefined));
    const gallery = await mountScroller({ items: boxes(2), renderItem });
    const messages = gallery.errors.map(({ error }) => error.message);
    expect(messages.join()).to.match(/gave a function; expected { update, destroy }.*gave a promise/);
    expect(partsOf(gallery, 'item-error').length).to.equal(2);
  });
});
