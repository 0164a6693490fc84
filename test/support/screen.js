// What the reader sees, taken from the boxes on screen alone.
import { expect } from '@open-wc/testing';

export const tilesOf = (gallery) => [...gallery.shadowRoot.querySelectorAll('[data-index]')];
export const indexOf = (tile) => Number(tile.dataset.index);
export const rectOf = (gallery, index) => gallery.getItemElement(index).getBoundingClientRect();
export const partsOf = (gallery, part) => [...gallery.shadowRoot.querySelectorAll(`[part~="${part}"]`)];
export const tileNamed = (gallery, name) => gallery.shadowRoot.querySelector(`[aria-label="${name}"]`);
export const focusedIndex = (gallery) => Number(gallery.shadowRoot.activeElement?.dataset.index);

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** The part of the window in which a scroller, by default the gallery or the page, shows its content. */
export function viewOf(gallery, scroller = gallery.style.overflow ? gallery : undefined) {
  const { clientWidth, clientHeight } = gallery.ownerDocument.documentElement;
  const box = (scroller ?? gallery).getBoundingClientRect();
  const scale = scroller ? box.height / scroller.offsetHeight : 1;
  return {
    top: Math.max(box.top, 0),
    left: Math.max(box.left + (scroller?.clientLeft ?? 0), 0),
    bottom: Math.min(scroller ? box.top + scroller.clientHeight * scale : box.bottom, clientHeight),
    right: Math.min(
      scroller ? box.left + (scroller.clientLeft + scroller.clientWidth) * scale : box.right,
      clientWidth,
    ),
  };
}

const overlap = (a, b) =>
  Math.min(
    Math.min(a.right, b.right) - Math.max(a.left, b.left),
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
  );

export const visibleTiles = (gallery, view = viewOf(gallery)) =>
  tilesOf(gallery).filter((tile) => overlap(tile.getBoundingClientRect(), view) > 0.5);

/** Whether a tile is so near the limit of `visibleTiles` that the browser's rounding decides. */
export const hasBorderlineTile = (gallery, view = viewOf(gallery)) =>
  tilesOf(gallery).some((tile) => Math.abs(overlap(tile.getBoundingClientRect(), view) - 0.5) < 0.05);

/** The longest stretch of the view, along an axis, that no tile or header reaches into. */
export function longestBlank(gallery, view = viewOf(gallery), [from, to] = ['top', 'bottom']) {
  const rects = [...tilesOf(gallery), ...partsOf(gallery, 'section-header')]
    .map((element) => element.getBoundingClientRect())
    .sort((a, b) => a[from] - b[from]);
  let reached = view[from];
  let longest = 0;
  for (const rect of [...rects, { [from]: view[to], [to]: view[to] }]) {
    longest = Math.max(longest, Math.min(rect[from], view[to]) - reached);
    reached = Math.max(reached, rect[to]);
  }
  return longest;
}

export function expectCovered(gallery, view, axis) {
  expect(longestBlank(gallery, view, axis), 'blank pixels in the view').to.be.at.most(gallery.gap + 1.5);
}

export const standInsOf = (gallery) => [...gallery.shadowRoot.querySelectorAll('.stand-ins > *')];

/** The share of the view that is more than a gap away from every tile and stand-in. */
export function blankShare(gallery, view = viewOf(gallery)) {
  const { gap } = gallery;
  const rects = [...tilesOf(gallery), ...standInsOf(gallery)].map((element) =>
    element.getBoundingClientRect(),
  );
  const blanks = [];
  for (let x = view.left + 10; x < view.right; x += 20) {
    for (let y = view.top + 10; y < view.bottom; y += 20) {
      blanks.push(
        !rects.some(
          (rect) =>
            x > rect.left - gap && x < rect.right + gap && y > rect.top - gap && y < rect.bottom + gap,
        ),
      );
    }
  }
  return blanks.filter(Boolean).length / blanks.length;
}

/** Tiles follow one another in the DOM, and none in view lies on another. */
export function expectInOrder(gallery) {
  const indexes = tilesOf(gallery).map(indexOf);
  expect(indexes).to.eql([...new Set(indexes)].sort((a, b) => a - b));
  const rects = visibleTiles(gallery).map((tile) => tile.getBoundingClientRect());
  const worst = Math.max(0, ...rects.flatMap((a, n) => rects.slice(n + 1).map((b) => overlap(a, b))));
  expect(worst, 'overlap of tiles').to.be.below(0.6);
}

/** Remembers where the first visible item is. The function that it gives checks that it has moved only by `expected`. */
export function watchAnchor(gallery, { view, edge = 'top' } = {}) {
  const [tile] = visibleTiles(gallery, view);
  const name = tile.getAttribute('aria-label');
  const before = tile.getBoundingClientRect()[edge];
  return (expected = 0) => {
    const now = tileNamed(gallery, name)?.getBoundingClientRect()[edge];
    expect(now ?? NaN, `the ${edge} of ${name}`).to.be.closeTo(before + expected, 1);
  };
}

/** The rendered rows, as lists of item names. */
export function rowsOf(gallery, tiles = tilesOf(gallery)) {
  const rows = new Map();
  for (const tile of tiles) {
    const top = Math.round(tile.getBoundingClientRect().top);
    rows.set(top, [...(rows.get(top) ?? []), tile.getAttribute('aria-label')]);
  }
  return [...rows.values()];
}

export const shownNotices = (gallery) =>
  [...gallery.shadowRoot.querySelectorAll('slot[name]')]
    .filter((slot) => slot.offsetHeight)
    .map((slot) => slot.name);
