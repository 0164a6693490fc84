import type { Content } from '../content/content.js';
import { isChild } from '../content/entry.js';
import { Timer } from '../platform/timer.js';
import type { Painter } from '../tiles/painter.js';
import { MOST_PARKED, Parking, type ParkedChild } from '../tiles/parking.js';
import type { Tile } from '../tiles/tile.js';
import { canvasRects, type LookUpHost } from './look-up.js';

/** Children that nobody sees follow a scroll, a resize or a pinch only when it has paused for this long. */
const PAUSE_MS = 120;

export interface ChildPlaceHost extends LookUpHost {
  element: Element;
  content: Content;
  painter: Painter;
}

/** Keeps a box for each child that has no tile. */
export class ChildPlaces {
  readonly parking: Parking;
  readonly #host: ChildPlaceHost;
  readonly #pause = new Timer();
  #tiles: Tile[] = [];
  #tiled = new Set<Element>();
  #isInUse = false;

  constructor(host: ChildPlaceHost) {
    this.#host = host;
    this.parking = new Parking(host.element, host.content.children.displays);
  }

  /** Call once the tiles are drawn. */
  follow(hasNewInput: boolean): void {
    const { content, painter } = this.#host;
    if (!this.#isInUse && !isChild(content.at(0)) && !content.children.groups.length) return;
    this.#isInUse = true;
    if (painter.tiles === this.#tiles && !hasNewInput) return;
    const before = this.#tiled;
    this.#tiles = painter.tiles;
    this.#tiled = new Set(painter.tiles.map((tile) => tile.entry).filter(isChild));
    for (const child of this.#tiled) this.parking.unpark(child);
    if (hasNewInput) return this.#layOut();
    for (const child of before) if (!this.#tiled.has(child)) this.parking.park(child);
    this.#pause.start(PAUSE_MS, () => this.#layOut());
  }

  disconnect(): void {
    this.#pause.stop();
    this.parking.layOut([], new Set(), 0);
  }

  #layOut(): void {
    const { content, viewport } = this.#host;
    const count = isChild(content.at(0)) && content.count <= MOST_PARKED ? viewport.lines.count : 0;
    const rectOf = canvasRects(this.#host);
    const children: ParkedChild[] = [];
    for (let index = 0; index < count; index++) {
      const rect = rectOf(index);
      if (rect) children.push({ child: content.at(index) as Element, rect });
    }
    this.#pause.stop();
    this.parking.showGroups(content.children.groups);
    this.parking.layOut(children, this.#tiled, viewport.shown[0]?.start ?? 0);
  }
}
