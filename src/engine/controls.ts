import { DragSelect } from '../input/drag-select.js';
import { Keyboard } from '../input/keyboard.js';
import { Pinch } from '../input/pinch.js';
import { Pointer } from '../input/pointer.js';
import { itemOf, isUsable } from '../content/entry.js';
import { listen } from '../platform/dom.js';
import type { Engine } from './engine.js';

/** Connects the input devices. Those that can make the browser wait listen only while their feature is on. */
export class Controls {
  readonly #engine: Engine;
  readonly #pointer: Pointer;
  readonly #keyboard: Keyboard;
  readonly #optional: {
    setting: 'zoomable' | 'selectable';
    device: Pinch | DragSelect;
    connection?: AbortController;
  }[];

  constructor(engine: Engine) {
    const { settings, painter, viewport, selection, zoom, surface, content } = (this.#engine = engine);
    const parts = { settings, painter, viewport, selection, zoom };
    const pointer = (this.#pointer = new Pointer({
      ...parts,
      onActivate(index, originalEvent) {
        const entry = content.at(index);
        return isUsable(entry) && engine.ask('item-activate', { item: itemOf(entry), index, originalEvent });
      },
    }));
    this.#keyboard = new Keyboard({
      ...parts,
      pointer,
      focusItem: (index) => this.#focusItem(index),
    });
    const dragSelect = new DragSelect({
      selection,
      indexOf: (event) => painter.pool.tileOf(event)?.index,
      indexAt: (point) => engine.rig.itemAt(point)?.[0],
      edgeDistances(point) {
        const cross = surface.fromClient(point)[1];
        return [cross, viewport.length - cross];
      },
      scrollBy(pixels) {
        surface.locate();
        surface.scrollTo(surface.start + pixels, false);
      },
    });
    this.#optional = [
      { setting: 'zoomable', device: new Pinch(zoom) },
      { setting: 'selectable', device: dragSelect },
    ];
  }

  connect(signal: AbortSignal): void {
    const { canvas, list } = this.#engine.shell;
    this.#pointer.connect(canvas, signal);
    this.#keyboard.connect(canvas, signal);
    const onFocus = ({ target }: Event): void =>
      target === list ? this.#onListFocus() : this.#engine.requestFrame();
    listen(canvas, 'focusin', onFocus, signal);
    listen(signal, 'abort', () => this.follow(false));
  }

  follow(isConnected: boolean): void {
    const { settings, element } = this.#engine;
    for (const optional of this.#optional) {
      const isOn = isConnected && settings[optional.setting];
      if (isOn === !!optional.connection) continue;
      optional.connection?.abort();
      optional.connection = isOn ? new AbortController() : undefined;
      if (optional.connection) optional.device.connect(element, optional.connection.signal);
    }
  }

  /** Focuses the tile that Tab would reach. */
  focus(options?: FocusOptions): void {
    const { focus } = this.#engine;
    if (focus.stop) focus.stop.element.focus(options);
    else if (options?.preventScroll) focus.moveTo(focus.active);
    else this.#focusItem(focus.active);
    this.#engine.requestFrame();
  }

  #onListFocus(): void {
    if (this.#engine.content.count) this.focus();
  }

  #focusItem(index: number): void {
    void this.#engine.jumpTo(index, 'nearest', false, true);
    // At once, since the next key may come before an update would.
    this.#engine.update();
  }
}
