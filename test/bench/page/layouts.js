// Layout alone. It needs no DOM, so it runs in Node too.
import { JustifiedLayout } from '@immich/justified-layout-wasm';
import flickrLayout from 'justified-layout';
import { layoutJustified } from '../../../dist/layout/index.js';
import { range, unevenness } from '../../support/data.js';
import { optimalSizes } from '../../support/optimum.js';

const [WIDTH, TARGET, GAP] = [1200, 200, 4];

function justify(ratios) {
  const result = layoutJustified(ratios, { width: WIDTH, targetRowHeight: TARGET, gap: GAP });
  return result.height && (() => range(0, result.lineCount).map((n) => result.line(n).size));
}

/** Each lays out, and gives a function that lists the heights of the rows. */
const LAYOUTS = {
  'flex-gallery': (ratios) => justify(ratios),
  'flex-gallery, plain array': (_, array) => justify(array),
  immich(ratios) {
    const result = new JustifiedLayout(ratios, {
      rowWidth: WIDTH,
      rowHeight: TARGET,
      spacing: GAP,
      heightTolerance: 0.15,
    });
    return () =>
      range(0, ratios.length)
        .filter((n) => !result.getLeft(n))
        .map((n) => result.getHeight(n));
  },
  flickr(_, array) {
    const { boxes } = flickrLayout(array, {
      containerWidth: WIDTH,
      targetRowHeight: TARGET,
      boxSpacing: GAP,
      containerPadding: 0,
    });
    return () => boxes.filter(({ left }) => !left).map(({ height }) => height);
  },
};

let array, ratios;

export function prepareLayouts(count, sizes) {
  array = range(0, count).map((n) => sizes[n % sizes.length][0] / sizes[n % sizes.length][1]);
  ratios = Float32Array.from(array);
}

export function layOut(name) {
  LAYOUTS[name](ratios, array);
  return { count: 1, checking: 0 };
}

export function unevennessOf(name) {
  const sample = array.slice(0, 50_000);
  return unevenness(
    name === 'optimum'
      ? optimalSizes(sample, WIDTH, TARGET, GAP)
      : LAYOUTS[name](Float32Array.from(sample), sample)(),
    TARGET,
  );
}
