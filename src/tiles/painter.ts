import type { Edit } from '../content/edit.js';
import type { Run } from '../content/sections.js';
import { orient, toRect, type Box } from '../layout/axes.js';
import { clamp } from '../layout/numbers.js';
import type { Range, Rect } from '../layout/types.js';
import { alignEdges } from '../platform/device-pixels.js';
import { windowOf } from '../platform/dom.js';
import { MAX_TILES, type LineIndex, type PlacedLine } from '../viewport/line-index.js';
import { dividerBoxes, Dividers } from './dividers.js';
import type { Posed } from './glide.js';
import { Headers } from './headers.js';
import { arrange, Pool } from './pool.js';
import { StandIns } from './stand-ins.js';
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
  /** For the dividers that follow the lines, and for those between items. */
  dividers: [string, string];
  /** Whether more than the scroll offset may have changed. */
  isDirty: boolean;
  /** Whether items, settings or the selection may have, so that every tile has to look at its item again. */
  isStale: boolean;
  /** Where a zoom draws a tile, in place of its box. */
  pose?: (index: number, box: Box) => Posed;
}

export interface PainterHost extends DrawingHost {
  isSelected(range: Range): boolean;
}

/** The elements that are drawn into. */
export type Layers = Record<'standIns' | 'list' | 'dividers', HTMLElement>;

/** Makes the DOM match a scene. */
export class Painter {
  readonly pool: Pool;
  readonly headers: Headers;
  /** In reading order. */
  tiles: Tile[] = [];

  readonly #host: PainterHost;
  readonly #list: HTMLElement;
  readonly #standIns: StandIns;
  readonly #dividers: Dividers;
  /** What tells the last scene from another. */
  #outline: unknown[] = [];
  /** The count that the tiles tell of. A resize can change it, where lines are limited or hidden. */
  #total = 0;
  #wasPosed = false;

  constructor(host: PainterHost, { standIns, list, dividers }: Layers) {
    this.#host = host;
    this.#list = list;
    this.#standIns = new StandIns(standIns);
    this.#dividers = new Dividers(dividers);
    this.pool = new Pool(host);
    this.headers = new Headers(host);
  }

  apply(edit: Edit): void {
    this.pool.apply(edit);
    this.headers.apply(edit);
  }

  clear(): void {
    this.pool.keepOnly(() => false);
    this.headers.use([]);
    this.#standIns.draw(new Map());
    this.tiles = [];
    this.#outline = [];
  }

  paint(scene: Scene): void {
    const { shown, visible, kept, shift, length, isDirty, pose } = scene;
    const [first] = shown;
    const outline = [first, first?.boxes, first?.offset - shift, shown.at(-1), length, `${kept}`, pose];
    // Most scroll frames bring no new line.
    const isSame =
      !isDirty && this.tiles.length < MAX_TILES && outline.every((part, n) => part === this.#outline[n]);
    this.#outline = outline;
    if (!isSame) this.#draw(scene);
    for (const tile of this.tiles) tile.isInView = tile.index >= visible.start && tile.index < visible.end;
  }

  #draw(scene: Scene): void {
    const { content, isSelected } = this.#host;
    const { lines, shift, length, isDirty, pose } = scene;
    const isStale = scene.isStale || lines.count !== this.#total;
    this.#total = lines.count;
    const { axes, mainSize } = lines.plan.layout;
    const rectOf = (box: Box): Rect => toRect({ ...box, cross: box.cross - shift }, axes, mainSize, length);
    const { devicePixelRatio } = windowOf(this.#list);
    const focused = this.pool.focused?.element;
    const boxes = this.#boxesOf(scene);
    this.pool.keepOnly((index) => boxes.has(index));

    const runs = new Set<Run>();
    const landings = new Map<Tile, Rect>();
    this.tiles = [...boxes].map(([index, box]) => {
      const tile = this.pool.tileAt(index);
      const entry = content.at(index);
      const [width, height] = orient(axes, box.mainSize, box.crossSize);
      const isResized = width !== tile.size.width || height !== tile.size.height;
      const hasOtherRole = !box.isMeasured !== !tile.box?.isMeasured;
      tile.box = box;

      if (isResized) tile.size = { width, height };
      if (
        isStale ||
        hasOtherRole ||
        (isResized && tile.isCustom) ||
        index !== tile.index ||
        entry !== tile.entry
      ) {
        tile.show(entry, index, lines.count, isSelected({ start: index, end: index + 1 }));
      }
      if (box.isMeasured || isDirty) tile.element.classList.toggle('measured', !!box.isMeasured);
      const posed = pose?.(index, box);
      const rect = rectOf(posed ?? box);
      // Content that has a size of its own keeps it exactly, or its text might wrap.
      tile.place(box.isMeasured ? rect : alignEdges(rect, devicePixelRatio));
      if (posed || this.#wasPosed) tile.element.classList.toggle('focal', !!posed?.isFocal);
      // Content that has a size of its own may be bare text, which would not hide a stand-in on landing.
      if (posed?.landing && !box.isMeasured) landings.set(tile, rectOf(posed.landing));
      return tile;
    });

    this.#wasPosed = !!pose;

    for (const { start } of scene.shown) {
      if (content.sections.at(start).section) runs.add(content.sections.at(start));
    }
    const headers = this.headers.use([...runs]);
    [...runs].forEach((run, n) => {
      if (isStale || run !== headers[n].run || !headers[n].element.parentNode) {
        headers[n].show(run, isSelected(run));
      }
      headers[n].place(rectOf(this.#sectionBox(run, scene)));
    });

    const elements: HTMLElement[] = [];
    for (const { index, element } of this.tiles) {
      while (headers[0]?.run.start <= index && index >= scene.shown[0].start) {
        elements.push(...headers.splice(0, 1).map((header) => header.element));
      }
      elements.push(element);
    }
    arrange(this.#list, elements, focused);
    this.#standIns.draw(landings);
    this.#dividers.draw(
      scene.dividers.some(Boolean) && !pose
        ? dividerBoxes(scene.shown, lines, ...scene.dividers).map(rectOf)
        : [],
    );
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
    const outside = new Set(
      kept.filter((index) => index < lines.count && !(index >= first && index < first + boxes.length)),
    );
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
    return new Map(outside.size ? boxes.sort(([a], [b]) => a - b) : boxes);
  }

  /** From a section's header to the next one's, as far as that is on the canvas. */
  #sectionBox({ start, end }: Run, { lines, shift, length, pose }: Scene): Box {
    const { headerSize, layout } = lines.plan;
    const edgeAt = (index: number): number => {
      if (index >= lines.count) return lines.size;
      const box = { main: 0, cross: lines.offsetOf(index), mainSize: 0, crossSize: 0 };
      return (pose?.(-1 - index, box) ?? box).cross - (lines.peek(index)?.lead ?? headerSize);
    };
    const [from, to] = [start, end].map((index) => clamp(edgeAt(index), shift, shift + length));
    return { main: 0, cross: from, mainSize: layout.mainSize, crossSize: to - from };
  }
}
