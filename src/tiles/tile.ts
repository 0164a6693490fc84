import { firstMatch, mediaIn, type Media } from '../content/child-fields.js';
import { fieldsOf, identityOf, isChild, isUsable, itemOf, urlOf, type Entry } from '../content/entry.js';
import type { Box } from '../layout/axes.js';
import { declaredRatio } from '../layout/item-fields.js';
import { unusable } from '../layout/rules.js';
import type { Rect, Size } from '../layout/types.js';
import { CAPTURES, create, listen, setAttributes } from '../platform/dom.js';
import type { RenderItem } from '../types.js';
import { checkFields } from './check-fields.js';
import { createCheckMark, setCheckMark } from './check-mark.js';
import type { Fades } from './fades.js';
import { Outlet } from './outlet.js';
import { hasLoaded, Picture, pictureKey, type PictureLog, type PictureState } from './picture.js';
import { Placer } from './placer.js';
import { backgroundOf, isScriptUrl, textOf } from './safe-values.js';
import type { Stage } from './stage.js';

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[controls],[contenteditable],[tabindex]';

/** All that belongs to the item that a tile is showing, and goes with it. */
interface Binding {
  outlet?: Outlet;
  picture?: Picture;
  src?: string;
  state?: PictureState;
  isFading?: boolean;
  released?: AbortController;
  /** What `renderItem` was last called with. */
  drawn?: unknown[];
  /** Which optional elements are there. */
  parts?: string;
  link?: HTMLAnchorElement;
  checkMark?: HTMLElement;
  hasBackground?: boolean;
  isFocal?: boolean;
}

/** The element that shows one item at a time. */
export class Tile {
  readonly element = create('div', { tabindex: -1 });
  index = -1;
  entry: Entry;
  /** From the layout, in content coordinates. */
  box!: Box;
  size: Size = { width: 0, height: 0 };
  isInView = false;
  /** Set for each new item, until its ratio has been asked for. */
  isNew = false;
  /** Its item has just been given another `src`. */
  hasNewSource = false;
  needsMeasuring = false;
  readonly #stage: Stage;
  readonly #log: PictureLog;
  readonly #fades: Fades;
  readonly #placer = new Placer(this.element);
  #binding: Binding = {};
  #isSelected = false;

  constructor(stage: Stage, log: PictureLog, fades: Fades) {
    this.#stage = stage;
    this.#log = log;
    this.#fades = fades;
    // A load event does not bubble, but is captured even from slotted content.
    listen(this.element, 'load error', (event) => this.#onPicture(event), undefined, CAPTURES);
  }

  get content(): Element | undefined {
    return this.#binding.outlet?.content;
  }

  get isCustom(): boolean {
    return !!this.#binding.outlet && !isChild(this.entry);
  }

  get hasFailed(): boolean {
    return this.#binding.state === 'error';
  }

  get signal(): AbortSignal {
    return (this.#binding.released ??= new AbortController()).signal;
  }

  /** The link that activating the tile follows. */
  get link(): HTMLElement | null | undefined {
    return isChild(this.entry) ? firstMatch<HTMLElement>(this.entry, 'a[href]') : this.#binding.link;
  }

  findMedia(): Media | null | undefined {
    return this.content ? mediaIn(this.content) : this.#binding.picture?.image;
  }

  /** Brings everything but the tile's place up to date. */
  show(entry: Entry, index: number, total: number, isSelected: boolean): void {
    const { element: host, settings, report } = this.#stage;
    const { renderItem, selectable } = settings;
    const fields = fieldsOf(entry);
    const child = isChild(entry) ? entry : undefined;
    const isSlotted = !!child || (!!renderItem && isUsable(entry));
    const key = isSlotted ? undefined : pictureKey(fields);
    const isSame =
      identityOf(entry) === identityOf(this.entry) &&
      isSlotted === !!this.content &&
      key === this.#binding.picture?.key;
    if (!isSame || this.index < 0) this.release();
    const isFresh = this.index < 0;
    const binding = this.#binding;
    if (isFresh || entry !== this.entry) {
      checkFields(entry, (error) =>
        report('input', new RangeError(`item ${index}: ${error.message}`), index),
      );
    }
    this.hasNewSource = !isFresh && fields.src !== binding.src;
    this.isNew ||=
      isFresh || this.hasNewSource || (entry !== this.entry && !!declaredRatio(fieldsOf(this.entry)));
    binding.src = fields.src;
    this.entry = entry;
    this.index = index;
    this.#isSelected = isSelected;

    if (isFresh) {
      if (isSlotted) binding.outlet = new Outlet(host, child);
      if (key) binding.picture = new Picture(key, fields);
      this.needsMeasuring = true;
      binding.state = this.#initialState(key);
    } else if (!key && !isSlotted) {
      binding.state = this.#initialState();
    }
    if (binding.picture) binding.picture.image.alt = textOf(fields.alt);
    if (isSlotted && !child && renderItem) this.#draw(renderItem);
    setAttributes(this.element, {
      'data-index': index,
      role: selectable ? 'row' : 'listitem',
      'aria-posinset': index + 1,
      'aria-setsize': total,
      'aria-selected': selectable ? isSelected : undefined,
      'aria-label': textOf(fields.alt) || textOf(fields.caption) || undefined,
    });
    this.#assemble();
  }

  place(rect: Rect, isFocal = false): void {
    const binding = this.#binding;
    this.#placer.place(rect);
    if (isFocal !== !!binding.isFocal) this.element.classList.toggle('focal', (binding.isFocal = isFocal));
  }

  /** Fetches the picture, or with `sharpens`, a source that suits a tile that has grown. */
  load(sharpens: boolean): void {
    const { picture, state } = this.#binding;
    if (!picture || state === 'error' || (picture.isStarted && !sharpens)) return;
    const { width, height } = this.size;
    // A cropped picture is drawn wider than its tile.
    const drawnWidth = Math.max(width, height * (declaredRatio(fieldsOf(this.entry)) ?? 0));
    picture.load(drawnWidth, this.isInView, this.#stage.settings);
    if (state === 'loading' && hasLoaded(picture.image)) this.#setState('loaded');
  }

  setTabStop(isStop: boolean): void {
    const { outlet } = this.#binding;
    this.element.tabIndex = isStop ? 0 : -1;
    if (!outlet) return;
    // A slot with a negative tabindex takes its content out of the tab order without touching the app's markup.
    const hasControls =
      isStop &&
      [...outlet.content.querySelectorAll(FOCUSABLE), outlet.content].some(
        (control) => control !== this.link && control.matches(FOCUSABLE),
      );
    setAttributes(outlet.slot, { tabindex: hasControls ? undefined : -1 });
  }

  /** Makes a picture that has failed load again. */
  retry(): void {
    const media = isChild(this.entry) && this.findMedia();
    if (media && media.src) media.setAttribute('src', media.getAttribute('src') ?? '');
    this.release();
  }

  release(): void {
    const { outlet, picture, released, hasBackground } = this.#binding;
    this.#binding = {};
    this.index = -1;
    this.entry = undefined;
    picture?.release();
    outlet?.release();
    released?.abort();
    if (hasBackground) this.element.style.background = '';
    if (this.element.className) this.element.className = '';
  }

  #initialState(key?: string): PictureState | undefined {
    if (key) return this.#log.get(key) === 'error' ? 'error' : 'loading';
    if (!isUsable(this.entry)) return this.entry === undefined ? 'loading' : 'error';
    const image = isChild(this.entry) && this.findMedia();
    if (!image || !('complete' in image) || !(image.src || image.srcset)) return undefined;
    if (!image.complete) return 'loading';
    return image.naturalWidth ? 'loaded' : image.currentSrc ? 'error' : 'loading';
  }

  #draw(renderItem: RenderItem): void {
    const binding = this.#binding;
    const { entry, index, size } = this;
    const inputs = [renderItem, entry, index, size.width, size.height, this.#isSelected];
    if (inputs.every((input, n) => input === binding.drawn?.[n])) return;
    binding.drawn = inputs;
    try {
      binding.outlet?.draw(
        renderItem(itemOf(entry), { index, ...size, selected: this.#isSelected, signal: this.signal }),
      );
      binding.state = undefined;
    } catch (error) {
      // Once, or a framework that answers the event with a new callback would never stop.
      if (binding.state !== 'error') this.#stage.report('render', error, index, 'renderItem');
      binding.state = 'error';
    }
  }

  /** Puts in the elements that the item, its state and the settings call for. */
  #assemble(): void {
    const binding = this.#binding;
    const { element, entry } = this;
    const { selectable, labels } = this.#stage.settings;
    const { outlet, picture, state } = binding;
    const fields = fieldsOf(entry);
    const href = (!outlet && urlOf(fields.href)) || '';
    const caption = outlet ? '' : textOf(fields.caption);
    const name = textOf(fields.alt) || caption;
    const problem = state === 'error' && (textOf(fields.alt) || labels.imageError);

    const parts = [href, href && name, caption, problem, selectable].join('\0');
    if (parts !== binding.parts) {
      binding.parts = parts;
      const main = outlet?.slot ?? picture?.image;
      let nodes: Node[] = main && !(problem && picture) ? [main] : [];
      if (problem) nodes.push(create('span', { class: 'problem' }, problem));
      if (caption) nodes.push(create('span', { part: 'caption' }, caption));
      binding.link =
        href && !isScriptUrl(href)
          ? create('a', { href, tabindex: -1, 'aria-label': caption ? undefined : name || href }, ...nodes)
          : undefined;
      if (binding.link) nodes = [binding.link];
      binding.checkMark = selectable ? createCheckMark() : undefined;
      if (binding.checkMark) nodes = [create('div', { role: 'gridcell' }, ...nodes, binding.checkMark)];
      element.replaceChildren(...nodes);
      outlet?.slot.setAttribute('tabindex', '-1');
      if (element.tabIndex === 0) this.setTabStop(true);
    }
    if (binding.checkMark) setCheckMark(binding.checkMark, this.#isSelected, labels.select);
    this.#showState();
  }

  /** Shows the placeholder until a picture covers it, and names the state in the parts. */
  #showState(): void {
    const binding = this.#binding;
    const { element } = this;
    const { outlet, picture, state, isFading } = binding;
    const isWaiting = state === 'loading';
    const isUncovered = isWaiting || isFading || !(outlet || picture);
    const background = isUncovered ? backgroundOf(fieldsOf(this.entry).placeholder) : '';
    if (background || binding.hasBackground) element.style.background = background;
    binding.hasBackground = !!background;
    element.classList.toggle('backed', isUncovered || state === 'error');
    if (picture) {
      setAttributes(picture.image, { class: isWaiting ? 'waiting' : isFading ? 'fading' : undefined });
    }
    const states = `${isWaiting || state === 'error' ? ` item-${state}` : ''}${this.#isSelected ? ' item-selected' : ''}`;
    setAttributes(element, { part: `item${states}` });
  }

  #setState(state: PictureState): void {
    const { picture, state: before } = this.#binding;
    this.#binding.state = state;
    if (picture) this.#log.set(picture.key, state);
    if (state === 'error' || before === 'error') this.#assemble();
    else this.#showState();
  }

  #onPicture({ type, target }: Event): void {
    const binding = this.#binding;
    const { picture, state } = binding;
    const next = type === 'load' ? 'loaded' : 'error';
    if (this.isCustom || target !== this.findMedia() || state === next) return;
    if (next === 'error') {
      const src = picture?.key ?? (target as Media).currentSrc;
      this.#stage.report(
        'image',
        new Error(`item ${this.index}: ${unusable('src', src, 'an image that loads').message}`),
        this.index,
      );
    } else if (picture && this.isInView && !this.#log.has(picture.key)) {
      binding.isFading = this.#fades.start(() => {
        binding.isFading = false;
        if (binding === this.#binding) this.#showState();
      });
    }
    this.#setState(next);
  }
}
