import { expect } from '@open-wc/testing';
import { chooseSnap, resist } from '../../../src/features/zoom/snap.ts';
import { springAt } from '../../../src/viewport/spring.ts';

const STOPS = { heights: [80, 120, 160, 200], isFree: false };

describe('the choice of a snap point', () => {
  it('is the nearest at rest', () => {
    expect([60, 97, 99, 170, 500].map((height) => chooseSnap(STOPS, height, 0))).to.eql([
      80, 80, 120, 160, 200,
    ]);
  });

  it('follows a flick to the next one, and no further', () => {
    expect([2, 50, -2].map((velocity) => chooseSnap(STOPS, 125, velocity))).to.eql([160, 160, 120]);
  });

  it('is anywhere between the limits for a free zoom', () => {
    expect([60, 133, 500].map((height) => chooseSnap({ ...STOPS, isFree: true }, height, 3))).to.eql([
      80, 133, 200,
    ]);
  });

  it('resists beyond the limits', () => {
    expect(resist(150, 80, 200)).to.equal(150);
    expect(resist(250, 80, 200)).to.be.within(201, 225);
    expect(resist(1e6, 80, 200)).to.be.within(resist(250, 80, 200), 235);
  });
});

describe('the spring', () => {
  it('moves as a mass of 1 does with stiffness 150 and damping 18', () => {
    let [position, velocity] = [40, -300];
    const step = 1e-5;
    for (let n = 1; n <= 60_000; n++) {
      velocity += (-150 * position - 18 * velocity) * step;
      position += velocity * step;
      if (n % 5000 === 0) expect(springAt(40, -300, n * step)).to.be.closeTo(position, 0.01);
    }
  });
});
