// What makes boxes a masonry, judged from the boxes alone.
import { expect } from '@open-wc/testing';
import { indexOf, tilesOf } from './screen.js';

/** The textbook way: each item goes into the shortest column, the first of equals. */
export function plainMasonry(lengthsAt, { width, columns, gap }) {
  const size = (width - gap * (columns - 1)) / columns;
  const ends = Array(columns).fill(0);
  return lengthsAt(size).map((height) => {
    const column = ends.findIndex((end) => end < Math.min(...ends) + 1e-6);
    const rect = { x: column * (size + gap), y: ends[column], width: size, height };
    ends[column] += height + gap;
    return rect;
  });
}

export function columnsOf(rects) {
  const columns = new Map();
  for (const rect of rects) {
    const x = Math.round(rect.x);
    if (!columns.has(x)) columns.set(x, []);
    columns.get(x).push(rect);
  }
  return [...columns.values()];
}

/** In each column, boxes follow one another in order, a gap apart. */
export function expectNoHoles(rects, gap, tolerance = 1.1) {
  for (const column of columnsOf(rects)) {
    const misses = column.slice(1).map(({ y }, n) => Math.abs(y - column[n].y - column[n].height - gap));
    expect(
      misses.reduce((a, b) => Math.max(a, b), 0),
      'the worst hole or overlap',
    ).to.be.below(tolerance);
  }
}

/** Each tile's box, from the gallery's corner, with its item's index and name. */
export function tileRects(gallery, tiles = tilesOf(gallery)) {
  const corner = gallery.getBoundingClientRect();
  return tiles.map((tile) => {
    const { x, y, width, height } = tile.getBoundingClientRect();
    return { x: x - corner.x, y: y - corner.y, width, height, index: indexOf(tile), name: tile.ariaLabel };
  });
}

/** The largest share by which a tile's height is off its item's shape, beyond a pixel of rounding. */
export function worstCrop(gallery) {
  const crops = tileRects(gallery).map(({ index, width, height }) => {
    const item = gallery.items[index];
    const natural = (width * item.height) / item.width;
    return (Math.abs(height - natural) - 1) / natural;
  });
  return Math.max(...crops);
}
