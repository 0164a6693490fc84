import { urlOf } from '../content/entry.js';
import { unusable } from '../layout/rules.js';
import type { GalleryItem } from '../layout/types.js';
import { BoundedMap } from '../platform/bounded-map.js';
import { create } from '../platform/dom.js';
import type { FillState } from './fill.js';

export interface FetchSettings {
  crossOrigin?: string;
  referrerPolicy?: string;
}

/** How the pictures of a gallery have fared, so that none fades in twice or is fetched again only to fail. */
export class PictureLog extends BoundedMap<string, FillState> {
  /** How often the gallery has been told to try again. */
  retries = 0;

  constructor() {
    super(4000);
  }

  forgetFailures(): void {
    this.retries++;
    for (const [key, state] of this) if (state === 'error') this.delete(key);
  }
}

/** Tells one picture from another. */
export const pictureKey = ({ src, srcset }: GalleryItem): string | undefined => urlOf(srcset) ?? urlOf(src);

export const hasLoaded = (image: HTMLImageElement): boolean => image.complete && image.naturalWidth > 0;

export const brokenPicture = (index: number, src: string): Error =>
  new Error(`item ${index}: ${unusable('src', src, 'an image that loads').message}`);

/** One item's `<img>`. It is never reused, so it cannot show the picture of another. */
export class Picture {
  readonly image = create('img', { part: 'image', decoding: 'async' });
  readonly key: string;
  readonly #fields: GalleryItem;
  #width = 0;

  constructor(key: string, fields: GalleryItem) {
    this.key = key;
    this.#fields = fields;
  }

  get isStarted(): boolean {
    return this.#width > 0;
  }

  /** Starts to load for this drawn width. Later, a greater width brings a sharper source from the `srcset`. */
  load(width: number, isInView: boolean, { crossOrigin, referrerPolicy }: FetchSettings): void {
    const { image, isStarted } = this;
    const src = urlOf(this.#fields.src);
    const srcset = urlOf(this.#fields.srcset);
    if (isStarted && !(srcset && width > this.#width)) return;
    this.#width = Math.max(Math.round(width), 1);
    if (srcset) image.sizes = `${this.#width}px`;
    if (isStarted) return;
    if (crossOrigin) image.crossOrigin = crossOrigin;
    if (referrerPolicy) image.referrerPolicy = referrerPolicy;
    if (!isInView) image.fetchPriority = 'low';
    if (srcset) image.srcset = srcset;
    if (src) image.src = src;
  }

  release(): void {
    const { image } = this;
    if (image.complete) return;
    // This is what cancels the request.
    image.removeAttribute('srcset');
    image.removeAttribute('src');
  }
}
