// Random flex containers, and the same ones in CSS.
import { random, range } from './data.js';

const SPREADS = ['flex-start', 'flex-end', 'center', 'space-between', 'space-around', 'space-evenly'];
const ALIGNMENTS = ['flex-start', 'flex-end', 'center', 'stretch', 'baseline'];

export function randomContainer(next) {
  const maybe = (chance, make) => (next() < chance ? make() : undefined);
  const margin = () => next.pick([0, 0, 'auto', next.int(-8, 25), next.int(0, 25)]);
  const item = () => ({
    width: maybe(0.85, () => next.int(5, 220)),
    height: maybe(0.85, () => next.int(5, 160)),
    flex: {
      order: maybe(0.15, () => next.int(-2, 2)),
      grow: maybe(0.4, () => next.pick([0.1, 0.3, 1, 2, 5])),
      shrink: maybe(0.4, () => next.pick([0, 0.2, 1, 3])),
      basis: maybe(0.3, () => next.pick([0, next.int(1, 400), `${next.int(1, 120)}%`, 'auto'])),
      alignSelf: maybe(0.3, () => next.pick(['auto', ...ALIGNMENTS])),
      minWidth: maybe(0.15, () => next.int(0, 180)),
      maxWidth: maybe(0.15, () => next.int(10, 180)),
      minHeight: maybe(0.15, () => next.int(0, 140)),
      maxHeight: maybe(0.15, () => next.int(10, 140)),
      margin: maybe(0.3, () => (next() < 0.3 ? margin() : range(0, 4).map(margin))),
    },
  });
  const flexDirection = next.pick(['row', 'row-reverse', 'column', 'column-reverse']);
  const options = {
    width: next.int(80, 700),
    height: maybe(flexDirection.startsWith('row') ? 0.6 : 1, () => next.int(80, 600)),
    rtl: next() < 0.25,
    flexDirection,
    flexWrap: next.pick(['wrap', 'wrap', 'nowrap', 'wrap-reverse']),
    justifyContent: next.pick(SPREADS),
    alignItems: next.pick(ALIGNMENTS),
    alignContent: next.pick([...SPREADS, 'stretch']),
    rowGap: next.int(0, 16),
    columnGap: next.int(0, 16),
  };
  const items = range(0, next.int(1, 12)).map(item);
  for (const { height, flex } of flexDirection.startsWith('row') ? items : []) {
    // Within the box, since CSS clamps nothing but the child that gives the baseline takes room.
    if (height && next() < 0.3) flex.baseline = next.int(1, Math.min(height, flex.maxHeight ?? height));
  }
  return { items, options };
}

const px = (value) => (typeof value === 'number' ? `${value}px` : (value ?? ''));

function nativeFlexbox({ items, options: { width, height, rtl, rowGap, columnGap, ...keywords } }) {
  const container = document.createElement('div');
  const sizes = { width: px(width), height: px(height), rowGap: px(rowGap), columnGap: px(columnGap) };
  Object.assign(container.style, {
    display: 'flex',
    direction: rtl ? 'rtl' : 'ltr',
    font: '0/0 serif',
    ...sizes,
    ...keywords,
  });
  for (const { width, height, flex } of items) {
    const child = container.appendChild(document.createElement('div'));
    Object.assign(child.style, {
      width: px(width),
      height: px(height),
      order: flex.order ?? '',
      flex: `${flex.grow ?? 0} ${flex.shrink ?? 1} ${px(flex.basis ?? 'auto')}`,
      alignSelf: flex.alignSelf ?? '',
      margin: [flex.margin ?? 0].flat().map(px).join(' '),
      ...Object.fromEntries(
        ['minWidth', 'maxWidth', 'minHeight', 'maxHeight'].map((name) => [name, px(flex[name])]),
      ),
    });
    if (flex.baseline) {
      child.appendChild(document.createElement('span')).style.cssText =
        `display: inline-block; height: ${flex.baseline}px`;
    }
  }
  return container;
}

/** Where this browser puts the items of the container with this seed. */
export function nativeBoxes(seed) {
  const container = document.body.appendChild(nativeFlexbox(randomContainer(random(seed))));
  const origin = container.getBoundingClientRect();
  const rects = [...container.children].map((child) => child.getBoundingClientRect());
  container.remove();
  return rects.map(({ x, y, width, height }) => ({ x: x - origin.x, y: y - origin.y, width, height }));
}
