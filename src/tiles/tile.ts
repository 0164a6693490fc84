import { fieldsOf, identityOf, isChild, isUsable, sameShape, type Entry } from '../content/entry.js';
import type { Media } from '../content/markup.js';
import type { Box } from '../layout/axes.js';
import { declaredRatio } from '../layout/item-fields.js';
import type { GalleryItem, Rect, Size } from '../layout/types.js';
import { create, setAttributes } from '../platform/dom.js';
import { checkFields } from './check-fields.js';
import { createCheckMark, setCheckMark } from './check-mark.js';
import { ChildFill } from './child-fill.js';
import { CustomFill } from './custom-fill.js';
import type { Fill, Frame } from './fill.js';
import { PictureFill } from './picture-fill.js';
import { Placer } from './placer.js';
import { backgroundOf, textOf } from './safe-values.js';
import type { TileContext } from './tile-context.js';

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
  /** From the layout, in content coordinates. */
  box!: Box;
  size: Size = { width: 0, height: 0 };
  isInView = false;
  isSelected = false;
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
  #assembled?: { nodes: Node[]; problem: string; selectable: boolean };
  #checkMark?: HTMLElement;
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

  get signal(): AbortSignal {
    this.#released ??= new AbortController();
    return this.#released.signal;
  }

  /** Brings everything but the tile's place up to date. */
  show(entry: Entry, index: number, total: number, isSelected: boolean): void {
    const { settings, report } = this.#context;
    const kind = isChild(entry) ? 'child' : settings.renderItem && isUsable(entry) ? 'custom' : 'picture';
    if (kind !== this.fill?.kind || identityOf(entry) !== identityOf(this.entry)) this.release();
    const fields = fieldsOf(entry);
    const isFresh = !this.fill;
    const isOtherEntry = entry !== this.entry;
    if (isFresh || isOtherEntry || !this.fields) {
      this.fields = { ...fields };
      checkFields(entry, ({ message }) =>
        report('input', new RangeError(`item ${index}: ${message}`), index),
      );
    }
    const hasDeclaredRatio = !!declaredRatio(fields);
    this.needsRatio ||= isFresh || fields.src !== this.#src || hasDeclaredRatio !== this.#hasDeclaredRatio;
    this.#hasDeclaredRatio = hasDeclaredRatio;
    this.needsMeasuring ||= isFresh;
    this.#src = fields.src;
    this.entry = entry;
    this.index = index;
    this.isSelected = isSelected;

    this.fill ??= new FILLS[kind](this, this.#context);
    this.fill.update();
    setAttributes(this.element, {
      'data-index': index,
      role: settings.selectable ? 'row' : 'listitem',
      'aria-posinset': index + 1,
      'aria-setsize': total,
      'aria-rowindex': settings.selectable ? this.#context.content.sections.rowOf(index) : undefined,
      'aria-selected': settings.selectable ? isSelected : undefined,
      'aria-label': textOf(fields.alt) || textOf(fields.caption) || undefined,
    });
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
    if (!content || !slot) return;
    const isControl = (element: Element): boolean => element !== link && element.matches(FOCUSABLE);
    const hasControls = isStop && [content, ...content.querySelectorAll(FOCUSABLE)].some(isControl);
    // A slot with a negative tabindex takes its content out of the tab order without touching the app's markup.
    setAttributes(slot, { tabindex: hasControls ? undefined : -1 });
  }

  /** Puts the fill in, with the placeholder behind it until it covers that, and names its state in the parts. */
  showFill(): void {
    const { element, fill } = this;
    if (!fill) return;
    this.#assemble(fill);
    const background = fill.coversTile ? '' : backgroundOf(fieldsOf(this.entry).placeholder);
    if (background !== this.#background) element.style.background = background;
    this.#background = background;
    element.classList.toggle('backed', !fill.coversTile || fill.state === 'error');
    let part = 'item';
    if (fill.state === 'loading' || fill.state === 'error') part += ` item-${fill.state}`;
    if (this.isSelected) part += ' item-selected';
    setAttributes(element, { part });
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
    fill?.release();
    released?.abort();
    if (this.element.className) this.element.className = '';
  }

  #assemble({ nodes, state }: Fill): void {
    const { selectable, labels } = this.#context.settings;
    const problem = state === 'error' ? textOf(fieldsOf(this.entry).alt) || labels.imageError : '';
    const last = this.#assembled;
    if (nodes !== last?.nodes || problem !== last.problem || selectable !== last.selectable) {
      this.#assembled = { nodes, problem, selectable };
      let children = problem ? [...nodes, create('span', { class: 'problem' }, problem)] : nodes;
      this.#checkMark = selectable ? createCheckMark() : undefined;
      if (this.#checkMark) children = [create('div', { role: 'gridcell' }, ...children, this.#checkMark)];
      this.element.replaceChildren(...children);
      if (this.element.tabIndex === 0) this.setTabStop(true);
    }
    if (this.#checkMark) setCheckMark(this.#checkMark, this.isSelected, labels.select);
  }
}
