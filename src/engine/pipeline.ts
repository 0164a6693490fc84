import { resizeEdit, type Edit } from '../content/edit.js';
import { scrollAxes } from '../layout/axes.js';
import type { Range } from '../layout/types.js';
import type { Engine } from './engine.js';
import { noticesOf, supplyItems, supplyPictures } from './supply.js';

/** A scrollbar that comes and goes has settled within this many layouts. */
const LAYOUT_PASSES = 6;
/** Measuring brings other items into view, which need measuring in turn. What is left waits for the next frame. */
const MEASURING_PASSES = 8;

/** Why an update runs: the view or the zoom has moved, the page around the gallery has changed, or the app's input has. */
export type Cause = 'motion' | 'page' | 'input';

/** One update: read the DOM, take in what has changed, lay out around the anchor, write the DOM, fetch. */
export class Pipeline {
  /** Tiles are still waiting to be measured. */
  isUnfinished = false;
  readonly #engine: Engine;
  #visible: Range = { start: 0, end: 0 };
  /** The sizes that the plan was last checked against. */
  #planned?: string;
  #windowHeight = 0;
  /** There has been input since the tiles were last painted. */
  #isStale = false;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  run(cause: Cause): void {
    const {
      surface,
      viewport,
      watch,
      navigator,
      zoom,
      painter,
      pace,
      settings,
      content,
      shell,
      focus,
      entrance,
    } = this.#engine;
    const isDirty = cause !== 'motion' || content.isResizedInPlace;
    this.#isStale ||= cause === 'input';
    if (this.#engine.isDrawing) this.#readPage(isDirty);
    const { isRendered } = surface;
    const step = isRendered ? viewport.follow(watch.thumb.isHeld, watch.motion === 'passing') : 0;
    const hasScrolled = step !== 0;
    if (hasScrolled) {
      watch.noteScroll(viewport.isJump(step));
      navigator.onScroll();
      this.#engine.restoration.onMove();
    }
    if (isDirty) {
      this.#takeContent();
      this.#engine.takeSettings();
    }
    zoom.advance();
    this.isUnfinished = false;
    if (!isRendered) return content.follow(viewport.place);

    if (isDirty) this.#showStatus();
    const hasJumped = navigator.isSteering;
    this.#draw(isDirty);
    const { visible, lines } = viewport;
    viewport.finish();
    surface.allowSnapping();
    this.#engine.childPlaces.follow(cause === 'input');
    if (cause === 'input') this.#engine.links.checkOpening();
    pace.note(visible, hasScrolled || hasJumped);
    if (!pace.isFlying) supplyPictures(this.#engine, !zoom.isActive);
    supplyItems(this.#engine, pace.isFlying, hasScrolled);
    focus.finish(visible, lines.count);
    entrance.play(
      painter.tiles,
      settings.entrance,
      settings.entranceAnimation,
      pace.isHurried || zoom.isActive,
    );
    shell.describe(
      painter.tiles.length > 0,
      lines.count && content.sections.rowOf(lines.count - 1),
      settings.selectable,
    );
    watch.guard();
    navigator.finish();
    content.follow(viewport.place);
    if (visible.start !== this.#visible.start || visible.end !== this.#visible.end) {
      this.#engine.emit('range-change', { ...(this.#visible = visible) });
    }
  }

  #readPage(isDirty: boolean): void {
    const { surface } = this.#engine;
    if (isDirty) this.#survey();
    if (isDirty || !surface.isRendered) surface.measure();
    else surface.locate();
  }

  /** Finds what scrolls the gallery, and along which axis. */
  #survey(): void {
    const { surface, viewport, shell, settings, watch } = this.#engine;
    surface.survey();
    const { sideways, crossFlipped } = surface.axes;
    const axes = (surface.axes = scrollAxes({ ...settings, rtl: surface.rtl }));
    if (shell.dress(settings, surface)) surface.survey();
    watch.follow();
    if (axes.sideways === sideways && axes.crossFlipped === crossFlipped) return;
    surface.resize(0, 0);
    viewport.reset();
    if (viewport.anchor) viewport.goTo(viewport.anchor, 'idle');
  }

  #takeContent(): void {
    const { content, settings, viewport, painter, ratios, focus, selection, status, restoration } =
      this.#engine;
    const { tiles } = painter.pool;
    const held = [viewport.anchor?.index, focus.active, selection.pivot].filter(
      (index) => index !== undefined,
    );
    const watched = [...tiles.keys(), ...held].filter((index) => index < content.count);
    restoration.prepare();
    selection.prepare();
    const edit = content.update(settings, { view: viewport.place, watched, shown: tiles });
    const changes =
      edit && (edit.firstChanged < Math.max(edit.oldCount, content.count) || edit.isAnotherList);
    if (changes) this.#apply(edit);
    selection.follow(changes ? edit : undefined);
    if (this.#engine.isDrawing) status.assign(content.children.slotted);

    const resized = content.resized.splice(0);
    const reshaped = ratios.settle();
    for (const [index, tile] of painter.pool.tiles) {
      const hasOtherShape = this.#isStale && tile.reread();
      if (hasOtherShape || reshaped?.has(ratios.keyOf(tile.entry))) {
        resized.push({ start: index, end: index + 1 });
      }
    }
    this.#resize(resized);
  }

  #apply(edit: Edit): void {
    const { viewport, focus, painter, navigator, entrance, feed, rig, zoom, ratios, restoration } =
      this.#engine;
    viewport.map.minLength = 0;
    viewport.prepare(true);
    this.#isStale = true;
    for (const follower of [viewport, focus, painter, navigator, ratios, entrance, feed, rig, restoration]) {
      follower.apply(edit);
    }
    zoom.disturb();
  }

  #resize(ranges: Range[]): void {
    const { viewport, zoom } = this.#engine;
    if (!ranges.length) return;
    viewport.prepare(false);
    this.#isStale = true;
    viewport.apply(resizeEdit(ranges, this.#engine.content.count));
    zoom.disturb();
  }

  #showStatus(): void {
    const { status, settings, surface, shell } = this.#engine;
    const hasChanged = status.show(noticesOf(this.#engine), settings.labels);
    shell.mark('empty', !this.#engine.content.count);
    if (!hasChanged && surface.windowHeight === this.#windowHeight) return;
    this.#windowHeight = surface.windowHeight;
    // While a feed is short, its state sits at the far edge of the view.
    shell.mark('reaching', !!settings.loadMore && !surface.height && !surface.axes.sideways);
    shell.measure('reach', Math.max(surface.viewLength + Math.min(surface.start, 0), 0));
    surface.measure();
  }

  #draw(isDirty: boolean): void {
    const { measurements, painter, zoom } = this.#engine;
    for (let pass = 1; ; pass++) {
      this.#layOut(isDirty, pass === 1);
      this.#paint(isDirty || pass > 1);
      if (pass === MEASURING_PASSES) {
        this.isUnfinished = true;
        return this.#engine.requestFrame();
      }
      if (zoom.isActive) return;
      const changed = measurements.update(
        painter.tiles.filter((tile) => tile.box.isMeasured && tile.content),
      );
      if (!changed.length) return;
      this.#resize(changed);
    }
  }

  #layOut(isDirty: boolean, steers: boolean): void {
    const { surface, viewport, planner, zoom, rig, navigator, watch, feed, settings } = this.#engine;
    const sizes = (): string => `${surface.width} ${surface.height} ${zoom.arranged}`;
    /** The extent that brought a scrollbar. */
    let overflowing = 0;
    for (let pass = 0; pass < LAYOUT_PASSES; pass++) {
      const across = surface.axes.sideways ? 'height' : 'width';
      const before = surface[across];
      const plan = (isDirty || sizes() !== this.#planned) && planner.revise();
      this.#planned = sizes();
      if (plan) {
        viewport.replan(plan);
        zoom.disturb();
        if (!pass) viewport.map.minLength = 0;
      }
      viewport.lines.setRoom(surface.axes.sideways ? surface.width : surface.height);
      rig.steer(!!plan, zoom.isInGesture);
      if (steers && !pass) {
        navigator.steer(feed.canGrow);
      }

      const halfView = surface.viewLength / 2 || surface.windowHeight / 2;
      const overscan = Math.max(settings.overscan ?? halfView, zoom.isActive ? halfView : 0);
      viewport.resolve(overscan, watch.motion);
      if (sizes() === this.#planned) return;
      // A scrollbar narrows the lines, which may shorten them enough for it to go again; then it is kept.
      if (surface[across] < before) overflowing = surface.length;
      else if (surface[across] > before) viewport.map.minLength = overflowing;
    }
  }

  #paint(isDirty: boolean): void {
    const { viewport, surface, painter, zoom, rig, focus, settings, shell } = this.#engine;
    const { lines, shown, visible } = viewport;
    const { shift } = viewport.map;
    const { pose, kept = [] } = zoom.isActive ? rig.frame(zoom.scale) : {};
    const { held } = focus;
    const { rowDividers, columnDividers } = settings;
    const dividers: [string, string] = surface.axes.sideways
      ? [columnDividers, rowDividers]
      : [rowDividers, columnDividers];
    if (held !== undefined) kept.push(held);
    shell.mark('zooming', zoom.isActive);
    shell.mark('clipped', Math.abs(shift) >= 1 || lines.size > surface.length + 1);
    const { length } = surface;
    painter.paint({
      lines,
      shown,
      visible,
      kept,
      shift,
      length,
      dividers,
      isDirty,
      isStale: this.#isStale,
      pose,
    });
    this.#isStale = false;
    shell.measure('margin', (zoom.isActive ? rig.overhang() : 0) - lines.slack);
  }
}
