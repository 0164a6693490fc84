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

/** Whether an event began in a control of the app's, inside a tile or a header. */
export function isFromControl(event: Event, boundary: Element): boolean {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(boundary)).some((node) => (node as Element).matches?.(CONTROLS));
}

/** What a click or a tap does: select, zoom or activate. */
export class Pointer {
  readonly #host: PointerHost;
  readonly #tap = new Timer();
  #firstTap?: Point & { finish(): void };
  #isFollowingLink = false;

  constructor(host: PointerHost) {
    this.#host = host;
  }

  connect(list: Element, signal: AbortSignal): void {
    listen(list, 'click', (event: MouseEvent) => this.#onClick(event), signal, CANCELS);
    // Shift and a press would otherwise select the page's text as well.
    listen(
      list,
      'mousedown',
      (event: MouseEvent) =>
        event.shiftKey && this.#host.settings.selectable && getSelection()?.removeAllRanges(),
      signal,
    );
    listen(signal, 'abort', () => this.#tap.stop());
  }

  /** Activates a tile where the browser will not follow its link by itself. */
  activate({ index, link }: Tile, event: MouseEvent | KeyboardEvent): void {
    if (!this.#host.onActivate(index, event)) return;
    this.#isFollowingLink = true;
    link?.click();
    this.#isFollowingLink = false;
  }

  #onClick(event: MouseEvent): void {
    const { settings, painter, selection, zoom } = this.#host;
    if (this.#isFollowingLink) return;
    const isOnCheckMark = (event.composedPath()[0] as Element).matches('[part=checkbox]');
    const run = painter.headers.runOf(event);
    if (run && isOnCheckMark) return selection.toggle(run);
    const tile = painter.pool.tileOf(event);
    if (!tile || isFromControl(event, tile.element)) return;
    const { index } = tile;

    if (zoom.isInGesture) {
      event.preventDefault();
    } else if (
      settings.selectable &&
      (isOnCheckMark || event.shiftKey || event.ctrlKey || event.metaKey || !selection.isEmpty)
    ) {
      event.preventDefault();
      if (event.shiftKey) selection.extendTo(index);
      else selection.toggle({ start: index, end: index + 1 });
    } else if (
      settings.zoomable &&
      settings.doubleTapZoom &&
      event.detail &&
      !event.ctrlKey &&
      !event.metaKey
    ) {
      event.preventDefault();
      this.#onTap(tile, event);
    } else if (!this.#host.onActivate(index, event)) {
      event.preventDefault();
    }
  }

  #onTap(tile: Tile, event: MouseEvent): void {
    const first = this.#tap.isPending ? this.#firstTap : undefined;
    const { entry } = tile;
    this.#tap.stop();
    if (first && distance(first, event) < DOUBLE_TAP_REACH) return this.#host.zoom.toggle(event);
    first?.finish();
    const finish = (): void => {
      if (tile.entry === entry) this.activate(tile, event);
    };
    this.#firstTap = { clientX: event.clientX, clientY: event.clientY, finish };
    this.#tap.start(DOUBLE_TAP_MS, finish);
  }
}
