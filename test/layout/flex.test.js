import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { layoutFlex } from '../../src/layout/index.ts';
import { random, range } from '../support/data.js';
import { randomContainer } from '../support/flex-cases.js';

const SIDES = ['x', 'y', 'width', 'height'];

/** Describes the first box that is more than half a pixel from where the browser has it. */
function disagreement(boxes, seed) {
  const sample = randomContainer(random(seed));
  const result = layoutFlex(sample.items, sample.options);
  for (const [index, native] of boxes.entries()) {
    const own = result.rect(index);
    if (SIDES.every((side) => Math.abs(own[side] - native[side]) <= 0.5)) continue;
    return JSON.stringify({ seed, index, own, native, item: sample.items[index], ...sample.options });
  }
  return [];
}

describe('layoutFlex', () => {
  it('agrees with native flexbox on 3,000 random containers', async () => {
    const native = await executeServerCommand('native-flexbox', { count: 3000 });
    const disagreements = native.flatMap(disagreement);
    expect(native).to.have.length(3000);
    expect(disagreements.length, `\n${disagreements.slice(0, 6).join('\n')}\n`).to.equal(0);
  });

  it('starts a line at wrapBefore, and leaves out what is past max-lines', () => {
    const items = range(0, 4).map((n) => ({ width: 10, height: 10, flex: { wrapBefore: n % 2 === 1 } }));
    const result = layoutFlex(items, { width: 100, maxLines: 2 });
    expect(range(0, 4).map((index) => result.rect(index)?.y)).to.eql([0, 14, 14, undefined]);
  });

  it('gives rectangles by input index, and lines by position after order', () => {
    const result = layoutFlex(
      [
        { width: 60, height: 10, flex: { order: 1 } },
        { width: 60, height: 20 },
      ],
      { width: 100 },
    );
    expect([result.rect(0).y, result.line(0)]).to.eql([24, { start: 0, end: 1, offset: 0, size: 20 }]);
  });

  it('starts a picture at the target height, in its aspect ratio', () => {
    const result = layoutFlex([{ src: 'a.jpg', width: 3000, height: 2000 }], {
      width: 1000,
      targetRowHeight: 100,
    });
    expect(result.rect(0)).to.eql({ x: 0, y: 0, width: 150, height: 100 });
  });

  it('makes a column without a height as long as its items', () => {
    const result = layoutFlex([{ height: 30 }, { height: 50 }], { width: 100, flexDirection: 'column' });
    expect([result.height, result.rect(1)]).to.eql([84, { x: 0, y: 34, width: 100, height: 50 }]);
  });

  it('throws a RangeError that names the item and its unusable option', () => {
    expect(() => layoutFlex([{}, { flex: { grow: -1 } }], { width: 100 })).to.throw(
      RangeError,
      'item 1: grow',
    );
  });
});
