import type PhotoSwipe from 'photoswipe';
import { fieldsOf, itemOf } from '../../content/entry.js';
import type { FeatureHost } from '../../core/feature.js';
import type { Size } from '../../layout/types.js';
import { create, listen, setAttributes } from '../../platform/dom.js';
import { brokenPicture } from '../../tiles/picture.js';
import { resolveUrl } from '../../tiles/resolved-url.js';
import { describeSlide, type Slide, type SlideHost } from './slide.js';
import { thumbnailSizeOf } from './thumbnail.js';

/** PhotoSwipe's record of what one slide holds. */
export type SlideContent = ReturnType<PhotoSwipe['createContentFromData']>;

export type PictureHost = SlideHost & Pick<FeatureHost, 'ratios' | 'report'>;

/** As for a tile, `resolveSrc` is asked again once the picture is drawn this much larger. */
const GROWTH = 1.25;

/** An item's shape as far as the gallery knows it. A picture that has only just loaded is not yet laid out in its own. */
function knownRatioOf({ content, painter, ratios }: PictureHost, index: number): number | undefined {
  const thumbnail = thumbnailSizeOf(painter.pool.tiles.get(index));
  return ratios.of(content.at(index)) ?? (thumbnail && thumbnail.width / thumbnail.height);
}

/** The largest size of this shape that the screen holds. Without a shape, it is the whole screen. */
function fitToScreen({ viewportSize: { x, y } }: PhotoSwipe, ratio = x / y): Size {
  const width = Math.min(x, y * ratio);
  return { width, height: width / ratio };
}

export const openingSizeOf = (host: PictureHost, photoSwipe: PhotoSwipe, index: number): Size =>
  fitToScreen(photoSwipe, knownRatioOf(host, index));

const hasSameShape = (a: Size, b: Size): boolean =>
  Math.abs((a.width * b.height) / (a.height * b.width) - 1) < 0.01;

function widestIn(srcset = ''): number {
  const widths = [...srcset.matchAll(/\s(\d+)w\s*(,|$)/g)].map(([, width]) => Number(width));
  return Math.max(0, ...widths);
}

/** Loads one slide's picture in PhotoSwipe's place, which wants the URL and the size before it starts. */
export class LargePicture {
  slide: Slide;
  readonly #host: PictureHost;
  readonly #photoSwipe: PhotoSwipe;
  readonly #content: SlideContent;
  readonly #released = new AbortController();
  #ratio?: number;
  #fileWidth = 0;
  /** In device pixels. Nothing unless the picture is from `resolveSrc`. */
  #askedWidth?: number;

  constructor(host: PictureHost, photoSwipe: PhotoSwipe, content: SlideContent) {
    this.slide = describeSlide(host, content.index);
    this.#host = host;
    this.#photoSwipe = photoSwipe;
    this.#content = content;
    this.#ratio = knownRatioOf(host, content.index);
  }

  get hasShape(): boolean {
    return !!this.#ratio;
  }

  async load(): Promise<void> {
    const content = this.#content;
    const { signal } = this.#released;
    const { state, alt, crossOrigin, referrerPolicy } = this.slide;
    const image = content.element as HTMLImageElement;
    content.state = 'loading';
    if (state === 'waiting') return;
    setAttributes(image, { alt, crossorigin: crossOrigin, referrerpolicy: referrerPolicy });
    try {
      await this.#loadFirstChoice(image);
    } catch (error) {
      if (signal.aborted) return;
      if (state === 'ready') this.#host.report('image', error, content.index);
      return content.onError();
    }
    if (signal.aborted) return;
    // A declared size may be that of a cropped thumbnail, or just wrong.
    if (image.naturalWidth) this.#ratio = image.naturalWidth / image.naturalHeight;
    this.#fileWidth = widestIn(image.srcset) || image.naturalWidth;
    this.resize();
    content.onLoaded();
  }

  /** Takes its item's words as they are now, unless the gallery has let go of the item. */
  reread(): void {
    const { index, element } = this.#content;
    const slide = describeSlide(this.#host, index);
    if (slide.state === 'ready') this.slide = slide;
    if (element?.localName === 'img') setAttributes(element, { alt: this.slide.alt });
  }

  /** A small file fills the screen too, so that no picture shrinks when it has loaded. */
  resize(): void {
    const content = this.#content;
    // A change of size would end the opening animation, after which this is called again.
    if (!this.#photoSwipe.opener.isOpen || this.#photoSwipe.isDestroying) return;
    const fitted = fitToScreen(this.#photoSwipe, this.#ratio);
    const scale = Math.max(this.#zoomableWidth / fitted.width, 1);
    const size = { width: fitted.width * scale, height: fitted.height * scale };
    if (size.width === content.width && size.height === content.height) return;
    // A new size ends the reader's zoom, so one of the same shape waits for that.
    if (this.#zoomedWidth && hasSameShape(size, content)) return;
    Object.assign(content, size);
    const { slide } = content;
    if (!slide || !content.hasSlide) return;
    Object.assign(slide, size, { currZoomLevel: slide.zoomLevels.initial });
    slide.resize();
  }

  /** Asks the app for a larger picture if this one is outgrown: the reader has zoomed in, or turned the phone. */
  async sharpen(): Promise<void> {
    const { width } = this.#sizeOnScreen();
    const isOutgrown = this.#askedWidth && width > this.#askedWidth * GROWTH && width > this.#fileWidth;
    if (!isOutgrown || this.#content.state !== 'loaded') return;
    const { signal } = this.#released;
    const { crossOrigin, referrerPolicy } = this.slide;
    try {
      const src = await this.#askApp();
      if (!src) return;
      // Loaded aside, so that the old picture stays if this one fails.
      const sharper = create('img', { crossorigin: crossOrigin, referrerpolicy: referrerPolicy, src });
      await sharper.decode();
      if (signal.aborted || sharper.naturalWidth <= this.#fileWidth) return;
      setAttributes(this.#content.element as HTMLImageElement, { src });
      this.#fileWidth = sharper.naturalWidth;
      this.resize();
    } catch (error) {
      if (!signal.aborted) this.#host.report('image', error, this.#content.index);
    }
  }

  /** Cancels its request, and revokes an object URL. */
  release(): void {
    const image = this.#content.element as HTMLImageElement | undefined;
    this.#released.abort();
    if (image?.complete === false) setAttributes(image, { srcset: undefined, src: undefined });
  }

  /** How far the reader can zoom in. The app can be asked for as much as the item says that it has. */
  get #zoomableWidth(): number {
    const declared = this.#askedWidth ? Number(fieldsOf(this.slide.entry).width) : 0;
    return Number.isFinite(declared) ? Math.max(declared, this.#fileWidth) : this.#fileWidth;
  }

  /** How wide it is drawn, if the reader has zoomed in. */
  get #zoomedWidth(): number | undefined {
    const { slide } = this.#content;
    const isZoomed = slide?.isActive && slide.currZoomLevel > slide.zoomLevels.initial;
    return isZoomed ? slide.width * slide.currZoomLevel : undefined;
  }

  async #loadFirstChoice(image: HTMLImageElement): Promise<void> {
    const { href, src, srcset } = this.slide;
    // A link that only looks like a picture, such as a wiki's page about one, falls through.
    if (href && (await this.#tryToLoad(image, href))) return;
    const resolved = await this.#askApp();
    if (!resolved) this.#askedWidth = undefined;
    if (await (resolved ? this.#tryToLoad(image, resolved) : this.#tryToLoad(image, src, srcset))) return;
    // A `<picture>` may have offered a format that this browser cannot show.
    if (!resolved && srcset && (await this.#tryToLoad(image, src))) return;
    throw brokenPicture(this.#content.index, resolved ?? src ?? srcset ?? href ?? '');
  }

  #askApp(): ReturnType<typeof resolveUrl> {
    const { resolveSrc } = this.#host.settings;
    if (!resolveSrc || !this.slide.usesResolveSrc) return undefined;
    const size = this.#sizeOnScreen();
    this.#askedWidth = size.width;
    return resolveUrl(resolveSrc, itemOf(this.slide.entry), size, this.#released.signal);
  }

  /** In device pixels. */
  #sizeOnScreen(): Size {
    const { width, height } = fitToScreen(this.#photoSwipe, this.#ratio);
    const scale = ((this.#zoomedWidth ?? width) / width) * devicePixelRatio;
    return { width: Math.round(width * scale), height: Math.round(height * scale) };
  }

  async #tryToLoad(image: HTMLImageElement, src?: string, srcset?: string): Promise<boolean> {
    const { signal } = this.#released;
    if (signal.aborted || !(src || srcset)) return false;
    // PhotoSwipe keeps `sizes` in step with its zoom.
    this.#content.data.srcset = srcset;
    this.#content.updateSrcsetSizes();
    setAttributes(image, { srcset, src });
    return new Promise((resolve) =>
      listen(image, 'load error', ({ type }) => resolve(type === 'load'), signal),
    );
  }
}
