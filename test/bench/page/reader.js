// A reader who opens a gallery, flicks through it and jumps, and what they see meanwhile. Times are wall times.
import { missingShare } from './missing-share.js';
import { frame, sleep } from './time.js';

const FLICKS = 8;
const FLICK_PX = 1200;
const FLICK_MS = 600;
const REST_MS = 700;
const PATIENCE_MS = 20_000;
/** A frame is grey if more than this share of the view lacks a picture. */
const GREY_ABOVE = 0.05;
/** Not 0, since a library may round its tiles to whole pixels. */
const FULL_BELOW = 0.01;

const DIRECTIONS = {
  down: { offset: 'scrollTop', length: 'scrollHeight', sign: 1 },
  up: { offset: 'scrollTop', length: 'scrollHeight', sign: -1 },
  right: { offset: 'scrollLeft', length: 'scrollWidth', sign: 1 },
};

let mount, data, options, direction;
/** The element that scrolls. Its box is the view. */
let scroller;

export function use(prepared) {
  ({ mount, data, options } = prepared);
  direction = DIRECTIONS[options.direction ?? 'down'];
}

async function fullView() {
  const deadline = performance.now() + PATIENCE_MS;
  do {
    if (performance.now() > deadline) throw new Error('pictures do not fill the view');
    await frame();
  } while (missingShare(scroller) >= FULL_BELOW);
}

export async function timeFirstView() {
  const container = document.getElementById('scroller');
  const started = performance.now();
  const root = mount(container, data, options);
  // A gallery that runs sideways scrolls itself.
  scroller = options.direction === 'right' ? root.host : container;
  await fullView();
  return performance.now() - started;
}

/** Gives how far it went, which is less at the end of a feed that is still loading. */
function scrollOn(pixels) {
  const { offset, sign } = direction;
  const before = scroller[offset];
  scroller[offset] = before + sign * pixels;
  return sign * (scroller[offset] - before);
}

/** How far a flick has gone after this long, at its steady speed. */
function flickedAfter(ms) {
  const progress = Math.min(ms / FLICK_MS, 1);
  return Math.round(FLICK_PX * progress);
}

/** Looks at every frame of the flicks, and of the rest after each. */
export async function flickThrough() {
  await sleep(REST_MS);
  let frames = 0;
  let greyFrames = 0;
  let distance = 0;
  for (let flick = 0; flick < FLICKS; flick++) {
    const started = performance.now();
    let flicked = 0;
    // By the clock, so that a library that drops frames is not scrolled more slowly.
    for (let elapsed = 0; elapsed < FLICK_MS + REST_MS; elapsed = performance.now() - started) {
      // In steps, since a library may move the scroll offset to hold its place.
      const step = flickedAfter(elapsed) - flicked;
      if (step) distance += scrollOn(step);
      flicked += step;
      await frame();
      frames++;
      if (missingShare(scroller) > GREY_ABOVE) greyFrames++;
    }
  }
  return { greyShare: greyFrames / frames, frames, distance };
}

/** Null if the scrollbar spans only what has been seen, and so leads nowhere new. */
export async function timeFarView() {
  const { offset, length } = direction;
  if (scroller[length] < data.length * 20) return null;
  const started = performance.now();
  scroller[offset] = 0.8 * scroller[length];
  await fullView();
  return performance.now() - started;
}
