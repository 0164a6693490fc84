// Seeded data for the tests.

/** Gives numbers from 0 up to 1; the same ones for the same seed. */
export function random(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x45d9f3b);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
  next.int = (min, max) => min + Math.floor(next() * (max - min + 1));
  next.pick = (list) => list[next.int(0, list.length - 1)];
  return next;
}

/** Common camera shapes, each about as often as in a real library. */
const SHAPES = [
  ...Array(7).fill([400, 300]),
  ...Array(6).fill([300, 200]),
  ...Array(2).fill([300, 400]),
  ...Array(2).fill([200, 300]),
  [320, 180],
  [250, 250],
  [350, 280],
];

export const range = (start, end) => Array.from({ length: end - start }, (_, n) => start + n);

export function shapeOf(id) {
  const [width, height] = random(id).pick(SHAPES);
  return { width, height };
}

export const imageUrl = ({ width, height }, query = {}) =>
  `/img/${width}x${height}?${new URLSearchParams(query)}`;

/** An item with a size and no picture, which needs no network. */
export const box = (id) => ({ id, alt: `Item ${id}`, ...shapeOf(id) });
export const boxes = (count, first = 0) => range(first, first + count).map(box);

export const photo = (id, query) => ({ ...box(id), src: imageUrl(shapeOf(id), query && { id, ...query }) });
export const photos = (count, query) => range(0, count).map((id) => photo(id, query));

export const ratiosOf = (items) => items.map(({ width, height }) => width / height);

let tags = 0;
/** A name for one test's requests, which also keeps them out of the browser's cache. */
export const newTag = () => `${Date.now()}-${tags++}`;

export const requestsOf = async (tag) => (await fetch(`/img-log?tag=${tag}`)).json();

export const idsRequested = async (tag) =>
  (await requestsOf(tag)).map(({ url }) => Number(new URL(url, location.href).searchParams.get('id')));

/** The root mean square distance of these sizes from a target, as a share of it. */
export const unevenness = (sizes, target) =>
  Math.sqrt(sizes.reduce((sum, size) => sum + (size / target - 1) ** 2, 0) / sizes.length);

/** A `source` that records its calls. `answer` may change or delay what a call gives. */
export function library(count, { answer = (items) => items, itemAt = box, ...fields } = {}) {
  const calls = [];
  const load = async (start, end, signal) => {
    calls.push({ start, end, signal });
    return answer(range(start, end).map(itemAt), start, signal);
  };
  return { count, calls, load, ...fields };
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}
