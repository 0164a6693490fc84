import { fieldsOf, identityOf, isChild, isUsable, sameShape, type Entry } from '../content/entry.js';
import type { Media } from '../content/markup.js';
import type { Box } from '../layout/axes.js';
import { declaredRatio } from '../layout/item-fields.js';
import type { GalleryItem, Rect, Size } from '../layout/types.js';
import { create, setAttributes } from '../platform/dom.js';
import { checkFields } from './check-fields.js';
import { isHash, pictureProblem } from './check-picture.js';
import { ChildFill } from './child-fill.js';
import { CustomFill } from './custom-fill.js';
import type { Fill, Frame } from './fill.js';
import type { Look, Overlay } from './look.js';
import { PictureFill } from './picture-fill.js';
import { Placer } from './placer.js';
import { backgroundOf, textOf } from '../platform/safe-values.js';
import type { TileContext } from './tile-context.js';

const CONTROLS =
  'button,input,select,textarea,label,summary,[controls],[contenteditable]:not([contenteditable=false]),[tabindex]:not(slot,a)';
const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[controls],[contenteditable],[tabindex]';

function hasSameFields(a: object, b: object): boolean {
  const entries = Object.entries(a);
  const isKept = ([name, value]: [string, unknown]): boolean => Object.is(value, Reflect.get(b, name));
  return entries.length === Object.keys(b).length && entries.every(isKept);
}

const FILLS = { picture: PictureFill, custom: CustomFill, child: ChildFill };

/** The frame that is placed and focused. It shows one item at a time, through a fill. */
export class Tile implements Frame {
  readonly element = create('div', { tabindex: -1 });
  index = -1;
  entry: Entry;
  fill?: Fill;
  overlay?: Overlay;
  /** From the layout, in content coordinates. */
  box!: Box;
  size: Size = { width: 0, height: 0 };
  isInView = false;
  look!: Look;
  /** Set for each new picture, until its ratio has been asked for. */
  needsRatio = false;
  needsMeasuring = false;
  /** The item's own fields when it was last drawn. A change in place gives a new object. */
  fields?: GalleryItem;
  readonly #context: TileContext;
  readonly #placer = new Placer(this.element);
  #released?: AbortController;
  #src?: string;
  #hasDeclaredRatio = false;
  /** What the element was last filled with. */
  #assembled?: { nodes: Node[]; problem: string; overlay?: Overlay; wrap: Look['wrap'] };
  #background = '';

  constructor(context: TileContext) {
    this.#context = context;
  }

  get content(): Element | undefined {
    return this.fill?.content;
  }

  get media(): Media | undefined {
    return this.fill?.media;
  }

  get isCustom(): boolean {
    return this.fill?.kind === 'custom';
  }

  get isMeasured(): boolean {
    return !!this.box.isMeasured;
  }

  /** The element that the reader sees as the tile. A picture in a group lies under its tile, not in it. */
  get face(): Element {
    return (!this.fill?.slot && this.content) || this.element;
  }

  /** The CSS `background` that stands for the picture until that arrives. */
  get placeholder(): string {
    const { placeholder } = fieldsOf(this.entry);
    return backgroundOf(this.look.placeholder?.() ?? (isHash(placeholder) ? undefined : placeholder));
  }

  get signal(): AbortSignal {
    this.#released ??= new AbortController();
    return this.#released.signal;
  }

  /** Takes its box from the layout. True if what it shows depends on what has changed. */
  fit(box: Box, width: number, height: number): boolean {
    const hasOtherRole = !box.isMeasured !== !this.box?.isMeasured;
    const isResized = width !== this.size.width || height !== this.size.height;
    this.box = box;
    if (isResized) this.size = { width, height };
    return hasOtherRole || (isResized && (this.isCustom || !!this.overlay));
  }

  /** Takes an item, keeping the fill if it is the same one as before. `show` has to follow. */
  bind(entry: Entry, index: number): void {
    const { report } = this.#context;
    if (this.#kindFor(entry) !== this.fill?.kind || identityOf(entry) !== identityOf(this.entry)) {
      this.release();
    }
    const fields = fieldsOf(entry);
    const isFresh = !this.fill;
    if (isFresh || entry !== this.entry || !this.fields) {
      this.fields = { ...fields };
      checkFields(entry, ({ message }) =>
        report('input', new RangeError(`item ${index}: ${message}`), index),
      );
    }
    const { src } = fields;
    const hasDeclaredRatio = !!declaredRatio(fields);
    this.needsRatio ||= isFresh || src !== this.#src || hasDeclaredRatio !== this.#hasDeclaredRatio;
    this.needsMeasuring ||= isFresh;
    this.#hasDeclaredRatio = hasDeclaredRatio;
    this.#src = src;
    this.entry = entry;
    this.index = index;
  }

  /** Brings everything but the tile's place up to date. */
  show(look: Look): void {
    const { alt, caption } = fieldsOf(this.entry);
    this.look = look;
    this.fill ??= new FILLS[this.#kindFor(this.entry)](this, this.#context);
    this.fill.update();
    if (this.fill.kind === 'picture') this.#checkPicture();
    if (look.makeOverlay) this.overlay ??= look.makeOverlay();
    else this.#releaseOverlay();
    this.overlay?.update();
    this.element.classList.toggle('measured', this.isMeasured);
    setAttributes(this.element, {
      'data-index': this.index,
      'aria-label': textOf(alt) || textOf(caption) || undefined,
    });
    setAttributes(this.element, look.attributes);
    this.showFill();
  }

  /** Notices fields that the app has changed in place, for the next `show`. True if the shape is among them. */
  reread(): boolean {
    const { entry, fields: before } = this;
    if (!before || isChild(entry) || hasSameFields(before, fieldsOf(entry))) return false;
    this.fields = undefined;
    return !sameShape(before, entry);
  }

  place(rect: Rect): void {
    this.#placer.place(rect);
    this.fill?.place?.(rect);
  }

  setTabStop(isStop: boolean): void {
    const { content, slot, link } = this.fill ?? {};
    setAttributes(this.element, { tabindex: isStop ? 0 : -1 });
    // A slot with a negative tabindex takes its content out of the tab order without touching the app's markup.
    if (this.overlay) setAttributes(this.overlay.slot, { tabindex: isStop ? undefined : -1 });
    if (!content || !slot) return;
    const isControl = (element: Element): boolean => element !== link && element.matches(FOCUSABLE);
    const hasControls = isStop && [content, ...content.querySelectorAll(FOCUSABLE)].some(isControl);
    setAttributes(slot, { tabindex: hasControls ? undefined : -1 });
  }

  /** Puts the fill in, with the placeholder behind it until it covers that, and names its state in the parts. */
  showFill(): void {
    const { element, fill } = this;
    if (!fill) return;
    this.#assemble(fill);
    const background = fill.coversTile ? '' : this.placeholder;
    if (background !== this.#background) element.style.background = background;
    this.#background = background;
    element.classList.toggle('backed', !fill.coversTile || fill.state === 'error');
    const stateParts = fill.state === 'loading' || fill.state === 'error' ? [`item-${fill.state}`] : [];
    setAttributes(element, { part: ['item', ...stateParts, ...this.look.parts].join(' ') });
  }

  /** Whether an event that took this path began in a control of the app's. */
  hasControlOn(path: EventTarget[]): boolean {
    const passes = (selector: string, root?: Element): boolean =>
      path.slice(0, path.indexOf(root as Element) + 1).some((node) => (node as Element).matches?.(selector));
    // A link in the fill is the tile's own. One in the overlay is not.
    return passes(CONTROLS, this.content) || passes(`${CONTROLS},a[href]`, this.overlay?.content);
  }

  /** Whether an element of the light DOM is shown in this tile. */
  shows(element: Element): boolean {
    return !!(this.content?.contains(element) || this.overlay?.content.contains(element));
  }

  /** Makes a picture that has failed load again. */
  retry(): void {
    const hasFailed = this.fill?.state === 'error';
    this.fill?.retry?.();
    if (hasFailed) this.release();
  }

  release(): void {
    const { fill } = this;
    const released = this.#released;
    this.fill = undefined;
    this.entry = undefined;
    this.index = -1;
    this.#released = undefined;
    this.#assembled = undefined;
    this.#releaseOverlay();
    fill?.release();
    released?.abort();
    if (this.element.className) this.element.className = '';
  }

  #checkPicture(): void {
    const { report, supply } = this.#context;
    const problem = pictureProblem(fieldsOf(this.entry), this.look, !!supply().keyOf(this.entry));
    if (problem) report('input', new RangeError(problem), this.index);
  }

  #releaseOverlay(): void {
    const { overlay } = this;
    this.overlay = undefined;
    overlay?.release();
  }

  #kindFor(entry: Entry): Fill['kind'] {
    if (isChild(entry)) return 'child';
    return this.#context.settings.renderItem && isUsable(entry) ? 'custom' : 'picture';
  }

  #assemble({ nodes, state }: Fill): void {
    const { labels } = this.#context.settings;
    const { overlay } = this;
    const { wrap } = this.look;
    const problem = state === 'error' ? textOf(fieldsOf(this.entry).alt) || labels.imageError : '';
    const last = this.#assembled;
    const hasSameFill = nodes === last?.nodes && problem === last.problem;
    if (hasSameFill && overlay === last.overlay && wrap === last.wrap) return;
    this.#assembled = { nodes, problem, overlay, wrap };
    const children = [...nodes];
    if (problem) children.push(create('span', { class: 'problem' }, problem));
    if (overlay) children.push(overlay.slot);
    this.element.replaceChildren(...(wrap?.(children) ?? children));
    if (this.element.tabIndex === 0) this.setTabStop(true);
  }
}
