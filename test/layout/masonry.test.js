import { expect } from '@open-wc/testing';
import { layoutMasonry } from '../../src/layout/index.ts';
import { boxes, random, range, ratiosOf } from '../support/data.js';
import { columnsOf, expectNoHoles, plainMasonry } from '../support/masonry.js';

const rectsOf = (result, count) => range(0, count).map((index) => result.rect(index));

function randomCase(seed, count) {
  const next = random(seed);
  const spread = next.pick([0, 0.5, 1.5]);
  const ratios = range(0, count(next)).map(() => Math.exp((next() - 0.5) * 2 * spread));
  return { ratios, options: { width: next.int(300, 2000), columns: next.int(1, 12), gap: next.int(0, 20) } };
}

describe('layoutMasonry', () => {
  it('gives a short list the boxes of the plain shortest-column way', () => {
    for (const seed of range(0, 200)) {
      const { ratios, options } = randomCase(seed, (next) => next.int(0, 200));
      const expected = plainMasonry((size) => ratios.map((ratio) => size / ratio), options);
      const rects = rectsOf(layoutMasonry(ratios, options), ratios.length);
      const misses = rects.flatMap((rect, n) =>
        Object.keys(rect).map((side) => Math.abs(rect[side] - expected[n][side])),
      );
      expect(Math.max(0, ...misses), `seed ${seed}`).to.be.below(1e-6);
    }
  });

  it('shows no seam in a long list: a level top, no hole, no overlap, no common edge and hardly any crop', () => {
    for (const seed of range(0, 24)) {
      const { ratios, options } = randomCase(seed, (next) => next.int(4000, 9000));
      const result = layoutMasonry(ratios, options);
      const rects = rectsOf(result, ratios.length);
      const columns = columnsOf(rects);
      expect(columns.map(([first]) => first.y)).to.eql(Array(options.columns).fill(0));
      expectNoHoles(rects, options.gap, 1e-4);
      const crops = rects.map(({ width, height }, n) => Math.abs((height * ratios[n]) / width - 1));
      expect(Math.max(...crops), `the worst crop, seed ${seed}`).to.be.below(0.02);
      const atSeam = rects.slice(2520, 2520 + options.columns).map(({ y }) => Math.round(y));
      expect(new Set(atSeam).size).to.be.above(options.columns > 1 ? 1 : 0);
      expect(result.height).to.be.closeTo(
        Math.max(...columns.map((column) => column.at(-1).y + column.at(-1).height)),
        1e-4,
      );
    }
  });

  it('finds every item between two offsets, in lines that hold their boxes', () => {
    const result = layoutMasonry(ratiosOf(boxes(6000)), { width: 1000 });
    const rects = rectsOf(result, 6000);
    for (const from of [0, 777, rects[2520].y, result.height - 300]) {
      const inside = range(0, 6000).filter(
        (n) => rects[n].y < from + 600 && rects[n].y + rects[n].height > from,
      );
      const { start, end } = result.range(from, from + 600);
      expect([start, end]).to.eql([inside[0], inside.at(-1) + 1]);
      const line = result.line(start);
      expect(line.offset + line.size).to.be.closeTo(rects[start].y + rects[start].height, 1e-6);
    }
  });

  it('counts columns as the grid does, and follows directions, captions and max-lines', () => {
    const ratios = Array(20).fill(2);
    expect(layoutMasonry(ratios, { width: 1016 }).rect(6)).to.eql({
      x: 204,
      y: 104,
      width: 200,
      height: 100,
    });
    expect(layoutMasonry(ratios, { width: 1016, rtl: true, captionHeight: 20 }).rect(0)).to.eql({
      x: 816,
      y: 0,
      width: 200,
      height: 120,
    });
    expect(layoutMasonry(ratios, { width: 10, height: 404, flexDirection: 'column' }).rect(3)).to.eql({
      x: 404,
      y: 204,
      width: 400,
      height: 200,
    });
    const limited = layoutMasonry(ratios, { width: 1016, maxLines: 2 });
    expect([limited.height, limited.rect(10)]).to.eql([204, null]);
    expect(() => layoutMasonry('nonsense', { width: 100 })).to.throw(RangeError, 'aspectRatios');
  });
});
