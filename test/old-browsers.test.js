import { expect } from '@open-wc/testing';
import '../src/scrubber/index.ts';
import { boxes } from './support/data.js';
import { expectPicturesFill, image, mountChildren } from './support/markup.js';
import { afterTest, mount, rest, silenceWarnings, spyOn, update } from './support/page.js';
import { expectCovered, rectOf } from './support/screen.js';

function remove(owner, ...names) {
  for (const name of names) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    delete owner[name];
    if (descriptor) afterTest(() => Object.defineProperty(owner, name, descriptor));
  }
}

describe('without what is newer than the floor', () => {
  beforeEach(() => {
    remove(ElementInternals.prototype, 'states', 'role');
    remove(Array.prototype, 'toReversed', 'toSorted', 'toSpliced', 'with');
    remove(Element.prototype, 'checkVisibility');
    remove(HTMLImageElement.prototype, 'fetchPriority');
    remove(Object, 'groupBy');
    remove(Promise, 'withResolvers');
    remove(AbortSignal, 'any');
    remove(window, 'requestIdleCallback', 'CustomStateSet');
  });

  it('children fill their tiles', async () => {
    expectPicturesFill(await mountChildren(`${image()}<div>${image()}</div><p>${image().repeat(2)}</p>`), 4);
  });

  it('a list jumps, zooms and takes edits, beside its scrubber', async () => {
    const items = boxes(3000);
    const gallery = await mount(
      { items, zoomable: true, selectable: true },
      '<flex-gallery id="g" style="height: 600px; overflow: auto"></flex-gallery><flex-gallery-scrubber for="g"></flex-gallery-scrubber>',
    );
    await gallery.scrollToIndex(2000);
    await gallery.zoomOut();
    await update(gallery, { items: items.filter(({ id }) => id < 1990 || id > 2003) });
    expectCovered(gallery);
    expect(getComputedStyle(gallery).touchAction).to.equal('pan-x pan-y');
  });

  it('a filmstrip scrolls itself', async () => {
    const gallery = await mount({ items: boxes(500), flexWrap: 'nowrap' });
    await gallery.scrollToIndex(200);
    expect([gallery.scrollLeft > 0, Math.abs(rectOf(gallery, 200).left) < 1]).to.eql([true, true]);
  });
});

describe("the page's own pictures stay visible", () => {
  async function expectPlain() {
    const gallery = await mountChildren(`${image()}<a href="#a">${image()}</a>`);
    await rest();
    expect([...gallery.querySelectorAll('img')].map(({ offsetWidth }) => offsetWidth)).to.eql([300, 300]);
    expect(gallery.getItemElement(0)).to.equal(null);
    return gallery;
  }

  for (const [name, owner] of Object.entries({
    assign: HTMLSlotElement.prototype,
    adoptedStyleSheets: Document.prototype,
    ResizeObserver: window,
  })) {
    it(`in a browser without ${name}`, () => {
      remove(owner, name);
      return expectPlain();
    });
  }

  for (const [owner, name] of [
    [CSSStyleSheet.prototype, 'replaceSync'],
    [IntersectionObserver.prototype, 'observe'],
  ]) {
    it(`when ${name} throws as the gallery starts, and the error is told`, async () => {
      silenceWarnings();
      const error = new Error('refused');
      spyOn(owner, name, () => {
        throw error;
      });
      expect((await expectPlain()).errors.map((detail) => detail.error)).to.eql([error]);
    });
  }
});
