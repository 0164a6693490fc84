import { listen, windowOf } from '../platform/dom.js';
import type { Painter } from '../tiles/painter.js';
import { setPrintFlow, setPrintPictures } from '../tiles/print-flow.js';
import { LineIndex, type PlacedLine } from '../viewport/line-index.js';
import { rangeOf, type Viewport } from '../viewport/viewport.js';
import type { Planner } from './planner.js';
import { supplyPictures, type SupplyHost } from './supply.js';

/** A longer list is printed from the first visible item on, this far. */
const PRINTED_ITEMS = 1000;

export interface PrintHost extends SupplyHost {
  element: Element;
  planner: Planner;
  shell: { mark(name: string, isOn: boolean): void };
  painter: Painter;
  viewport: Viewport;
  requestUpdate(): void;
}

/** While the page prints, every item has a tile and the view stands still. */
export class Printing {
  isActive = false;
  readonly #host: PrintHost;

  constructor(host: PrintHost) {
    this.#host = host;
  }

  connect(signal: AbortSignal): void {
    const view = windowOf(this.#host.element);
    listen(view, 'beforeprint', () => this.#begin(), signal);
    listen(view, 'afterprint', () => this.#end(), signal);
    listen(signal, 'abort', () => this.#end());
  }

  #begin(): void {
    const { content, planner, painter, viewport, surface, settings } = this.#host;
    if (!surface.isRendered) return;
    const lines = new LineIndex(planner.forPrint());
    const { mainSize, lineGap } = lines.plan.layout;
    const first = content.paged || content.count > PRINTED_ITEMS ? viewport.visible.start : 0;
    const shown: PlacedLine[] = [];
    for (
      let next = first;
      next < Math.min(lines.count, first + PRINTED_ITEMS) && content.at(next) !== undefined;
    ) {
      const line = lines.boxOf(next) && lines.lineOf(next);
      if (!line || line.end <= next) break;
      shown.push(line);
      next = line.end;
    }
    this.isActive = true;
    const visible = rangeOf(shown);
    this.#host.shell.mark('printing', true);
    painter.paint({
      lines,
      shown,
      visible,
      kept: [],
      shift: lines.size,
      length: 0,
      dividers: ['', ''],
      isDirty: true,
      isStale: true,
    });
    setPrintFlow(shown, painter.pool.tiles, mainSize, lineGap);
    // A style sheet's requests would not keep to these two.
    if (!settings.crossOrigin && !settings.referrerPolicy) setPrintPictures(painter.tiles);
    supplyPictures(this.#host, true);
  }

  #end(): void {
    const { viewport } = this.#host;
    if (!this.isActive) return;
    this.isActive = false;
    this.#host.shell.mark('printing', false);
    viewport.goTo(viewport.anchor, 'idle');
    this.#host.requestUpdate();
  }
}
