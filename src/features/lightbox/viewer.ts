import type PhotoSwipe from 'photoswipe';
import type { PhotoSwipeOptions } from 'photoswipe';
import type { Size } from '../../layout/types.js';
import { create, listen, setAttributes } from '../../platform/dom.js';
import type { PictureHost } from './large-picture.js';
import type { PhotoSwipeModule } from './load-photoswipe.js';
import { showModal } from './modal.js';
import { placeOfFailure } from './slide.js';
import { Slides } from './slides.js';
import { thumbnailBounds } from './thumbnail.js';

export interface ViewerOwner {
  /** The item that it stands for in the gallery's list, unless that has gone. */
  indexInList(): number | null;
  /** It has finished opening, and can now be told what to show. */
  onOpened(): void;
  /** The reader has gone to another item. */
  onStep(index: number): void;
  /** It is about to look for the tile to close onto. */
  onClosing(): void;
  onClosed(): void;
  retry(): void;
}

/** One opening of PhotoSwipe, in a dialog of its own. */
export class Viewer {
  readonly #host: PictureHost;
  readonly #owner: ViewerOwner;
  readonly #photoSwipe: PhotoSwipe;
  readonly #cssText: string;
  readonly #slides: Slides;
  readonly #ended = new AbortController();
  readonly #caption = create('div', {
    class: 'pswp__caption pswp__hide-on-close',
    dir: 'auto',
    'aria-live': 'polite',
  });
  /** Says that a feed has failed, where its last picture would pass for the end of the list. */
  readonly #feedError: HTMLElement;
  /** PhotoSwipe cannot close while it is opening. */
  #isToClose = false;

  constructor(host: PictureHost, owner: ViewerOwner, { PhotoSwipe, photoSwipeCss }: PhotoSwipeModule) {
    const { lightboxOptions, labels } = host.settings;
    const defaults: PhotoSwipeOptions = {
      loop: false,
      // The gallery scrolls behind it.
      bgOpacity: 1,
      showHideAnimationType: 'zoom',
      errorMsg: labels.imageError,
      preloaderDelay: 500,
    };
    // The dialog holds focus, and the gallery takes it back.
    const fixed: PhotoSwipeOptions = { trapFocus: false, returnFocus: false };
    this.#host = host;
    this.#owner = owner;
    this.#photoSwipe = new PhotoSwipe({ ...defaults, ...lightboxOptions, ...fixed });
    this.#cssText = photoSwipeCss;
    this.#slides = new Slides(host, this.#photoSwipe);
    this.#feedError = create('div', { class: 'pswp__feed-error pswp__hide-on-close', role: 'alert' });
    this.#feedError.append(labels.error, this.#createRetryButton());
  }

  get isClosing(): boolean {
    return this.#isToClose || this.#photoSwipe.isDestroying;
  }

  /** Whether it is neither opening nor closing. */
  get isOpen(): boolean {
    return this.#photoSwipe.opener.isOpen && !this.isClosing;
  }

  open(index: number): void {
    const photoSwipe = this.#photoSwipe;
    const { options } = photoSwipe;
    const dialog = showModal({
      parent: options.appendToEl ?? document.body,
      cssText: this.#cssText,
      signal: this.#ended.signal,
      onCancel: () => options.escKey && this.close(),
      onClose: () => this.destroy(),
    });
    options.index = index;
    options.appendToEl = dialog;
    this.#addFilters();
    photoSwipe.on('firstUpdate', () => this.#dress());
    photoSwipe.on('change', () => this.#onChange(dialog));
    photoSwipe.on('bindEvents', () => queueMicrotask(() => this.#onOpened()));
    photoSwipe.on('close', () => this.#owner.onClosing());
    photoSwipe.on('destroy', () => this.#end());
    photoSwipe.init();
    photoSwipe.element?.focus({ preventScroll: true });
  }

  show(index: number): void {
    if (this.isOpen) this.#slides.show(index);
  }

  retry(): void {
    this.#slides.retry();
  }

  close(): void {
    this.#isToClose = true;
    this.#photoSwipe.close();
  }

  /** Ends at once, whatever it is doing. */
  destroy(): void {
    const photoSwipe = this.#photoSwipe;
    photoSwipe.isDestroying = true;
    photoSwipe.animations.stopAll();
    photoSwipe.destroy();
    this.#end();
  }

  #addFilters(): void {
    const { painter } = this.#host;
    const photoSwipe = this.#photoSwipe;
    photoSwipe.addFilter('thumbBounds', (noBounds, data) => {
      const tile = painter.pool.tiles.get(this.#owner.indexInList() ?? -1);
      const picture = (photoSwipe.currSlide ?? data) as Size;
      // PhotoSwipe fades where it has no bounds, although its types ask for some.
      return tile?.isInView ? thumbnailBounds(tile, picture) : noBounds!;
    });
    photoSwipe.addFilter('contentErrorElement', (message, content) => {
      if (this.#slides.canRetry(content)) message.append(this.#createRetryButton());
      return message;
    });
  }

  #createRetryButton(): HTMLButtonElement {
    const button = create('button', { type: 'button' }, this.#host.settings.labels.retry);
    listen(button, 'click', () => this.#owner.retry());
    return button;
  }

  #showFeedError(): void {
    const { currIndex, element } = this.#photoSwipe;
    const place = placeOfFailure(this.#host);
    const isAtFailedEnd =
      place === 'head' ? !currIndex : place === 'foot' && currIndex === this.#host.content.count - 1;
    if (!isAtFailedEnd) this.#feedError.remove();
    else if (!this.#feedError.isConnected) element?.append(this.#feedError);
  }

  #dress(): void {
    const { element } = this.#photoSwipe;
    // The dialog around it has that role.
    element?.removeAttribute('role');
    element?.append(this.#caption);
    // PhotoSwipe would take the wheel from a caption that is long enough to scroll.
    const keepWheel = (event: Event): void => {
      if (this.#caption.scrollHeight > this.#caption.clientHeight) event.stopPropagation();
    };
    listen(this.#caption, 'wheel', keepWheel);
  }

  #onOpened(): void {
    if (this.#isToClose) this.#photoSwipe.close();
    else if (this.isOpen) this.#owner.onOpened();
  }

  #onChange(dialog: HTMLDialogElement): void {
    const { currIndex, element, mainScroll } = this.#photoSwipe;
    const { alt, caption = '' } = this.#slides.current ?? {};
    if (this.#caption.textContent !== caption) this.#caption.textContent = caption;
    setAttributes(dialog, {
      'aria-label': alt || caption || `${currIndex + 1} / ${this.#host.content.count}`,
    });
    this.#showFeedError();
    // A slide off screen may hold a button to try again.
    for (const [position, { el }] of mainScroll.itemHolders.entries()) {
      el.toggleAttribute('inert', position !== 1);
    }
    // The button that had focus has gone, at an end of the list or with its slide.
    if (!dialog.querySelector(':focus:not(:disabled, [inert] *)')) element?.focus({ preventScroll: true });
    if (this.isOpen) this.#owner.onStep(currIndex);
  }

  #end(): void {
    if (this.#ended.signal.aborted) return;
    this.#ended.abort();
    this.#owner.onClosed();
  }
}
