import type PhotoSwipe from 'photoswipe';
import { LargePicture, openingSizeOf, type PictureHost, type SlideContent } from './large-picture.js';
import { describeSlide, showsSamePicture, type Slide } from './slide.js';
import { copyThumbnail } from './thumbnail.js';

/** Feeds PhotoSwipe from the gallery's list, a few items at a time, and keeps those in step with it. */
export class Slides {
  readonly #host: PictureHost;
  readonly #photoSwipe: PhotoSwipe;
  readonly #pictures = new Map<SlideContent, LargePicture>();
  /** Pictures that have failed, and are to be loaded anew. */
  readonly #retried = new WeakSet<SlideContent>();

  constructor(host: PictureHost, photoSwipe: PhotoSwipe) {
    const pictures = this.#pictures;
    this.#host = host;
    this.#photoSwipe = photoSwipe;
    photoSwipe.addFilter('numItems', () => host.content.count);
    photoSwipe.addFilter('itemData', (_, index) => ({
      type: 'image',
      ...openingSizeOf(host, photoSwipe, index),
    }));
    photoSwipe.addFilter('useContentPlaceholder', (_, content) => !!pictures.get(content)?.hasShape);
    photoSwipe.on('contentInit', ({ content }) => {
      pictures.set(content, new LargePicture(host, photoSwipe, content));
    });
    photoSwipe.on('contentLoadImage', (event) => {
      event.preventDefault();
      void pictures.get(event.content)?.load();
    });
    photoSwipe.on('contentActivate', (event) => {
      // PhotoSwipe would load a failed picture again, and then leave its message in the picture's place.
      if (!event.content.isError()) return;
      event.preventDefault();
      event.content.slide?.holderElement?.setAttribute('aria-hidden', 'false');
    });
    photoSwipe.on('contentDestroy', ({ content }) => {
      pictures.get(content)?.release();
      pictures.delete(content);
    });
    // At its end, PhotoSwipe drops its listeners before its contents.
    photoSwipe.on('destroy', () => pictures.forEach((picture) => picture.release()));
    photoSwipe.on('slideLoad', ({ slide }) => this.#showThumbnail(slide.content));
    photoSwipe.on('slideActivate', ({ slide }) => this.#showThumbnail(slide.content));
    photoSwipe.on('viewportSize', () => pictures.forEach((picture) => picture.resize()));
    for (const name of ['viewportSize', 'change', 'loadComplete'] as const) {
      photoSwipe.on(name, () => void this.#currentPicture?.sharpen());
    }
    // A zoom has ended. PhotoSwipe says so before it has finished drawing it.
    photoSwipe.on('resolutionChanged', () => queueMicrotask(() => this.#followZoom()));
  }

  get current(): Slide | undefined {
    return this.#currentPicture?.slide;
  }

  get #currentPicture(): LargePicture | undefined {
    const content = this.#photoSwipe.currSlide?.content;
    return content && this.#pictures.get(content);
  }

  /** Makes this item the current one, in the list as it is now. A picture that stays keeps its zoom. */
  show(index: number): void {
    const photoSwipe = this.#photoSwipe;
    const shift = index - photoSwipe.currIndex;
    const places = this.#findPlaces(index, shift);
    for (const content of this.#pictures.keys()) {
      if (places.has(content)) continue;
      photoSwipe.contentLoader.removeByIndex(content.index);
      content.destroy();
    }
    for (const [content, place] of places) content.index = place;
    photoSwipe.currIndex = index;
    // During a swipe, this is where it will end.
    photoSwipe.potentialIndex = photoSwipe.getLoopedIndex(photoSwipe.potentialIndex + shift);
    this.#fillHolders(index);
    for (const picture of this.#pictures.values()) {
      picture.reread();
      picture.resize();
    }
    photoSwipe.contentLoader.updateLazy();
    photoSwipe.dispatch('change');
  }

  /** Takes effect with the next `show`. */
  retry(): void {
    for (const content of this.#pictures.keys()) if (content.isError()) this.#retried.add(content);
  }

  /** False for an item that has no picture at all, such as a card of text. */
  canRetry(content: SlideContent): boolean {
    const slide = this.#pictures.get(content)?.slide;
    return slide?.state !== 'empty' || slide.entry === undefined;
  }

  #followZoom(): void {
    this.#currentPicture?.resize();
    void this.#currentPicture?.sharpen();
  }

  /** The index of each picture that is still of use. */
  #findPlaces(current: number, shift: number): Map<SlideContent, number> {
    const places = new Map<SlideContent, number>();
    for (const [content, { slide }] of this.#pictures) {
      const fits = (index: number): boolean => {
        if (index < 0 || index >= this.#host.content.count || [...places.values()].includes(index)) {
          return false;
        }
        const now = describeSlide(this.#host, index);
        // The page behind has been scrolled away, so the gallery has let go of the item.
        const isForgotten = now.state === 'waiting' && slide.state === 'ready' && !shift && index === current;
        return showsSamePicture(slide, now) || (isForgotten && index === content.index);
      };
      const place = [content.index + shift, current, current + 1, current - 1].find(fits);
      if (place !== undefined && !this.#retried.has(content)) places.set(content, place);
    }
    return places;
  }

  /** PhotoSwipe has three holders: for the previous slide, the current one and the next. */
  #fillHolders(current: number): void {
    const photoSwipe = this.#photoSwipe;
    const holders = photoSwipe.mainScroll.itemHolders;
    const indexAt = (position: number): number => {
      const index = current - 1 + position;
      return photoSwipe.canLoop() ? photoSwipe.getLoopedIndex(index) : index;
    };
    // All are emptied before any is filled, since a picture may move from one to another.
    for (const [position, holder] of holders.entries()) {
      const { slide } = holder;
      if (slide && this.#pictures.has(slide.content) && slide.content.index === indexAt(position)) {
        slide.index = slide.content.index;
      } else {
        slide?.destroy();
        holder.slide = undefined;
      }
    }
    for (const [position, holder] of holders.entries()) photoSwipe.setContent(holder, indexAt(position));
  }

  #showThumbnail(content: SlideContent): void {
    const placeholder = content.placeholder?.element;
    if (!placeholder || placeholder.firstChild) return;
    if (content.state === 'loaded') placeholder.style.background = 'none';
    const copy = copyThumbnail(this.#host.painter.pool.tiles.get(content.index));
    if (!copy) return;
    placeholder.style.background = 'none';
    placeholder.append(copy);
  }
}
