// What apps do to their lists, for the model. Each change says what it did, so the model needs no rule to guess by.
import { range } from './data.js';

/**
 * Each gives the new `items`. `displaced` are those that it removed or moved, and `isAnother` says that it switched
 * lists. `near` gives an index near the view, and `make` new items.
 */
export function listChanges(gallery, next, near, make) {
  const without = (isGone) => ({
    items: gallery.items.filter((item, n) => !isGone(item, n)),
    displaced: gallery.items.filter(isGone),
  });
  const refill = (change) =>
    change.items.length < 600 ? { ...change, items: [...change.items, ...make(1500)] } : change;
  return {
    move() {
      const items = [...gallery.items];
      const from = Math.min(near(), items.length - 1);
      const displaced = items.splice(from, next.int(1, 60));
      // Far enough that it is these that have moved, and not those that they pass.
      const to = from < items.length / 2 ? next.int(from + 200, items.length) : next.int(0, from - 200);
      return { items: items.toSpliced(to, 0, ...displaced), displaced };
    },
    'scattered deletions'() {
      const [from, length] = [near() - 40, next.int(0, 150)];
      const singles = range(0, 5).map(() => next.int(0, gallery.items.length));
      return without((_, n) => singles.includes(n) || (n >= from && n < from + length));
    },
    filter() {
      const share = gallery.items.length > 2000 ? next.pick([0.3, 0.6, 0.9]) : 0.9;
      const gone = new Set(gallery.items.filter(() => next() > share));
      return without((item) => gone.has(item));
    },
    'fields changed in place'() {
      const item = gallery.items[Math.min(near(), gallery.items.length - 1)];
      Object.assign(item, { alt: `${item.alt}!`, aspectRatio: next.pick([0.7, 1, 1.8]) });
      return { items: next() < 0.5 ? gallery.items : [...gallery.items], displaced: [] };
    },
    'splice in place'() {
      const displaced = gallery.items.splice(near(), next.int(0, 8), ...make(next.int(0, 8)));
      return { items: [...gallery.items], displaced };
    },
    'new URLs'() {
      const signed = (item) => ({
        ...item,
        src: item.aspectRatio ? `/img/3x2?signature=${next.int(0, 3)}` : undefined,
      });
      return { items: gallery.items.map(signed), displaced: [] };
    },
    'top up': () => refill(without(() => false)),
    'another list'() {
      if (gallery.listKey !== undefined) gallery.listKey++;
      const [sorted, unrelated] = [gallery.items.toReversed(), make(3000)];
      return { items: next() < 0.5 ? sorted : unrelated, isAnother: true };
    },
  };
}
