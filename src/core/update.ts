import type { Content } from '../content/content.js';
import { scrollAxes } from '../layout/axes.js';
import type { Range } from '../layout/types.js';
import type { Attributes } from '../platform/dom.js';
import type { Painter } from '../tiles/painter.js';
import type { Navigator } from '../viewport/navigator.js';
import type { ScrollGeometry } from '../viewport/scroll-geometry.js';
import { ScrollSpeed } from '../viewport/scroll-speed.js';
import type { ScrollWatch } from '../viewport/scroll-watch.js';
import type { Viewport } from '../viewport/viewport.js';
import type { Arrangement } from './arrangement.js';
import type { Changes } from './changes.js';
import type { Feature, UpdateState } from './feature.js';
import type { Focus } from './focus.js';
import type { Notices } from './notices.js';
import type { Cause, Scheduler } from './scheduler.js';
import type { Settings } from './settings.js';
import type { ShadowTree } from './shadow-tree.js';

export interface UpdateParts {
  settings: Settings;
  content: Content;
  geometry: ScrollGeometry;
  watch: ScrollWatch;
  viewport: Viewport;
  navigator: Navigator;
  changes: Changes;
  arrangement: Arrangement;
  painter: Painter;
  focus: Focus;
  notices: Notices;
  tree: ShadowTree;
  scheduler: Scheduler;
  features: Feature[];
}

/** One update of a gallery, in its phases. */
export class Update {
  readonly #parts: UpdateParts;
  readonly #speed: ScrollSpeed;
  #visible: Range = { start: 0, end: 0 };

  constructor(parts: UpdateParts) {
    this.#parts = parts;
    this.#speed = new ScrollSpeed(parts.scheduler.requestUpdate);
  }

  /** Whether what is in view has yet to be measured or fetched. */
  get isUnfinished(): boolean {
    return this.#parts.arrangement.isUnfinished || this.#speed.isFlying;
  }

  run(cause: Cause): void {
    const { changes, arrangement, geometry, navigator, content, viewport, features } = this.#parts;

    const update = this.#read(cause);
    if (update.isDirty) changes.takeIn(update.hasInput);
    for (const feature of features) feature.advance?.(update);

    if (geometry.isRendered) {
      const hasMoved = update.hasScrolled || navigator.isSteering;
      if (update.isDirty) this.#showNotices();
      arrangement.layOutAndPaint(update.isDirty);
      this.#fetch(update, hasMoved);
      this.#tell();
    }

    content.follow(viewport.place);
    for (const feature of features) feature.finish?.(update);
  }

  /** Reads the page: how large the gallery is, and how far the reader has scrolled. */
  #read(cause: Cause): UpdateState {
    const { geometry, viewport, watch, navigator, content, arrangement, scheduler, features } = this.#parts;
    const isDirty = cause !== 'motion' || content.isResizedInPlace;
    arrangement.isUnfinished = false;
    if (isDirty) this.#parts.changes.reviewFeatures();
    if (scheduler.isDrawing) {
      if (isDirty) this.#survey();
      if (isDirty || !geometry.isRendered) geometry.measure();
      else geometry.locate();
    }
    const step = geometry.isRendered ? viewport.follow(watch.thumb.isHeld, watch.motion === 'passing') : 0;
    if (step) {
      watch.noteScroll(viewport.isJump(step));
      navigator.onScroll();
      for (const feature of features) feature.onScroll?.();
    }
    return { hasInput: cause === 'input', isDirty, hasScrolled: !!step, isFlying: false, isHurried: false };
  }

  /** Finds what scrolls the gallery, and along which axis. */
  #survey(): void {
    const { geometry, viewport, tree, settings, watch } = this.#parts;
    const before = geometry.axes;
    geometry.survey();
    geometry.axes = scrollAxes({ ...settings, rtl: geometry.rtl });
    const hasOtherScroller = tree.dress(settings, geometry);
    if (hasOtherScroller) geometry.survey();
    watch.follow();
    if (geometry.axes.sideways === before.sideways && geometry.axes.crossFlipped === before.crossFlipped) {
      return;
    }
    geometry.resize(0, 0);
    viewport.reset();
    if (viewport.anchor) viewport.returnToAnchor();
  }

  /** Before the layout, since a notice takes room. */
  #showNotices(): void {
    const { notices, tree, content, geometry } = this.#parts;
    tree.mark('empty', !content.count);
    if (notices.show()) geometry.measure();
  }

  #fetch(update: UpdateState, hasMoved: boolean): void {
    const { viewport, painter, features } = this.#parts;
    const isMoving = features.some((feature) => feature.isMoving);
    this.#speed.note(viewport.visible, hasMoved);
    update.isFlying = this.#speed.isFlying;
    update.hasJustJumped = this.#speed.hasJustJumped;
    update.isHurried = this.#speed.isHurried || isMoving;
    if (!update.isFlying) painter.loadPictures(!isMoving);
    for (const feature of features) feature.fetch?.(update);
  }

  /** Lets focus, screen readers and the app know what the view has come to. */
  #tell(): void {
    const { viewport, focus, watch, navigator, notices, scheduler } = this.#parts;
    const { visible, lines } = viewport;
    this.#describeList();
    focus.finish(visible, lines.count);
    watch.guard(this.#speed.hasJustJumped);
    navigator.finish();
    if (notices.isOutdated) scheduler.requestUpdate();
    if (visible.start === this.#visible.start && visible.end === this.#visible.end) return;
    this.#visible = visible;
    scheduler.emit('range-change', { ...visible });
  }

  #describeList(): void {
    const { painter, viewport, tree, features } = this.#parts;
    const hasTiles = painter.tiles.length > 0;
    const attributes: Attributes = {
      // A list without items may not have the role.
      role: hasTiles ? 'list' : undefined,
      // Far from the view, no tile can be the tab stop. And NVDA hands arrow keys only to a list that can take focus.
      tabindex: viewport.lines.count && !hasTiles ? 0 : -1,
    };
    for (const feature of features) feature.describeList?.(attributes);
    tree.describeList(attributes);
  }
}
