import { clamp } from '../../layout/numbers.js';
import { prefersReducedMotion, type Point } from '../../platform/dom.js';
import { secondsOf, springAt, springReach } from '../../viewport/spring.js';
import { chooseSnap, resist, stopAbove, stopBelow, type Stops } from './snap.js';

/** Shrinking keeps an arrangement until it is this much too small, so that resting fingers cannot flip between two. */
const HYSTERESIS = 0.97;
/** The most that an arrangement is scaled up before a larger one takes over. */
const WIDEST_STEP = 1.5;
/** How far one step of a free zoom goes. */
const FREE_STEP = 1.25;

export interface ZoomHost {
  /** The height in force when nothing is zoomed. */
  baseHeight(): number;
  stops(): Stops;
  /** A height at which the arrangement has to change, whatever the stops are. */
  threshold(): number | undefined;
  /** Anchors on what is under a point; without one, the anchor stays as it is. */
  grab(point?: Point): void;
  moveGrab(point: Point): void;
  /** The arrangement or its scale is about to jump, so tiles should glide. */
  rearrange(): void;
  isGliding(): boolean;
  /** Whether there is anything on screen to move. */
  isShowing(): boolean;
  letGo(): void;
  requestFrame(): void;
  onZoom(height: number, settled: boolean): void;
}

interface Gesture {
  startHeight: number;
  min: number;
  max: number;
  /** The heights that lines are laid out at; between them, tiles are scaled. */
  ladder: number[];
}

interface Spring {
  target: number;
  displacement: number;
  velocity: number;
  startedAt: number;
  /** The zoom is cleared on arrival. */
  clears?: boolean;
}

const isSwinging = (spring: Spring): boolean =>
  springReach(spring.displacement, spring.velocity, secondsOf(spring)) > 0.5;

/** The zoom's state: at rest, in a gesture, or springing to a stop. It knows nothing of layout or of input devices. */
export class ZoomState {
  /** The height that lines are laid out at. Nothing when not zoomed. */
  arranged?: number;
  readonly #host: ZoomHost;
  #height?: number;
  #gesture?: Gesture;
  #spring?: Spring;
  #waiting: (() => void)[] = [];
  #reported?: number;
  #beforeDoubleTap?: number;

  constructor(host: ZoomHost) {
    this.#host = host;
  }

  get height(): number {
    return this.#height ?? this.#host.baseHeight();
  }

  /** Where the zoom is or is going, if it is set. */
  get resting(): number | undefined {
    return this.#spring?.clears ? undefined : (this.#spring?.target ?? this.arranged);
  }

  get isActive(): boolean {
    return !!(this.#gesture ?? this.#spring);
  }

  get isInGesture(): boolean {
    return !!this.#gesture;
  }

  /** How much larger than they are laid out the tiles are drawn. */
  get scale(): number {
    return this.#gesture ? this.height / (this.arranged ?? this.#gesture.startHeight) : 1;
  }

  /** The next stop, larger or smaller, after where the zoom is going. */
  next(direction: number): number | undefined {
    const { heights, isFree } = this.#host.stops();
    const from = this.#spring?.target ?? this.height;
    const stop = (direction > 0 ? stopAbove : stopBelow)(heights, from);
    return stop && isFree
      ? clamp(from * FREE_STEP ** direction, heights[0], heights[heights.length - 1])
      : stop;
  }

  step(direction: number, point?: Point): Promise<void> {
    const next = this.next(direction);
    return next ? this.to(next, true, point) : this.#settled();
  }

  toggle(point: Point): void {
    const { heights } = this.#host.stops();
    const canGrow = this.next(1);
    const target = canGrow ? heights[heights.length - 1] : (this.#beforeDoubleTap ?? heights[0]);
    this.#beforeDoubleTap = canGrow && (this.#spring?.target ?? this.height);
    void this.to(target, true, point);
  }

  /** Goes to a height within the limits; with `null`, back to no zoom. */
  to(height: number | null, animate: boolean, point?: Point): Promise<void> {
    const { heights } = this.#host.stops();
    const target =
      height === null ? this.#host.baseHeight() : clamp(height, heights[0], heights[heights.length - 1]);
    if (!this.isActive && target === this.height) {
      this.#restAt(height === null ? undefined : this.#height);
      return Promise.resolve();
    }
    if (!this.#host.isShowing()) {
      this.reset(height === null ? undefined : target);
      return Promise.resolve();
    }
    if (point || !this.isActive) this.#host.grab(point);
    this.#springTo(target, 0, animate, height === null);
    return this.#settled();
  }

  /** Ends any motion now, where it was going. */
  arrive(): void {
    this.reset(this.resting);
    this.#reported = NaN;
  }

  /** Sets the zoom without motion or events. */
  reset(height?: number): void {
    if (this.isActive) this.#host.letGo();
    this.#restAt(height);
    this.#gesture = undefined;
    this.#spring = undefined;
    this.#beforeDoubleTap = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  begin(point: Point): void {
    const { heights } = this.#host.stops();
    const { height } = this;
    const threshold = this.#host.threshold();
    const resting = this.arranged ?? height;
    const ladder = [...heights, resting, ...(threshold ? [threshold / HYSTERESIS] : [])].sort(
      (a, b) => a - b,
    );
    for (let n = ladder.length; --n;) {
      const steps = Math.ceil(Math.log(ladder[n] / ladder[n - 1]) / Math.log(WIDEST_STEP) - 1e-9);
      for (let step = 1; step < steps; step++) {
        ladder.push(ladder[n - 1] * (ladder[n] / ladder[n - 1]) ** (step / steps));
      }
    }
    const [min, max] = [Math.min(heights[0], resting), Math.max(heights[heights.length - 1], resting)];
    this.#host.grab(point);
    this.#host.rearrange();
    this.#spring = undefined;
    this.#gesture = {
      startHeight: height,
      min,
      max,
      ladder: ladder.filter((rung) => rung >= min && rung <= max).sort((a, b) => a - b),
    };
    this.move(1, point);
  }

  move(scale: number, point: Point): void {
    const gesture = this.#gesture;
    if (!gesture) return;
    const { startHeight, min, max, ladder } = gesture;
    const height = resist(startHeight * scale, min, max);
    this.#height = height;
    const arranged = this.arranged ?? startHeight;
    // The arrangement is the largest that is not too large, so that scaled tiles leave no gap at the sides.
    const rung = ladder.findLast((candidate) => candidate <= height * 1.0001) ?? min;
    if (rung !== arranged && (rung > arranged || height < arranged * HYSTERESIS)) {
      this.#host.rearrange();
      this.arranged = rung;
    }
    this.#host.moveGrab(point);
    this.#host.requestFrame();
  }

  /** `velocity` is the growth of the scale's logarithm in a second. */
  release(velocity: number): void {
    if (!this.#gesture) return;
    const { height } = this;
    const isUntouched = Math.abs(height / this.#gesture.startHeight - 1) < 0.02 && !this.arranged;
    const target = isUntouched ? this.#host.baseHeight() : chooseSnap(this.#host.stops(), height, velocity);
    this.#springTo(target, (target - height) * velocity > 0 ? velocity * height : 0, true, isUntouched);
  }

  /** The lines have changed under the zoom. Once the spring rests they just change, or a live list would never let it settle. */
  disturb(): void {
    if (!this.#gesture && !(this.#spring && isSwinging(this.#spring))) return;
    this.#host.rearrange();
    this.#host.requestFrame();
  }

  /** Moves the spring on to now, and asks for the next frame while anything moves. */
  advance(): void {
    const spring = this.#spring;
    // Fingers at rest send no events, but the tiles have yet to land.
    if (this.#gesture && this.#host.isGliding()) this.#host.requestFrame();
    if (!spring) return;
    const { target, displacement, velocity } = spring;
    this.#height = target + springAt(displacement, velocity, secondsOf(spring));
    if (isSwinging(spring) || this.#host.isGliding()) return this.#host.requestFrame();
    this.#restAt(spring.clears ? undefined : target);
    this.#spring = undefined;
    this.#reported = NaN;
  }

  /** Ends an update: tells what the zoom has come to. */
  finish(): void {
    const hasSettled = Number.isNaN(this.#reported) && !this.isActive;
    if (hasSettled) this.#host.letGo();
    if (hasSettled || (this.isActive && this.height !== this.#reported)) {
      this.#reported = hasSettled ? undefined : this.height;
      this.#host.onZoom(this.height, hasSettled);
    }
    if (hasSettled) for (const resolve of this.#waiting.splice(0)) resolve();
  }

  #restAt(height: number | undefined): void {
    this.#height = height;
    this.arranged = height;
  }

  #springTo(target: number, velocity: number, animate: boolean, clears: boolean): void {
    const moves = animate && !prefersReducedMotion();
    const displacement = moves ? this.height - target : 0;
    if (moves) this.#host.rearrange();
    this.#gesture = undefined;
    this.#spring = {
      target,
      displacement,
      velocity: moves ? velocity : 0,
      startedAt: performance.now(),
      clears,
    };
    this.#height = target + displacement;
    this.arranged = clears ? undefined : target;
    this.#host.requestFrame();
  }

  #settled(): Promise<void> {
    return new Promise((resolve) => (this.isActive ? this.#waiting.push(resolve) : resolve()));
  }
}
