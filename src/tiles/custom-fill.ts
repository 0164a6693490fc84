import { itemOf, type Entry } from '../content/entry.js';
import { holdsOnePicture, mainLinkIn, mediaIn, type Media } from '../content/markup.js';
import type { Size } from '../layout/types.js';
import type { RenderContext, RenderItem } from '../types.js';
import type { Fill, FillState, Frame } from './fill.js';
import { Outlet } from './outlet.js';
import type { TileContext } from './tile-context.js';

/** What `renderItem` was called with. */
interface Call extends Pick<RenderContext, 'selected'> {
  renderItem?: RenderItem;
  entry: Entry;
  fields?: object;
  index: number;
  size: Size;
}

/** What the app draws with `renderItem`. */
export class CustomFill implements Fill {
  readonly kind = 'custom';
  readonly coversTile = true;
  readonly nodes: Node[];
  readonly content: Element;
  readonly slot: HTMLSlotElement;
  state?: FillState;
  readonly #frame: Frame;
  readonly #context: TileContext;
  readonly #outlet: Outlet;
  #lastCall?: Call;

  constructor(frame: Frame, context: TileContext) {
    this.#frame = frame;
    this.#context = context;
    this.#outlet = new Outlet(context.element);
    this.content = this.#outlet.container;
    this.slot = this.#outlet.slot;
    this.slot.tabIndex = -1;
    this.nodes = [this.slot];
  }

  get media(): Media | undefined {
    return mediaIn(this.content);
  }

  get link(): HTMLElement | undefined {
    return mainLinkIn(this.content);
  }

  update(): void {
    const { entry, fields, index, size, look } = this.#frame;
    const call: Call = {
      renderItem: this.#context.settings.renderItem,
      entry,
      fields,
      index,
      size,
      ...look.context,
    };
    const names = Object.keys(call) as (keyof Call)[];
    if (names.some((name) => call[name] !== this.#lastCall?.[name])) this.#draw(call);
    this.inspect();
  }

  inspect(): void {
    this.slot.classList.toggle('picture', !this.#frame.isMeasured && holdsOnePicture(this.content));
  }

  release(): void {
    this.#outlet.release();
  }

  #draw(call: Call): void {
    const { renderItem, entry, index, size, selected } = call;
    const { signal } = this.#frame;
    this.#lastCall = call;
    try {
      this.#outlet.draw(renderItem?.(itemOf(entry), { index, ...size, selected, signal }));
      this.state = undefined;
    } catch (error) {
      // Once, or a framework that answers the event with a new callback would never stop.
      if (this.state !== 'error') this.#context.report('render', error, index, 'renderItem');
      this.state = 'error';
    }
  }
}
