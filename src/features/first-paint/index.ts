// Takes over the rows that `style.css` has painted before the script came, so that nothing moves.
import { register } from '../../core/registry.js';
import { FirstPaint } from './first-paint.js';
import { readPaintedRows, type Painted } from './painted-rows.js';

const paintings = new WeakMap<Element, Painted>();

/** An element that is made later is upgraded before any paint, so its rows were never seen. */
let isPageBeingUpgraded = true;
setTimeout(() => (isPageBeingUpgraded = false));

register({
  name: 'first-paint',
  beforeUpgrade(element) {
    const painted = isPageBeingUpgraded ? readPaintedRows(element) : undefined;
    if (painted) paintings.set(element, painted);
  },
  watch: ({ element }, use) => paintings.has(element) && use(),
  create(host) {
    const painted = paintings.get(host.element) as Painted;
    paintings.delete(host.element);
    return new FirstPaint(host, painted);
  },
});
