import { fieldsOf, type Entry, type Report } from '../content/entry.js';
import { urlOf } from '../platform/safe-values.js';
import { declaredRatio } from '../layout/item-fields.js';
import { unusable } from '../layout/rules.js';
import type { GalleryItem, Size } from '../layout/types.js';
import { BoundedMap } from '../platform/bounded-map.js';
import { create } from '../platform/dom.js';

/** With `absent`, the item has turned out to have no picture. */
export type Outcome = 'loaded' | 'error' | 'absent';

export interface FetchSettings {
  crossOrigin?: string;
  referrerPolicy?: string;
}

/** How the pictures of a gallery have fared, so that none fades in twice or is fetched again only to fail. */
export class PictureLog extends BoundedMap<string, Outcome> {
  /** How often the gallery has been told to try again. */
  retries = 0;

  constructor() {
    super(4000);
  }

  forgetFailures(): void {
    this.retries++;
    for (const [key, outcome] of this) if (outcome === 'error') this.delete(key);
  }
}

/** Tells one picture from another. */
export const pictureKey = ({ src, srcset }: GalleryItem): string | undefined => urlOf(srcset) ?? urlOf(src);

export const hasLoaded = (image: HTMLImageElement): boolean => image.complete && image.naturalWidth > 0;

export const brokenPicture = (index: number, src: string): Error =>
  new Error(`item ${index}: ${unusable('src', src, 'an image that loads').message}`);

/** Where the pictures of default tiles come from. */
export interface PictureSupply {
  /** Tells one picture from another. Nothing for an item that has none. */
  keyOf(entry: Entry): string | undefined;
  create(key: string, entry: Entry): Picture;
}

/** The items' own `src` and `srcset`, which the browser fetches and caches. */
export const OWN_URLS: PictureSupply = {
  keyOf: (entry) => pictureKey(fieldsOf(entry)),
  create: (key, entry) => new Picture(key, fieldsOf(entry)),
};

/** One item's `<img>`. It is never reused, so it cannot show the picture of another. It may be older than its tile. */
export class Picture {
  readonly image = create('img', { part: 'image', decoding: 'async' });
  readonly key: string;
  outcome?: Outcome;
  onArrival?: (outcome: Outcome) => void;
  /** When it was first asked for. */
  startedAt = 0;
  readonly #src?: string;
  readonly #srcset?: string;
  readonly #ratio: number;
  /** The width that its source was chosen for. */
  #width = 0;

  constructor(key: string, fields: GalleryItem) {
    this.key = key;
    this.#src = urlOf(fields.src);
    this.#srcset = urlOf(fields.srcset);
    this.#ratio = declaredRatio(fields) ?? 0;
    this.image.onload = () => this.arrive('loaded');
    this.image.onerror = () => this.arrive('error');
  }

  get isStarted(): boolean {
    return this.#width > 0;
  }

  /** Whether it is on its way. */
  get isPending(): boolean {
    return !this.image.complete;
  }

  /** Is told the item again whenever that may have changed. */
  follow?(entry: Entry): void;

  /** Tells the app why it has failed. */
  reportFailure(report: Report, index: number): void {
    report('image', brokenPicture(index, this.#srcset ?? this.#src ?? ''), index);
  }

  /** Starts to load for a tile of this size. Later, a larger one brings a sharper source from the `srcset`. */
  load(size: Size, isInView: boolean, { crossOrigin, referrerPolicy }: FetchSettings): void {
    const { image, isStarted } = this;
    const width = this.#widthIn(size);
    if (isStarted && !(this.#srcset && width > this.#width)) return;
    this.#width = width;
    if (!isStarted) {
      this.startedAt = performance.now();
      if (crossOrigin) image.crossOrigin = crossOrigin;
      if (referrerPolicy) image.referrerPolicy = referrerPolicy;
      if (!isInView) image.fetchPriority = 'low';
    }
    if (this.#srcset) image.sizes = `${width}px`;
    if (this.#srcset && !image.srcset) image.srcset = this.#srcset;
    if (this.#src && !isStarted) image.src = this.#src;
  }

  /** Shows the very file that another image is showing at this size, so that it can take that one's place unseen. */
  takeOver({ currentSrc, crossOrigin, referrerPolicy }: HTMLImageElement, size: Size): void {
    // A pixel more, so that rounding cannot ask for a sharper source.
    this.#width = this.#widthIn(size) + 1;
    Object.assign(this.image, { decoding: 'sync', crossOrigin, referrerPolicy, src: currentSrc });
  }

  release(): void {
    const { image } = this;
    this.onArrival = undefined;
    if (image.complete) return;
    // This is what cancels the request.
    image.removeAttribute('srcset');
    image.removeAttribute('src');
  }

  /** A cropped picture is drawn wider than its tile. */
  #widthIn({ width, height }: Size): number {
    return Math.round(Math.max(width, height * this.#ratio, 1));
  }

  protected arrive(outcome: Outcome): void {
    this.outcome = outcome;
    this.onArrival?.(outcome);
  }
}
