import type { Edit } from '../content/edit.js';
import { fieldsOf, identityOf, isChild, itemOf, type Entry, type Report } from '../content/entry.js';
import { urlOf } from '../platform/safe-values.js';
import type { Media } from '../content/markup.js';
import { declaredRatio } from '../layout/item-fields.js';
import { unusable } from '../layout/rules.js';
import type { GalleryItem, Size } from '../layout/types.js';
import { BoundedMap } from '../platform/bounded-map.js';
import { listen } from '../platform/dom.js';
import { Timer } from '../platform/timer.js';
import type { Key, ResolveSize } from '../types.js';
import type { DimensionResolver } from './dimension-resolver.js';
import { posterOf, watchSize, type Sighting } from './natural-size.js';

const REMEMBERED_RATIOS = 10000;

export interface RatioSettings {
  defaultAspectRatio: number;
  settleDelay: number;
  ratioThreshold: number;
  resolver: DimensionResolver;
  resolveSize?: ResolveSize;
  resolveSrc?: unknown;
  crossOrigin?: string;
  referrerPolicy?: string;
}

/** A rendered tile, as far as finding its ratio goes. */
export interface Subject {
  index: number;
  entry: Entry;
  element: Element;
  content?: Element;
  media?: Media;
  signal: AbortSignal;
  /** Whether the app draws the tile, so that its picture need not be the item's `src`. */
  isCustom: boolean;
}

export interface RatioHooks {
  /** The shape that an item tells in some other way than by its size. It is asked for every item that is laid out. */
  impliedRatio?(fields: GalleryItem): number | undefined;
}

export interface RatioHost {
  settings: RatioSettings;
  features: RatioHooks[];
  report: Report;
  requestUpdate(): void;
}

/** Aspect ratios: declared, or found by the tiles as they load and applied in batches. */
export class Ratios {
  readonly #host: RatioHost;
  readonly #byName = new BoundedMap<Key, number>(REMEMBERED_RATIOS);
  /** What an item with an id looked like last, which stands until its new URL has told. */
  readonly #byId = new BoundedMap<unknown, number>(REMEMBERED_RATIOS);
  readonly #byObject = new WeakMap<object, number>();
  readonly #timer = new Timer();
  readonly #arrived = new Map<Key, { entry: Entry; ratio?: number; size?: Size }>();
  readonly #searches = new WeakMap<Subject, AbortController>();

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
    const implied = this.#implied(fields);
    // Only the app's own lookup knows better. If the picture did, the rows would move as each one loads.
    if (implied && !resolveSize) return implied;
    const size = src && !resolveSize && resolver.get(src);
    const found = this.#found(this.keyOf(entry)) ?? (size ? declaredRatio(size) : this.#byId.get(fields.id));
    return found ?? implied;
  }

  /** An item's size belongs to its URL. A child may show anything, and the app's own lookup answers for an item. */
  keyOf(entry: Entry): Key {
    const isByUrl = !isChild(entry) && !this.#host.settings.resolveSize;
    return (isByUrl && urlOf(fieldsOf(entry).src)) || identityOf(entry);
  }

  /** Starts to find the ratio of a tile's item, unless it is declared, and follows it while the tile shows that. */
  async find(subject: Subject): Promise<void> {
    const { entry, index } = subject;
    const { resolveSize } = this.#host.settings;
    this.#searches.get(subject)?.abort();
    if (!entry || declaredRatio(fieldsOf(entry)) || (resolveSize && this.#found(this.keyOf(entry)))) return;
    const search = new AbortController();
    const { signal } = search;
    this.#searches.set(subject, search);
    listen(subject.signal, 'abort', () => search.abort(), signal);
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
    if (!signal.aborted && !this.#implied(fieldsOf(entry))) this.#look(subject, signal);
  }

  /** Puts the ratios that have waited long enough into force, and gives a test for an item whose shape has changed. */
  settle(): ((entry: Entry) => boolean) | undefined {
    if (this.#timer.isPending || !this.#arrived.size) return undefined;
    const { defaultAspectRatio, ratioThreshold, resolver } = this.#host.settings;
    const changed = new Set<Key>();
    for (const [key, { entry, ratio, size }] of this.#arrived) {
      const differsFrom = (other = defaultAspectRatio): boolean =>
        !!ratio && Math.abs(ratio / other - 1) > ratioThreshold;
      const { id } = fieldsOf(entry);
      const src = urlOf(fieldsOf(entry).src);
      const before = this.#found(key) ?? this.#byId.get(id);
      // The resolver may have learnt a size before or after the item was laid out.
      const differs = differsFrom(before) || differsFrom(this.of(entry));
      // By its identity too, since the item may have another URL by now.
      if (differs) changed.add(key).add(identityOf(entry));
      const settled = (differs ? ratio : (before ?? this.of(entry))) ?? defaultAspectRatio;
      this.#remember(key, settled);
      if (id != null) this.#byId.set(id, settled);
      if (src && size) resolver.set(src, size);
    }
    this.#arrived.clear();
    return (entry) => changed.has(this.keyOf(entry)) || changed.has(identityOf(entry));
  }

  /** Ids are names within one list. */
  apply({ isRenamed }: Edit): void {
    if (isRenamed) this.#byId.clear();
  }

  disconnect(): void {
    this.#timer.stop();
  }

  /** Takes the shape from what the tile shows; or from the item's `src`, where the app shows something else. */
  #look(subject: Subject, signal: AbortSignal): void {
    const { entry, index, media } = subject;
    const { resolver, resolveSrc, crossOrigin, referrerPolicy } = this.#host.settings;
    const src = urlOf(fieldsOf(entry).src);
    const request = { signal, crossOrigin, referrerPolicy };
    const take = (size?: Size): void => this.#arrive(entry, size && declaredRatio(size));
    // With `resolveSrc`, an item's `src` may be no URL that the gallery can fetch by itself.
    if (src && subject.isCustom && !resolveSrc && urlOf(media?.getAttribute('src')) !== src) {
      resolver.resolve(src, request).then(take, (error: unknown) => {
        if (signal.aborted) return;
        take();
        this.#host.report('image', error, index);
      });
      return;
    }

    const poster = posterOf(media);
    let showsPoster = !!poster;
    const onSight = ({ media, size }: Sighting): void => {
      if (showsPoster && posterOf(media)) return;
      // A srcset scales the size by density, and an image tells its old size until a new source has loaded.
      const isOfSrc = media.currentSrc === media.src && !media.matches('[srcset],picture *,video');
      const isOfEntry = isOfSrc && src === urlOf(media.getAttribute('src'));
      this.#arrive(entry, size && declaredRatio(size), isOfEntry ? size : undefined);
    };
    const watch = (): void =>
      watchSize(subject.content ?? subject.element, () => subject.media, signal, onSight);
    watch();
    if (!poster) return;
    resolver.resolve(poster, request).then(
      (size) => posterOf(media) && take(size),
      () => {
        showsPoster = false;
        watch();
      },
    );
  }

  #implied(fields: GalleryItem): number | undefined {
    for (const feature of this.#host.features) {
      const ratio = feature.impliedRatio?.(fields);
      if (ratio) return ratio;
    }
    return undefined;
  }

  #found(key: Key): number | undefined {
    return typeof key === 'object' ? this.#byObject.get(key) : this.#byName.get(key);
  }

  #remember(key: Key, ratio: number): void {
    if (typeof key === 'object') this.#byObject.set(key, ratio);
    else this.#byName.set(key, ratio);
  }

  /** A picture that failed arrives without a ratio, and keeps the one that it has. */
  #arrive(entry: Entry, ratio?: number, size?: Size): void {
    const key = this.keyOf(entry);
    const { id } = fieldsOf(entry);
    const isKnown = ratio === this.#found(key) && (id == null || ratio === this.#byId.get(id));
    if (ratio && isKnown && !this.#arrived.has(key)) return;
    this.#arrived.set(key, { entry, ratio, size });
    // Counted from the first arrival, so that a steady trickle cannot hold the batch back.
    if (!this.#timer.isPending) {
      this.#timer.start(this.#host.settings.settleDelay, () => this.#host.requestUpdate());
    }
  }
}
