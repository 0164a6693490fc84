import type { Edit } from '../content/edit.js';
import { orient, toRect, type Box } from '../layout/axes.js';
import { clamp } from '../layout/numbers.js';
import type { Range, Rect } from '../layout/types.js';
import { alignEdges } from '../platform/device-pixels.js';
import { arrange, windowOf } from '../platform/dom.js';
import type { Ratios } from '../sizing/ratios.js';
import type { PlacedLine } from '../viewport/blocks.js';
import { MAX_TILES, type LineIndex } from '../viewport/line-index.js';
import { Groups } from './groups.js';
import type { Look } from './look.js';
import { Pool } from './pool.js';
import type { DrawingHost } from './tile-context.js';
import type { Tile } from './tile.js';

/** One frame's worth of what to draw. */
export interface Scene {
  lines: LineIndex;
  shown: PlacedLine[];
  visible: Range;
  /** Items that keep their tiles although their lines are not shown. */
  kept: number[];
  /** A content offset less its place on the canvas. */
  shift: number;
  /** The canvas's extent. */
  length: number;
  /** Whether more than the scroll offset may have changed. */
  isDirty: boolean;
  /** Where a tile is drawn while something moves it, in place of its box. */
  pose?: (index: number, box: Box) => Box;
}

/** A scene whose tiles have just been placed. */
export interface Drawing extends Scene {
  tiles: Tile[];
  /** Items or settings may have changed, so what has been drawn before has to be looked at again. */
  isStale: boolean;
  /** From content coordinates to the canvas's. */
  rectOf(box: Box): Rect;
}

/** An element that goes among the tiles, in reading order. */
export interface Insert {
  element: HTMLElement;
  /** It comes before the first tile with this index or a later one. */
  index: number;
}

export interface PaintHooks {
  decorate?(tile: Tile, look: Look): void;
  /** Draws what the feature adds. It is skipped in frames in which no tile changes. */
  draw?(drawing: Drawing): Insert[] | void;
}

export interface PainterHost extends DrawingHost {
  ratios: Ratios;
  features: PaintHooks[];
}

/** What tells one scene from the next, where only the scroll offset has changed. */
interface Outline {
  first?: PlacedLine;
  last?: PlacedLine;
  count: number;
  boxes?: Box[];
  start: number;
  length: number;
  kept: string;
  pose: unknown;
}

function outlineOf({ shown, kept, shift, length, pose }: Scene): Outline {
  const first = shown.at(0);
  return {
    first,
    last: shown.at(-1),
    count: shown.length,
    boxes: first?.boxes,
    start: (first?.offset ?? 0) - shift,
    length,
    kept: kept.join(),
    pose,
  };
}

/** Makes the DOM match a scene. */
export class Painter {
  readonly pool: Pool;
  /** In reading order. */
  tiles: Tile[] = [];
  readonly #host: PainterHost;
  readonly #list: HTMLElement;
  readonly #groups: Groups;
  #outline?: Outline;
  #isStale = false;
  /** The count that the tiles tell of. A resize can change it, where lines are limited or hidden. */
  #total = 0;

  constructor(host: PainterHost, { list, groups }: Record<'list' | 'groups', HTMLElement>) {
    this.#host = host;
    this.#list = list;
    this.#groups = new Groups(groups);
    this.pool = new Pool(host);
  }

  /** Has every tile look at its item again in the next paint. */
  doubtTiles(): void {
    this.#isStale = true;
  }

  apply(edit: Edit): void {
    this.pool.apply(edit);
    this.doubtTiles();
  }

  clear(): void {
    this.pool.keepOnly(() => false);
    this.tiles = [];
    this.#outline = undefined;
  }

  /** The tile that an event came from, unless it began in a control of the app's. */
  tileOf(event: Event): Tile | undefined {
    const path = event.composedPath();
    const tile = this.tiles.find(({ element, face }) => path.includes(element) || path.includes(face));
    return tile?.hasControlOn(path) ? undefined : tile;
  }

  /** The app has changed what is in these containers. */
  inspect(containers: ReadonlySet<Element | undefined>): void {
    for (const { content, fill } of this.tiles) if (containers.has(content)) fill?.inspect?.();
  }

  paint(scene: Scene): void {
    const { visible, isDirty } = scene;
    const before = this.#outline;
    const outline = outlineOf(scene);
    const names = Object.keys(outline) as (keyof Outline)[];
    // Most scroll frames bring no new line.
    const isSame =
      !isDirty && this.tiles.length < MAX_TILES && names.every((name) => outline[name] === before?.[name]);
    this.#outline = outline;
    if (!isSame) this.#draw(scene);
    for (const tile of this.tiles) tile.isInView = tile.index >= visible.start && tile.index < visible.end;
  }

  /** Fetches the tiles' pictures and looks for their sizes, those in view first. */
  loadPictures(sharpens: boolean): void {
    for (const isInView of [true, false]) {
      for (const tile of this.tiles) {
        if (tile.isInView !== isInView) continue;
        tile.fill?.load?.(sharpens);
        if (!tile.needsRatio || tile.isMeasured) continue;
        tile.needsRatio = false;
        void this.#host.ratios.find(tile);
      }
    }
  }

  #draw(scene: Scene): void {
    const { content, features } = this.#host;
    const { lines, shift, length, pose } = scene;
    const { axes, mainSize } = lines.plan.layout;
    const rectOf = (box: Box): Rect => toRect({ ...box, cross: box.cross - shift }, axes, mainSize, length);
    const { devicePixelRatio } = windowOf(this.#list);
    const focused = this.pool.focused?.element;
    const boxes = this.#boxesOf(scene);
    const isStale = this.#isStale || lines.count !== this.#total;
    this.#isStale = false;
    this.#total = lines.count;
    this.#groups.show(content.children.groups);
    this.pool.keepOnly((index) => boxes.has(index));

    this.tiles = [...boxes].map(([index, box]) => {
      const tile = this.pool.tileAt(index);
      const [width, height] = orient(axes, box.mainSize, box.crossSize);
      const needsShowing = tile.fit(box, width, height);
      if (isStale || needsShowing || index !== tile.index || content.at(index) !== tile.entry) {
        this.#show(tile, index);
      }
      const rect = rectOf(pose?.(index, box) ?? box);
      // Content that has a size of its own keeps it exactly, or its text might wrap.
      tile.place(box.isMeasured ? rect : alignEdges(rect, devicePixelRatio));
      return tile;
    });

    const drawing = { ...scene, tiles: this.tiles, isStale, rectOf };
    const inserts = features.flatMap((feature) => feature.draw?.(drawing) ?? []);
    const elements: HTMLElement[] = [];
    for (const { index, element } of this.tiles) {
      while (inserts[0]?.index <= index) elements.push(inserts.splice(0, 1)[0].element);
      elements.push(element);
    }
    arrange(this.#list, elements, focused);
  }

  #show(tile: Tile, index: number): void {
    const { content, features } = this.#host;
    const attributes = { role: 'listitem', 'aria-posinset': index + 1, 'aria-setsize': this.#total };
    const look: Look = { attributes, parts: [], context: { selected: false } };
    tile.bind(content.at(index), index);
    for (const feature of features) feature.decorate?.(tile, look);
    tile.show(look);
  }

  /** By index, in order. Past the limit of tiles, the view is served first. */
  #boxesOf({ lines, shown, visible, kept, shift, length }: Scene): Map<number, Box> {
    const end = shown.at(-1)?.end ?? 0;
    const first = Math.max(shown[0]?.start ?? 0, Math.min(visible.start, end - MAX_TILES));
    const boxes: [number, Box][] = [];
    for (const { start, offset, boxes: placed = [] } of shown) {
      placed.forEach((box, n) => {
        if (start + n >= first && boxes.length < MAX_TILES) {
          boxes.push([start + n, { ...box, cross: box.cross + offset }]);
        }
      });
    }
    const inLines = new Map(boxes);
    const outside = new Set(kept.filter((index) => index < lines.count && !inLines.has(index)));
    for (const index of outside) {
      const line = lines.peek(index);
      const placed = line && (line.boxes ?? lines.plan.layout.place(line))?.[index - line.start];
      const box = placed ??
        this.pool.tiles.get(index)?.box ?? { main: 0, cross: 0, mainSize: 1, crossSize: 1 };
      // Past the scroll cap, its own place may be off the canvas.
      const cross = clamp(
        lines.offsetOf(index) + (placed?.cross ?? 0),
        shift,
        shift + length - box.crossSize,
      );
      boxes.push([index, { ...box, cross }]);
    }
    return outside.size ? new Map(boxes.sort(([a], [b]) => a - b)) : inLines;
  }
}
