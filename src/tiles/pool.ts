import type { Edit } from '../content/edit.js';
import { activeElementAround } from '../platform/dom.js';
import { Arrivals } from './arrivals.js';
import { Fades } from './fades.js';
import type { PictureHooks } from './picture-hooks.js';
import { OWN_URLS, PictureLog, type Picture, type PictureSupply } from './picture.js';
import type { DrawingHost, TileContext } from './tile-context.js';
import { Tile } from './tile.js';

const SPARE_TILES = 200;

/** The tiles in use, by index, and those that wait to be used again. */
export class Pool {
  tiles = new Map<number, Tile>();
  readonly log = new PictureLog();
  readonly early = new Map<string, Picture>();
  /** May take over a picture that is still loading when its tile goes. Otherwise its request is cancelled. */
  takeBack?: (picture: Picture, index: number) => boolean;
  /** May take over the tile of an item that an edit has removed, and then has to release it. */
  takeRemoved?: (tile: Tile, edit: Edit) => boolean;
  readonly #context: TileContext;
  readonly #spare: Tile[] = [];

  constructor(host: DrawingHost & { features: object[] }) {
    const { element, settings, content, report } = host;
    const features: PictureHooks[] = host.features;
    const supply = (): PictureSupply =>
      features.find((feature) => feature.pictureSupply)?.pictureSupply ?? OWN_URLS;
    const requestFrame = (): void => host.requestFrame();
    const letGo = (picture: Picture, index: number): void => {
      picture.onArrival = undefined;
      if (!picture.isPending || !this.takeBack?.(picture, index)) picture.release();
    };
    const pictures = { log: this.log, early: this.early, fades: new Fades(), arrivals: new Arrivals() };
    this.#context = { element, settings, content, report, requestFrame, supply, letGo, ...pictures };
  }

  get supply(): PictureSupply {
    return this.#context.supply();
  }

  /** The tile that holds focus, itself or through its content. */
  get focused(): Tile | undefined {
    const host = this.#context.element;
    const outer = activeElementAround(host);
    if (!outer || !host.contains(outer)) return undefined;
    const inner = host.shadowRoot?.activeElement ?? null;
    return [...this.tiles.values()].find((tile) => tile.element.contains(inner) || tile.shows(outer));
  }

  /** Each tile stays with its item. */
  apply(edit: Edit): void {
    const moved = new Map<number, Tile>();
    for (const [index, tile] of this.tiles) {
      const now = edit.indexOf(index);
      if (now >= 0) moved.set(now, tile);
      else if (!this.takeRemoved?.(tile, edit)) this.#retire(tile);
    }
    this.tiles = moved;
  }

  keepOnly(isKept: (index: number) => boolean): void {
    for (const [index, tile] of this.tiles) {
      if (isKept(index)) continue;
      this.tiles.delete(index);
      this.#retire(tile);
    }
  }

  tileAt(index: number): Tile {
    let tile = this.tiles.get(index);
    if (!tile) {
      this.tiles.set(index, (tile = this.#spare.pop() ?? new Tile(this.#context)));
    }
    return tile;
  }

  retry(): void {
    this.log.forgetFailures();
    for (const tile of this.tiles.values()) tile.retry();
  }

  #retire(tile: Tile): void {
    tile.release();
    tile.element.remove();
    if (this.#spare.length < SPARE_TILES) this.#spare.push(tile);
  }
}
