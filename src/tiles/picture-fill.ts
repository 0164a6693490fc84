import { fieldsOf, isUsable, urlOf } from '../content/entry.js';
import { declaredRatio } from '../layout/item-fields.js';
import { create, listen, setAttributes } from '../platform/dom.js';
import type { Fill, FillState, Frame } from './fill.js';
import { brokenPicture, hasLoaded, Picture, pictureKey } from './picture.js';
import { isScriptUrl, textOf } from './safe-values.js';
import type { TileContext } from './tile-context.js';

/** What decides which elements the fill is made of. */
interface Makeup {
  image?: HTMLImageElement;
  href: string;
  linkName: string;
  caption: string;
}

const isSameMakeup = (a: Makeup, b?: Makeup): boolean =>
  a.href === b?.href && a.image === b.image && a.linkName === b.linkName && a.caption === b.caption;

/** The default tile: an item's picture, its caption and its link. It may have none of them. */
export class PictureFill implements Fill {
  readonly kind = 'picture';
  nodes: Node[] = [];
  state?: FillState;
  link?: HTMLAnchorElement;
  readonly #frame: Frame;
  readonly #context: TileContext;
  #picture?: Picture;
  /** The item's new picture, which takes the place of the old one once it has loaded. */
  #next?: Picture;
  #makeup?: Makeup;
  #isFading = false;

  constructor(frame: Frame, context: TileContext) {
    this.#frame = frame;
    this.#context = context;
  }

  get media(): HTMLImageElement | undefined {
    return this.#picture?.image;
  }

  get coversTile(): boolean {
    return this.state === 'loaded' && !this.#isFading;
  }

  update(): void {
    const { entry } = this.#frame;
    const fields = fieldsOf(entry);
    const key = pictureKey(fields);
    if (key !== (this.#next ?? this.#picture)?.key) this.#changeTo(key);
    if (this.#picture) setAttributes(this.#picture.image, { alt: textOf(fields.alt) });
    else if (isUsable(entry)) this.state = undefined;
    else this.state = entry === undefined ? 'loading' : 'error';
    this.#assemble();
  }

  load(sharpens: boolean): void {
    const picture = this.#next ?? this.#picture;
    if (!picture || this.state === 'error' || (picture.isStarted && !sharpens)) return;
    const { size, entry, isInView } = this.#frame;
    // A cropped picture is drawn wider than its tile.
    const drawnWidth = Math.max(size.width, size.height * (declaredRatio(fieldsOf(entry)) ?? 0));
    picture.load(drawnWidth, isInView, this.#context.settings);
    if (this.state === 'loading' && hasLoaded(picture.image)) this.#setState(picture, 'loaded');
  }

  retry(): void {
    if (this.#next?.image.complete) this.#changeTo(this.#next.key);
  }

  release(): void {
    this.#next?.release();
    this.#next = undefined;
    this.#picture?.release();
    this.#picture = undefined;
    this.#isFading = false;
  }

  #changeTo(key: string | undefined): void {
    this.#next?.release();
    this.#next = undefined;
    if (key === this.#picture?.key) return;
    if (!key || this.state !== 'loaded') this.release();
    if (!key) return;
    const picture = new Picture(key, fieldsOf(this.#frame.entry));
    listen(picture.image, 'load error', ({ type }) => this.#onArrival(picture, type === 'load'));
    if (this.#picture) {
      this.#next = picture;
    } else {
      this.#picture = picture;
      this.state = this.#context.log.get(key) === 'error' ? 'error' : 'loading';
    }
  }

  /** Decoded first, so that no frame lies between the two pictures. */
  async #swapIn(picture: Picture): Promise<void> {
    await picture.image.decode().catch(() => undefined);
    if (picture !== this.#next) return;
    picture.image.alt = textOf(fieldsOf(this.#frame.entry).alt);
    this.#picture = picture;
    this.#next = undefined;
    this.#isFading = false;
    this.#setState(picture, 'loaded');
    this.#frame.needsRatio = true;
    this.#context.requestFrame();
  }

  #onArrival(picture: Picture, hasLoaded: boolean): void {
    const { log, fades, report } = this.#context;
    const { index, isInView } = this.#frame;
    const state = hasLoaded ? 'loaded' : 'error';
    if (picture === this.#next && hasLoaded) void this.#swapIn(picture);
    if (picture === this.#next && !hasLoaded) report('image', brokenPicture(index, picture.key), index);
    if (picture !== this.#picture || state === this.state) return;
    if (!hasLoaded) report('image', brokenPicture(index, picture.key), index);
    else if (isInView && !log.has(picture.key)) this.#isFading = fades.start(() => this.#endFade(picture));
    this.#setState(picture, state);
  }

  #endFade(picture: Picture): void {
    if (picture !== this.#picture) return;
    this.#isFading = false;
    this.#showImageState();
    this.#frame.showFill();
  }

  #setState(picture: Picture, state: FillState): void {
    this.state = state;
    this.#context.log.set(picture.key, state);
    this.#assemble();
    this.#frame.showFill();
  }

  #showImageState(): void {
    const motion = this.#isFading ? 'fading' : undefined;
    if (this.media) setAttributes(this.media, { class: this.state === 'loading' ? 'waiting' : motion });
  }

  #assemble(): void {
    const fields = fieldsOf(this.#frame.entry);
    const href = urlOf(fields.href) ?? '';
    const caption = textOf(fields.caption);
    const image = this.state === 'error' ? undefined : this.media;
    const linkName = href && !caption ? textOf(fields.alt) || href : '';
    const makeup = { image, href, linkName, caption };
    this.#showImageState();
    if (isSameMakeup(makeup, this.#makeup)) return;
    this.#makeup = makeup;

    const nodes: Node[] = image ? [image] : [];
    if (caption) nodes.push(create('span', { part: 'caption' }, caption));
    const attributes = { href, tabindex: -1, 'aria-label': linkName || undefined };
    this.link = href && !isScriptUrl(href) ? create('a', attributes, ...nodes) : undefined;
    this.nodes = this.link ? [this.link] : nodes;
  }
}
