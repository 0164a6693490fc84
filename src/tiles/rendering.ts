import { itemOf, type Entry } from '../content/entry.js';
import type { Size } from '../layout/types.js';
import type { RenderContext, RenderItem } from '../types.js';
import type { Frame } from './fill.js';
import { Outlet } from './outlet.js';
import type { DrawingHost } from './tile-context.js';

type CallbackName = 'renderItem' | 'renderOverlay';

export type RenderingHost = Pick<DrawingHost, 'element' | 'settings' | 'report'>;

/** What the callback was called with. */
interface Call extends Pick<RenderContext, 'selected'> {
  callback?: RenderItem;
  entry: Entry;
  fields?: object;
  index: number;
  size: Size;
}

/** What one of the app's callbacks draws for one tile's item. */
export class Rendering {
  readonly outlet: Outlet;
  /** The last call threw, or gave what cannot be shown. */
  hasFailed = false;
  readonly #name: CallbackName;
  readonly #frame: Frame;
  readonly #host: RenderingHost;
  #lastCall?: Call;

  constructor(name: CallbackName, frame: Frame, host: RenderingHost) {
    this.#name = name;
    this.#frame = frame;
    this.#host = host;
    this.outlet = new Outlet(host.element);
    this.outlet.slot.tabIndex = -1;
  }

  /** Calls the callback, unless it would be told the same as last time. */
  update(signal: AbortSignal): void {
    const { entry, fields, index, size, look } = this.#frame;
    const callback = this.#host.settings[this.#name];
    const call: Call = { callback, entry, fields, index, size, ...look.context };
    const names = Object.keys(call) as (keyof Call)[];
    if (names.some((name) => call[name] !== this.#lastCall?.[name])) this.#draw(call, signal);
  }

  #draw(call: Call, signal: AbortSignal): void {
    const { callback, entry, index, size, selected } = call;
    this.#lastCall = call;
    try {
      this.outlet.draw(callback?.(itemOf(entry), { index, ...size, selected, signal }));
      this.hasFailed = false;
    } catch (error) {
      // Once, or a framework that answers the event with a new callback would never stop.
      if (!this.hasFailed) this.#host.report('render', error, index, this.#name);
      this.hasFailed = true;
    }
  }
}
