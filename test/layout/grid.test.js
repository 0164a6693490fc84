import { expect } from '@open-wc/testing';
import { layoutGrid } from '../../src/layout/index.ts';

const columnsOf = (options) => layoutGrid(100, { width: 1000, ...options }).line(0).end;

describe('layoutGrid', () => {
  it('takes its columns from columns, else max-item-size, else the target', () => {
    expect(
      [{ columns: 3, maxItemSize: 90 }, { maxItemSize: 90 }, {}, { itemAspectRatio: '2:1' }].map(columnsOf),
    ).to.eql([3, 11, 5, 3]);
  });

  it('answers for any index of a trillion', () => {
    const result = layoutGrid(1e12, { width: 412, columns: 4, itemAspectRatio: 2, captionHeight: 10 });
    expect(result.lineCount).to.equal(2.5e11);
    expect(result.rect(1e12 - 1)).to.eql({ x: 312, y: (2.5e11 - 1) * 64, width: 100, height: 60 });
    expect(result.range(64, 129)).to.eql({ start: 4, end: 12 });
  });

  it('places a short last line, and leaves out what is past max-lines', () => {
    const options = { width: 412, columns: 4, justifyContent: 'flex-end' };
    expect(layoutGrid(5, options).rect(4).x).to.equal(312);
    expect(layoutGrid(5, { ...options, maxLines: 1 }).rect(4)).to.equal(null);
  });

  it('throws a RangeError for an unusable count', () => {
    expect(() => layoutGrid(-1, { width: 100 })).to.throw(RangeError, 'count');
  });
});
