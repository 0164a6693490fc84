import { identityOf, type Entry } from '../content/entry.js';
import type { Measurement } from '../layout/contract.js';
import { sumOf } from '../layout/numbers.js';
import type { Range, Size } from '../layout/types.js';
import { BoundedMap } from '../platform/bounded-map.js';
import { create, listen, windowOf } from '../platform/dom.js';

/** Two entries an item: the object, which tells repeats apart, and its identity, which outlives it. */
const REMEMBERED_ENTRIES = 100_000;
/** Sizes that differ by less are the same; the layout engines round to 1/60 or 1/64 px. */
const TOLERANCE = 0.05;

/** A rendered tile whose content gives it its size. */
export interface Measurable {
  index: number;
  entry: Entry;
  element: HTMLElement;
  /** The size that the layout gave it. */
  size: Size;
  content?: Element;
  isCustom: boolean;
  /** Set when its content has been drawn anew. */
  needsMeasuring: boolean;
}

const differs = (a = 0, b = 0): boolean => Math.abs(a - b) > TOLERANCE;

/** The natural sizes of content that measures itself. */
export class Measurements {
  readonly #sizes = new BoundedMap<unknown, Measurement>(REMEMBERED_ENTRIES);
  #observer?: ResizeObserver;
  readonly #mutations: MutationObserver;
  readonly #watched = new Map<Element, Measurable>();
  readonly #onChange: () => void;
  /** Stands in for items that were never rendered: the mean of the first batch. */
  #typical?: Measurement;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#mutations = new MutationObserver((records) =>
      this.#invalidate(
        [...this.#watched.keys()].filter((content) => records.some(({ target }) => content.contains(target))),
      ),
    );
  }

  connect(host: Element, signal: AbortSignal): void {
    // Laying out inside the callback would resize what it observes, which browsers report as an error.
    this.#observer = new ResizeObserver((entries) => {
      const moved = entries.filter(({ target, borderBoxSize: [box] }) => this.#hasMoved(target, box));
      if (moved.length) requestAnimationFrame(() => this.#invalidate(moved.map(({ target }) => target)));
    });
    this.#mutations.observe(host, { subtree: true, childList: true, characterData: true, attributes: true });
    const { fonts } = host.ownerDocument;
    if (fonts) listen(fonts, 'loadingdone', () => this.#invalidate([...this.#watched.keys()]), signal);
    listen(signal, 'abort', () => {
      this.#mutations.disconnect();
      this.#watch([]);
    });
  }

  of(entry: Entry): Measurement | undefined {
    return this.#sizes.size && entry
      ? (this.#sizes.get(entry) ?? this.#sizes.get(identityOf(entry)))
      : undefined;
  }

  orTypical(entry: Entry, side: number): Measurement {
    return this.of(entry) ?? this.#typical ?? { width: side, height: side, narrowest: 0 };
  }

  /** Measures the tiles that need it, all in one forced layout, and gives the items whose size has changed. */
  update(tiles: Measurable[]): Range[] {
    this.#watch(tiles);
    const batch = tiles.filter((tile) => {
      // A framework fills its container a moment later, and that change brings the tile back here.
      if (tile.isCustom && !tile.content?.textContent && !tile.content?.querySelector(':not([slot])')) {
        return false;
      }
      const known = this.of(tile.entry);
      tile.needsMeasuring ||= !known;
      return (
        tile.needsMeasuring ||
        (differs(tile.size.width, known?.width) && differs(tile.size.width, known?.flexed?.width))
      );
    });
    const probes = batch.map(({ element, needsMeasuring }) => {
      element.classList.add(needsMeasuring ? 'measuring' : 'measuring-height');
      return element.appendChild(create('i'));
    });
    const results = batch.map((tile, n) => this.#read(tile, probes[n]));

    const changed: Range[] = [];
    batch.forEach((tile, n) => {
      const before = this.of(tile.entry);
      const after = results[n];
      const isNew =
        !before ||
        (['width', 'height', 'narrowest', 'baseline'] as const).some((name) =>
          differs(before[name], after[name]),
        );
      // At its flexed width the content is measured again in the next batch; until then the old height stands.
      const stored = tile.needsMeasuring && !isNew ? { ...before, flexed: undefined } : after;
      probes[n].remove();
      tile.element.classList.remove('measuring', 'measuring-height');
      this.#sizes.set(tile.entry, stored).set(identityOf(tile.entry), stored);
      if (
        isNew ||
        differs(before.flexed?.height ?? before.height, stored.flexed?.height ?? stored.height) ||
        (tile.needsMeasuring && differs(tile.size.width, stored.width))
      ) {
        changed.push({ start: tile.index, end: tile.index + 1 });
      }
      tile.needsMeasuring = false;
    });

    if (results.length) {
      const mean = (name: 'width' | 'height'): number =>
        Math.max(sumOf(results, (size) => size[name]) / results.length, 8);
      this.#typical ??= { width: mean('width'), height: mean('height'), narrowest: 0 };
    }
    for (const { element, entry, size } of tiles) {
      const known = this.of(entry);
      const isFlexed = differs(size.width, known?.width);
      // Content that keeps its natural size is left to it, so that rounding cannot wrap it and a change shows.
      element.classList.toggle('flexed', isFlexed);
      element.classList.toggle(
        'stretched',
        differs(size.height, ((isFlexed && known?.flexed) || known)?.height),
      );
    }
    this.#mutations.takeRecords();
    return changed;
  }

  #read({ element, entry, size, needsMeasuring }: Measurable, probe: HTMLElement): Measurement {
    // Computed sizes, unlike bounding boxes, are not scaled by an ancestor's transform.
    const style = windowOf(element).getComputedStyle(element);
    const height = parseFloat(style.height) || 0;
    const known = this.of(entry);
    if (known && !needsMeasuring) return { ...known, flexed: { width: size.width, height } };
    const narrowest = parseFloat(style.gridTemplateColumns) || 0;
    return { width: parseFloat(style.width) || 0, height, narrowest, baseline: probe.offsetTop };
  }

  #hasMoved(content: Element, { inlineSize, blockSize }: ResizeObserverSize): boolean {
    const size = this.#watched.get(content)?.size;
    return !!size && (differs(size.width, inlineSize) || differs(size.height, blockSize));
  }

  #watch(tiles: Measurable[]): void {
    const contents = new Set(tiles.map((tile) => tile.content));
    for (const content of this.#watched.keys()) {
      if (contents.has(content)) continue;
      this.#watched.delete(content);
      this.#observer?.unobserve(content);
    }
    for (const tile of tiles) {
      if (!tile.content) continue;
      if (!this.#watched.has(tile.content)) this.#observer?.observe(tile.content, { box: 'border-box' });
      this.#watched.set(tile.content, tile);
    }
  }

  #invalidate(contents: Element[]): void {
    const tiles = contents.flatMap((content) => this.#watched.get(content) ?? []);
    for (const tile of tiles) tile.needsMeasuring = true;
    if (tiles.length) this.#onChange();
  }
}
