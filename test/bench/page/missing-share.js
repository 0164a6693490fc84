// How much of a view lacks a picture, whichever library draws it.

/** Each picture also stands for its half of the 4 px gaps around it. */
const HALF_GAP = 2;
/** The view is sampled in squares this wide, so that pictures that overlap count once. */
const CELL = 4;

/** Collects the images that are drawn within an element, through shadow roots and slots. */
function collectImages(element, images) {
  if (element.localName === 'img') images.push(element);
  const assigned = element.localName === 'slot' ? element.assignedElements() : [];
  for (const child of assigned) collectImages(child, images);
  if (assigned.length) return;
  const parent = element.shadowRoot ?? element;
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    collectImages(child, images);
  }
}

const drawnParentOf = (element) => element.assignedSlot ?? element.parentElement ?? element.parentNode.host;

/** A fade may be on the image or on anything around it. */
function opacityOf(image) {
  if (getComputedStyle(image).visibility !== 'visible') return 0;
  let opacity = 1;
  for (let element = image; element; element = drawnParentOf(element)) {
    opacity *= Number(getComputedStyle(element).opacity);
  }
  return opacity;
}

/** The cells, of `count` along one axis, whose centres are between two offsets. */
function cellsBetween(from, to, count) {
  return {
    start: Math.max(Math.round((from - HALF_GAP) / CELL), 0),
    end: Math.min(Math.round((to + HALF_GAP) / CELL), count),
  };
}

/** From 0, when pictures fill the element's box, to 1, when it shows none. */
export function missingShare(element) {
  const view = element.getBoundingClientRect();
  const columnCount = Math.floor(element.clientWidth / CELL);
  const rowCount = Math.floor(element.clientHeight / CELL);
  const missing = new Float32Array(columnCount * rowCount).fill(1);
  if (!missing.length) return 1;

  const images = [];
  collectImages(element, images);
  for (const image of images) {
    if (!image.complete || !image.naturalWidth) continue;
    const box = image.getBoundingClientRect();
    const columns = cellsBetween(box.left - view.left, box.right - view.left, columnCount);
    const rows = cellsBetween(box.top - view.top, box.bottom - view.top, rowCount);
    if (!box.width || columns.start >= columns.end || rows.start >= rows.end) continue;
    const transparency = 1 - opacityOf(image);
    for (let row = rows.start; row < rows.end; row++) {
      for (let column = columns.start; column < columns.end; column++) {
        missing[row * columnCount + column] *= transparency;
      }
    }
  }

  let total = 0;
  for (let cell = 0; cell < missing.length; cell++) total += missing[cell];
  return total / missing.length;
}
