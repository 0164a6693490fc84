import { CANCELS, distance, listen, type Point } from '../platform/dom.js';
import { Timer } from '../platform/timer.js';
import type { Painter } from '../tiles/painter.js';
import type { Tile } from '../tiles/tile.js';
import type { Selection } from './selection.js';
import type { Zoom } from './zoom.js';

const DOUBLE_TAP_MS = 300;
const DOUBLE_TAP_REACH = 48;
const CONTROLS =
  'button,input,select,textarea,label,summary,[controls],[contenteditable]:not([contenteditable=false]),[tabindex]:not(slot,a)';

export interface PointerHost {
  settings: { selectable: boolean; zoomable: boolean; doubleTapZoom: boolean };
  painter: Painter;
  selection: Selection;
  zoom: Zoom;
  /** False if the app cancelled the activation. */
  onActivate(index: number, event: MouseEvent | KeyboardEvent): boolean;
}

/** Whether an event began in a control of the app's, inside a tile. */
export function isFromControl(event: Event, { element, content }: Tile): boolean {
  const path = event.composedPath();
  const end = content && path.includes(content) ? path.indexOf(content) + 1 : path.indexOf(element);
  return path.slice(0, end).some((node) => (node as Element).matches?.(CONTROLS));
}

/**
 * A click is the page's: it reaches the app's listeners, fires `item-activate` and follows its link. The gallery
 * takes one over only to select or to zoom, and then wholly, before the app's listeners hear of it.
 */
export class Pointer {
  readonly #host: PointerHost;
  readonly #tap = new Timer();
  #firstTap?: Point & { finish(): void };
  /** Set while the gallery sends a click of its own, whose activation has been decided already. */
  #replay?: { isAllowed: boolean };

  constructor(host: PointerHost) {
    this.#host = host;
  }

  connect(canvas: Element, signal: AbortSignal): void {
    const takeOver = (event: MouseEvent): void => {
      if (this.#replay || !this.#takes(event)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    listen(canvas, 'click', takeOver, signal, { ...CANCELS, capture: true });
    listen(
      canvas,
      'click',
      (event: MouseEvent) => this.#allows(event) || event.preventDefault(),
      signal,
      CANCELS,
    );
    // Shift and a press would otherwise select the page's text as well.
    listen(
      canvas,
      'mousedown',
      (event: MouseEvent) =>
        event.shiftKey && this.#host.settings.selectable && getSelection()?.removeAllRanges(),
      signal,
    );
    listen(signal, 'abort', () => this.#tap.stop());
  }

  /** Enter on a tile is Enter on its link. */
  activate(tile: Tile, event: KeyboardEvent): void {
    const link = tile.fill?.link;
    if (this.#host.onActivate(tile.index, event) && link) this.#sendClick(link, event, true);
  }

  /** The click keeps the modifier keys, which say where a link opens. */
  #sendClick(target: EventTarget, cause: MouseEvent | KeyboardEvent, isAllowed: boolean): void {
    this.#replay = { isAllowed };
    // An event has the fields that making one takes.
    target.dispatchEvent(new MouseEvent('click', cause));
    this.#replay = undefined;
  }

  #tileOf(event: MouseEvent): Tile | undefined {
    const tile = this.#host.painter.pool.tileOf(event);
    return tile && !isFromControl(event, tile) ? tile : undefined;
  }

  #allows(event: MouseEvent): boolean {
    if (this.#replay) return this.#replay.isAllowed;
    const tile = this.#tileOf(event);
    return !tile || this.#host.onActivate(tile.index, event);
  }

  /** Selects or zooms, if that is what the click means. */
  #takes(event: MouseEvent): boolean {
    const { settings, painter, selection, zoom } = this.#host;
    const isOnCheckMark = (event.composedPath()[0] as Element).matches('[part=checkbox]');
    const isCommand = event.ctrlKey || event.metaKey;
    const run = isOnCheckMark && painter.headers.runOf(event);
    if (run) selection.toggle(run);
    const tile = this.#tileOf(event);
    if (!tile) return !!run;
    const { index } = tile;

    if (zoom.isInGesture) return true;
    if (settings.selectable && (isOnCheckMark || event.shiftKey || isCommand || !selection.isEmpty)) {
      if (event.shiftKey) selection.extendTo(index);
      else selection.toggle({ start: index, end: index + 1 });
      return true;
    }
    const isTap = event.detail > 0 && !isCommand && !event.shiftKey && !event.altKey;
    if (!isTap || !settings.zoomable || !settings.doubleTapZoom) return false;
    this.#onTap(tile, event);
    return true;
  }

  #onTap(tile: Tile, event: MouseEvent): void {
    const first = this.#tap.isPending ? this.#firstTap : undefined;
    const { signal } = tile;
    const target = event.composedPath()[0] as Element;
    this.#tap.stop();
    if (first && distance(first, event) < DOUBLE_TAP_REACH) return this.#host.zoom.toggle(event);
    first?.finish();
    const finish = (): void => {
      if (signal.aborted) return;
      const isAllowed = this.#host.onActivate(tile.index, event);
      this.#sendClick(target.isConnected ? target : (tile.fill?.link ?? tile.element), event, isAllowed);
    };
    this.#firstTap = { clientX: event.clientX, clientY: event.clientY, finish };
    this.#tap.start(DOUBLE_TAP_MS, finish);
  }
}
