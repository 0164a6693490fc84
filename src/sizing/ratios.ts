import type { Media } from '../content/child-fields.js';
import { fieldsOf, identityOf, itemOf, urlOf, type Entry, type Report } from '../content/entry.js';
import { declaredRatio } from '../layout/item-fields.js';
import { unusable } from '../layout/rules.js';
import type { Size } from '../layout/types.js';
import { BoundedMap } from '../platform/bounded-map.js';
import { Timer } from '../platform/timer.js';
import type { Key, ResolveSize } from '../types.js';
import type { DimensionResolver } from './dimension-resolver.js';
import { watchSize } from './natural-size.js';

const REMEMBERED_RATIOS = 10000;

export interface RatioSettings {
  defaultAspectRatio: number;
  settleDelay: number;
  ratioThreshold: number;
  resolver: DimensionResolver;
  resolveSize?: ResolveSize;
  crossOrigin?: string;
  referrerPolicy?: string;
}

/** A rendered tile, as far as finding its ratio goes. */
export interface Subject {
  index: number;
  entry: Entry;
  element: Element;
  signal: AbortSignal;
  /** Whether the app draws the tile, so that its picture need not be the item's `src`. */
  isCustom: boolean;
  hasNewSource: boolean;
  findMedia(): Media | null | undefined;
}

export interface RatioHost {
  settings: RatioSettings;
  report: Report;
  requestUpdate(): void;
}

/** Aspect ratios: declared, or found by the tiles as they load and applied in batches. */
export class Ratios {
  readonly #host: RatioHost;
  readonly #found = new BoundedMap<Key, number>(REMEMBERED_RATIOS);
  readonly #timer = new Timer();
  readonly #arrived = new Map<Key, { entry: Entry; ratio?: number; size?: Size }>();

  constructor(host: RatioHost) {
    this.#host = host;
  }

  /** Nothing while it is not known. */
  of(entry: Entry): number | undefined {
    const fields = fieldsOf(entry);
    const declared = declaredRatio(fields);
    if (declared || !entry) return declared;
    const src = urlOf(fields.src);
    const { resolver, resolveSize } = this.#host.settings;
    const size = src && !resolveSize && resolver.get(src);
    return this.#found.get(this.keyOf(entry)) ?? (size ? declaredRatio(size) : undefined);
  }

  /** A picture's size belongs to its URL; the app's own lookup answers for an item. */
  keyOf(entry: Entry): Key {
    return (!this.#host.settings.resolveSize && urlOf(fieldsOf(entry).src)) || identityOf(entry);
  }

  /** Starts to find the ratio of a tile's item, unless it is declared. */
  async find(subject: Subject): Promise<void> {
    const { entry, index } = subject;
    const fields = fieldsOf(entry);
    const { resolveSize, resolver, crossOrigin, referrerPolicy } = this.#host.settings;
    if (!entry || declaredRatio(fields) || (resolveSize && this.of(entry))) return;
    const { signal, hasNewSource } = subject;
    if (resolveSize) {
      try {
        const size = await resolveSize(itemOf(entry), signal);
        const ratio = size && declaredRatio(size);
        if (ratio) return this.#arrive(entry, ratio);
        if (size != null) throw unusable(`item ${index}: resolveSize()`, size, 'a width and a height');
      } catch (error) {
        if (!signal.aborted) this.#host.report('input', error, index, 'resolveSize');
      }
    }

    const src = urlOf(fields.src);
    const onSize = (size?: Size): void => {
      // With a srcset the browser scales the size by density: the ratio is right, the pixels are not.
      const isExact = !subject.findMedia()?.matches('[srcset],picture *,video');
      this.#arrive(entry, size && size.width / size.height, isExact ? size : undefined);
    };
    if (src && subject.isCustom && urlOf(subject.findMedia()?.getAttribute('src')) !== src) {
      resolver.resolve(src, { signal, crossOrigin, referrerPolicy }).then(onSize, (error: unknown) => {
        if (signal.aborted) return;
        onSize();
        this.#host.report('image', error, index);
      });
    } else {
      // An image goes on telling its old size until the new source has loaded.
      const isCurrent = (media?: Media | null): boolean =>
        !hasNewSource || (media as HTMLImageElement | undefined)?.complete !== false;
      watchSize(subject.element, () => [subject.findMedia()].find(isCurrent), signal, onSize);
    }
  }

  /** Puts the ratios that have waited long enough into force, and gives the keys whose shape has changed. */
  settle(): Set<Key> | undefined {
    if (this.#timer.isPending || !this.#arrived.size) return undefined;
    const { defaultAspectRatio, ratioThreshold, resolver } = this.#host.settings;
    const changed = new Set<Key>();
    for (const [key, { entry, ratio, size }] of this.#arrived) {
      const current = this.#found.get(key) ?? defaultAspectRatio;
      const differs = !!ratio && Math.abs(ratio / current - 1) > ratioThreshold;
      const src = urlOf(fieldsOf(entry).src);
      if (differs) changed.add(key);
      this.#found.set(key, differs ? ratio : current);
      if (src && size) resolver.set(src, size);
    }
    this.#arrived.clear();
    return changed;
  }

  disconnect(): void {
    this.#timer.stop();
  }

  /** A picture that failed arrives without a ratio, and keeps the one that it has. */
  #arrive(entry: Entry, ratio?: number, size?: Size): void {
    const key = this.keyOf(entry);
    if (ratio && ratio === this.#found.get(key)) return;
    this.#arrived.set(key, { entry, ratio, size });
    // Counted from the first arrival, so that a steady trickle cannot hold the batch back.
    if (!this.#timer.isPending) {
      this.#timer.start(this.#host.settings.settleDelay, () => this.#host.requestUpdate());
    }
  }
}
