import type { Edit } from '../content/edit.js';
import { stopsOf, type Stops } from '../input/snap.js';
import type { ZoomHost } from '../input/zoom.js';
import type { Box } from '../layout/axes.js';
import { clamp, nearest } from '../layout/numbers.js';
import type { Point } from '../platform/dom.js';
import { zoomLimits, type Settings } from '../settings.js';
import { Glide } from '../tiles/glide.js';
import type { Painter, Scene } from '../tiles/painter.js';
import type { Surface } from '../viewport/surface.js';
import type { Viewport } from '../viewport/viewport.js';
import type { Planner } from './planner.js';

export interface RigHost {
  settings: Settings;
  surface: Surface;
  viewport: Viewport;
  painter: Painter;
  planner: Planner;
  navigator: { cancel(): void };
  requestFrame(): void;
  onZoom(settled: boolean): void;
}

const outside = (point: number, start: number, size: number): number =>
  Math.abs(point - clamp(point, start, start + size));

/** Joins the zoom to the view: the focal item becomes the anchor, and the tiles scale and glide about it. */
export class ZoomRig implements ZoomHost {
  readonly #host: RigHost;
  readonly #glide = new Glide();
  /** Where along the main axis the zoom was grabbed. */
  #main?: number;
  /** Where the fingers have moved since the last frame. */
  #fingers?: Point;
  /** The last overhang, and the width that it was found at. */
  #room?: { overhang: number; width: number; isKept: boolean };

  constructor(host: RigHost) {
    this.#host = host;
  }

  baseHeight(): number {
    return this.#host.planner.baseHeight;
  }

  stops(): Stops {
    const { settings, planner } = this.#host;
    const limits = zoomLimits(settings);
    const steps = planner.steps(...limits);
    const points = settings.snapPoints;
    return {
      heights: steps ?? stopsOf(points === 'none' ? [] : points, ...limits),
      isFree: !steps && points === 'none',
    };
  }

  threshold(): number | undefined {
    return this.#host.settings.gridBelow;
  }

  /** The item that is drawn at a point, or nearest to it. */
  itemAt(point: Point): [index: number, box: Box] | undefined {
    const [main, cross] = this.#host.surface.fromClient(point);
    return nearest([...this.#drawn()], ([index, box]) =>
      index < 0
        ? Infinity
        : Math.hypot(outside(main, box.main, box.mainSize), outside(cross, box.cross, box.crossSize)),
    );
  }

  grab(point?: Point): void {
    const { viewport, surface, navigator } = this.#host;
    const found = point && this.itemAt(point);
    navigator.cancel();
    this.#glide.drawn = this.#drawn();
    if (found) {
      const [index, box] = found;
      const [main, at] = surface.fromClient(point);
      this.#main = main;
      viewport.hold({ index, fraction: clamp((at - box.cross) / box.crossSize, 0, 1), at, isPinned: true });
    } else {
      viewport.hold();
    }
  }

  moveGrab(point: Point): void {
    this.#fingers = point;
  }

  rearrange(): void {
    this.#glide.restart();
  }

  isGliding(): boolean {
    return this.isShowing() && this.#glide.isMoving;
  }

  isShowing(): boolean {
    return this.#host.surface.isRendered;
  }

  letGo(): void {
    this.#main = this.#fingers = this.#room = undefined;
    this.#glide.stop();
    this.#host.viewport.release();
  }

  requestFrame(): void {
    this.#host.requestFrame();
  }

  onZoom(settled: boolean): void {
    this.#host.onZoom(settled);
  }

  apply(edit: Edit): void {
    this.#glide.apply(edit);
  }

  /** Keeps the anchor under the fingers; in a new arrangement, as near to them along the line as it can be. */
  steer(isRearranged: boolean, isInGesture: boolean): void {
    const { viewport, surface } = this.#host;
    const { anchor } = viewport;
    if (!anchor || this.#main === undefined) return;
    if (this.#fingers) anchor.at = surface.fromClient(this.#fingers)[1];
    if (!isInGesture) this.#fingers = undefined;
    if (isRearranged) viewport.lines.arrangeAround(anchor.index, this.#main);
  }

  /** What a frame of the zoom adds to the scene. Tiles on their way out of the view are kept until they have left. */
  frame(scale: number): Pick<Scene, 'pose' | 'kept'> {
    const { viewport } = this.#host;
    const inView = [...this.#glide.drawn].filter(
      ([index, { cross, crossSize }]) => index >= 0 && cross < viewport.length && cross + crossSize > 0,
    );
    return {
      kept: inView.map(([index]) => index),
      pose: this.#glide.frame({ scale, main: this.#main ?? 0 }, viewport),
    };
  }

  /** How far the frame that was just drawn reaches past the canvas's end, in a gallery that can grow to show it. */
  overhang(): number {
    const { start, viewLength, length, width, height, growsFreely, axes } = this.#host.surface;
    if (height || axes.sideways || !growsFreely) return 0;
    const last = this.#room ?? { overhang: 0, width, isKept: false };
    // Room that has brought a scrollbar is kept, or the narrower lines could send it away again, and so on.
    const isKept = last.isKept || (last.overhang > 0 && width < last.width);
    const reach = start + Math.min(this.#glide.reach, viewLength);
    this.#room = { overhang: Math.max(reach - length, isKept ? last.overhang : 0), width, isKept };
    return this.#room.overhang;
  }

  #drawn(): Map<number, Box> {
    const { viewport, painter } = this.#host;
    if (viewport.isHeld) return this.#glide.drawn;
    return new Map(
      painter.tiles.map(({ index, box }) => [index, { ...box, cross: box.cross - viewport.start }]),
    );
  }
}
