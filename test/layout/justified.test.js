import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { layoutJustified } from '../../src/layout/index.ts';
import { boxes, range, ratiosOf, unevenness } from '../support/data.js';
import { optimalSizes } from '../support/optimum.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 200 });
const linesOf = (result) => range(0, result.lineCount).map((n) => result.line(n));

const ratios = fc.array(fc.double({ min: 0.2, max: 6, noNaN: true }), { maxLength: 150, size: 'max' });
const options = fc.record({
  width: fc.double({ min: 100, max: 3000, noNaN: true }),
  targetRowHeight: fc.integer({ min: 40, max: 500 }),
  gap: fc.integer({ min: 0, max: 20 }),
  captionHeight: fc.constantFrom(0, 24),
  lastRow: fc.constantFrom('auto', 'natural', 'justify'),
});

describe('layoutJustified', () => {
  it('places each item once and in order, without overlap or distortion', () =>
    check(ratios, options, (list, given) => {
      const result = layoutJustified(list, given);
      expect(linesOf(result).flatMap(({ start, end }) => range(start, end))).to.eql([...list.keys()]);
      list.forEach((ratio, index) => {
        const [rect, next] = [result.rect(index), result.rect(index + 1)];
        expect(rect.width / (rect.height - given.captionHeight)).to.be.closeTo(ratio, 1e-6);
        expect(rect.x + rect.width).to.be.at.most(given.width + 1e-6);
        if (next) {
          expect(
            next.y === rect.y ? next.x - rect.x - rect.width : next.y - rect.y - rect.height,
          ).to.be.closeTo(given.gap, 1e-6);
        } else expect(rect.y + rect.height).to.be.closeTo(result.height, 1e-6);
      });
    }));

  it('makes full rows flush with both edges', () =>
    check(ratios, options, (list, given) => {
      const result = layoutJustified(list, given);
      for (const { start, end, size } of linesOf(result).slice(0, -1)) {
        if (size - given.captionHeight > 2 * given.targetRowHeight - 1e-6) continue;
        expect(result.rect(start).x).to.equal(0);
        expect(result.rect(end - 1).x + result.rect(end - 1).width).to.be.closeTo(given.width, 1e-6);
      }
    }));

  it('gives ranges that agree with the rectangles', () =>
    check(ratios, options, fc.nat(5000), fc.integer({ min: 1, max: 900 }), (list, given, from, length) => {
      const result = layoutJustified(list, given);
      const { start, end } = result.range(from, from + length);
      const isInside = ({ y, height }) => y + height > from && y < from + length;
      expect(range(start, end)).to.eql([...list.keys()].filter((index) => isInside(result.rect(index))));
    }));

  it('gives finite results for any ratio', () =>
    check(
      fc.array(fc.oneof(fc.double(), fc.constantFrom(null, undefined, '3:2', 'x'))),
      options,
      (list, given) => {
        const result = layoutJustified(list, given);
        const numbers = [result.height, ...list.flatMap((_, index) => Object.values(result.rect(index)))];
        expect(numbers.filter((value) => !(value >= 0 && value < Infinity))).to.eql([]);
      },
    ));

  for (const [width, targetRowHeight] of [
    [390, 120],
    [1200, 200],
    [1920, 200],
  ]) {
    it(`is within 1.03 times the unevenness of the optimum at ${width}/${targetRowHeight}`, () => {
      const list = ratiosOf(boxes(50_000));
      const sizes = linesOf(layoutJustified(list, { width, targetRowHeight })).map(({ size }) => size);
      const optimum = unevenness(optimalSizes(list, width, targetRowHeight), targetRowHeight);
      expect(unevenness(sizes, targetRowHeight)).to.be.at.most(1.03 * optimum);
    });
  }

  it('mirrors, reverses and turns', () => {
    const rectOf = (given) => layoutJustified([1, 1], { width: 500, height: 500, ...given }).rect(0);
    expect(rectOf({ rtl: true, minRowFill: 1 })).to.eql({ x: 300, y: 0, width: 200, height: 200 });
    expect(rectOf({ flexWrap: 'wrap-reverse', minRowFill: 1 })).to.eql({
      x: 0,
      y: 300,
      width: 200,
      height: 200,
    });
    expect(rectOf({ flexDirection: 'column-reverse' })).to.eql({ x: 0, y: 252, width: 248, height: 248 });
  });

  it('throws a RangeError that names an unusable option', () => {
    for (const [name, value] of [
      ['width', 0],
      ['gap', '2em'],
      ['lastRow', 'stretch'],
      ['targetRowHeight', NaN],
    ]) {
      expect(() => layoutJustified([1], { width: 100, [name]: value })).to.throw(RangeError, name);
    }
  });
});
