import { expect } from '@open-wc/testing';
import { playEdits } from './support/edit-model.js';
import { playModel } from './support/model.js';
import { rest } from './support/page.js';

describe('through random changes, the view stays covered, in order and still', () => {
  for (const seed of [1, 2, 3]) {
    it(`in a gallery that scrolls itself, seed ${seed}`, () => playModel(seed, { steps: 120 }));
  }
  for (const seed of [4, 5]) {
    it(`in the page, seed ${seed}`, () => playModel(seed, { steps: 120, inPage: true }));
  }
  for (const layout of ['justified', 'grid', 'flex']) {
    it(`with sections, ${layout}`, () => playModel(8, { steps: 100, sectioned: true, layout }));
  }
  it('in a short list', () => playModel(6, { steps: 120, count: 150 }));
  it('past the scroll cap', () => playModel(7, { steps: 120, count: 100_000 }));

  const DIRECTIONS = [
    { dir: 'rtl' },
    { flexDirection: 'row-reverse', flexWrap: 'wrap-reverse' },
    { flexDirection: 'column' },
    { flexDirection: 'column-reverse', dir: 'rtl' },
    { flexDirection: 'column', flexWrap: 'wrap-reverse' },
    { flexWrap: 'nowrap' },
    { flexDirection: 'row-reverse', flexWrap: 'nowrap' },
    { flexDirection: 'column', flexWrap: 'nowrap' },
  ];
  let seed = 100;
  for (const layout of ['justified', 'grid', 'flex']) {
    for (const direction of DIRECTIONS) {
      const own = seed++;
      // Every other one is long enough to pass the scroll cap.
      const count = own % 2 ? 60_000 : 3000;
      it(`with ${layout}, ${Object.values(direction).join(', ')}`, () =>
        playModel(own, { layout, count, ...direction }));
    }
  }

  it('and the model notices when anchoring is switched off', async () => {
    // Without its scroll corrections, the gallery cannot hold the anchor.
    const prepare = (gallery) => (gallery.scrollBy = () => undefined);
    // It needs them only at rest: while the reader scrolls, it moves the tiles instead.
    const failure = await playModel(1, { steps: 120, prepare, beforeStep: rest }).catch((error) => error);
    expect(failure?.message).to.contain('the anchor');
  });
});

describe("through an app's changes of its list, the reader's place and selection hold", () => {
  const CASES = [
    {},
    { listKey: 0 },
    { count: 40_000, steps: 40 },
    { layout: 'grid' },
    { layout: 'flex', listKey: 0 },
    { flexWrap: 'nowrap' },
  ];
  for (const [seed, properties] of CASES.entries()) {
    it(`with ${JSON.stringify(properties)}`, () => playEdits(200 + seed, properties));
  }
});
