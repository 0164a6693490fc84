// Plays random sequences of scrolls, jumps, edits, resizes and late sizes, and checks every frame.
import { expect } from '@open-wc/testing';
import { groupSections } from '../../src/index.ts';
import { random, range, shapeOf } from './data.js';
import { frame, frames, mount } from './page.js';
import {
  expectInOrder,
  hasBorderlineTile,
  indexOf,
  longestBlank,
  tileNamed,
  tilesOf,
  viewOf,
  visibleTiles,
} from './screen.js';

/** Which way the gallery scrolls, and the edge that its first line is at. */
export function axisOf({ flexDirection = 'row', flexWrap = 'wrap', dir }) {
  const isColumn = flexDirection.startsWith('column');
  const sideways = isColumn !== (flexWrap === 'nowrap');
  const isReversed = flexWrap === 'nowrap' ? flexDirection.endsWith('reverse') : flexWrap === 'wrap-reverse';
  const flipped = isReversed !== (sideways && dir === 'rtl');
  const edges = sideways ? ['left', 'right'] : ['top', 'bottom'];
  return { sideways, edges, edge: edges[+flipped], sign: flipped ? -1 : 1 };
}

const WIDTH = 900;

export async function playModel(
  seed,
  {
    steps = 60,
    count = 3000,
    inPage = false,
    sectioned = false,
    sectionLength = 29,
    prepare,
    beforeStep,
    ...properties
  } = {},
) {
  const next = random(seed);
  let lastId = 0;
  const make = (length) =>
    range(0, length).map(() => ({
      id: ++lastId,
      alt: `Item ${lastId}`,
      ...(next() < 0.9
        ? { aspectRatio: shapeOf(lastId).width / shapeOf(lastId).height }
        : { aspectRatio: null, srcset: 'data:,' }),
    }));
  const late = [];
  const resolveSize = ({ id }) => new Promise((resolve) => late.push(() => resolve(shapeOf(id))));
  const style = `width: ${WIDTH}px; ${inPage ? '' : 'height: 600px; overflow: auto'}`;
  const gallery = await mount(
    { items: make(count), resolveSize, settleDelay: 0, ...properties },
    `<flex-gallery style="${style}"></flex-gallery>`,
  );
  prepare?.(gallery);
  const scroller = inPage ? document.documentElement : gallery;
  const { sideways, edges, edge, sign } = axisOf(properties);
  const [offset, extent, port] = sideways
    ? ['scrollLeft', 'scrollWidth', 'clientWidth']
    : ['scrollTop', 'scrollHeight', 'clientHeight'];
  const scrollBy = (pixels) => {
    const before = scroller[offset];
    scroller[offset] += pixels;
    return before - scroller[offset];
  };
  const near = (first) =>
    Math.max(0, next() < 0.7 ? first + next.int(-30, 30) : next.int(0, gallery.items.length));
  const group = () => {
    let day = 0;
    // An item joins the section of the one before it, or now and then begins its own.
    if (sectioned) {
      gallery.sections = groupSections(
        gallery.items,
        (item) => (day = item.day ??= item.id % sectionLength ? day : item.id),
      );
    }
  };
  const splice = (...change) => {
    gallery.items = gallery.items.toSpliced(...change);
    group();
  };
  group();
  await gallery.layoutComplete;

  /** After a jump, late sizes hold the point of its target that was aligned. */
  let target;
  /** Each gives how far the anchor should move, or `null` if it is given up. */
  const actions = {
    scroll: () => scrollBy(next.int(-150, 150)),
    'scroll on': () => scrollBy(next.int(-150, 150)),
    drag: () => (scrollBy((next() - 0.5) * scroller[extent]), null),
    jump() {
      const index = next.int(0, gallery.items.length - 1);
      const [align, share] = next.pick([
        ['start', 0],
        ['center', 0.5],
        ['end', 1],
      ]);
      gallery.scrollToIndex(index, { align });
      target = { index, share };
      return null;
    },
    append: () => splice(Infinity, 0, ...make(next.int(1, 60))),
    prepend: () => splice(0, 0, ...make(next.int(1, 60))),
    insert: (first) => splice(near(first), 0, ...make(next.int(1, 8))),
    remove: (first) => splice(near(first), next.int(1, 8)),
    replace: (first) => splice(near(first), 2, ...make(2)),
    resize: () =>
      void (gallery.style[sideways ? 'height' : 'width'] = `${next.int(400, sideways ? 700 : WIDTH)}px`),
    restyle: () => void Object.assign(gallery, { gap: next.int(0, 12), targetRowHeight: next.int(100, 260) }),
    'late sizes': () => late.splice(0).forEach((arrive) => arrive()),
    wait: () => undefined,
  };

  const history = [];
  /** Through a series of new sizes, the anchor stays the item that it was before them. */
  let kept;
  for (let step = 0; step < steps; step++) {
    if (beforeStep) await beforeStep();
    const action = next.pick(Object.keys(actions));
    const isRelayout = action === 'resize' || action === 'restyle';
    // Late sizes end such a series only if they change something, so a scroll makes sure of it.
    if (action === 'late sizes' && kept) {
      scrollBy(sign * 2);
      await frame();
    }
    if (action !== 'late sizes' && action !== 'wait') target = undefined;
    const { index, share = 0 } = target ?? {};
    const pointOf = (tile) => {
      const rect = tile?.getBoundingClientRect();
      return rect?.[edge] + sign * share * rect?.[sideways ? 'width' : 'height'];
    };
    const first =
      gallery.getItemElement(index) ||
      (isRelayout && kept && tileNamed(gallery, kept)) ||
      (hasBorderlineTile(gallery) && gallery.getItemElement(gallery.visibleRange.start)) ||
      visibleTiles(gallery)[0];
    const name = first.ariaLabel;
    const before = pointOf(first);
    const wasAtStart = !gallery.visibleRange.start && (rectAt(0) - viewOf(gallery)[edge]) * sign > -1;
    if (action !== 'wait') kept = isRelayout ? name : undefined;
    const wasAtAnEnd = isAtAnEnd();
    history.push(action);
    const expected = actions[action](indexOf(first));
    // Sizes are applied by a timer, which the next frame may overtake.
    await frames(action === 'late sizes' ? 2 : 1);

    const context = `seed ${seed}, step ${step}, after ${history.slice(-4).join(', ')}`;
    expect(longestBlank(gallery, viewOf(gallery), edges), `blank pixels; ${context}`).to.be.at.most(
      gallery.gap + 1.5,
    );
    expectInOrder(gallery);
    for (const tile of tilesOf(gallery)) {
      expect(tile.ariaLabel, context).to.equal(gallery.items[indexOf(tile)].alt);
    }

    // A jump that an end cut short may get further once the sizes are known.
    if (target && wasAtAnEnd) continue;
    const isGone = !gallery.items.some(({ alt }) => alt === name);
    if (expected === null || isGone || isAtAnEnd() || (wasAtStart && action !== 'prepend')) continue;
    expect(pointOf(tileNamed(gallery, name)), `the anchor, ${name}; ${context}`).to.be.closeTo(
      before + (expected ?? 0),
      1,
    );
  }

  function isAtAnEnd() {
    const travel = Math.abs(scroller[offset]);
    const farEdge = edges.find((side) => side !== edge);
    const last = gallery.getItemElement(gallery.items.length - 1)?.getBoundingClientRect()[farEdge];
    return (
      travel < 1 ||
      travel > scroller[extent] - scroller[port] - 1 ||
      Math.abs(last - viewOf(gallery)[farEdge]) < 1
    );
  }

  function rectAt(index) {
    return gallery.getItemElement(index).getBoundingClientRect()[edge];
  }
}
