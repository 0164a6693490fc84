import { Content } from '../content/content.js';
import { Feed } from '../content/feed.js';
import { Focus } from '../input/focus.js';
import { Selection } from '../input/selection.js';
import { Zoom } from '../input/zoom.js';
import type { Complain } from '../layout/rules.js';
import type { Range } from '../layout/types.js';
import { listen, windowOf } from '../platform/dom.js';
import { hasLayout } from '../platform/support.js';
import { SettingStore, zoomLimits, type SettingName } from '../settings.js';
import { Measurements } from '../sizing/measurements.js';
import { Ratios } from '../sizing/ratios.js';
import { Entrance } from '../tiles/entrance.js';
import { Painter } from '../tiles/painter.js';
import { Status } from '../tiles/status.js';
import type { GalleryEventMap } from '../types.js';
import { Navigator, type Align } from '../viewport/navigator.js';
import { Restoration } from '../viewport/restoration.js';
import { ScrollWatch } from '../viewport/scroll-watch.js';
import { Surface } from '../viewport/surface.js';
import { Viewport } from '../viewport/viewport.js';
import { ChildPlaces } from './child-places.js';
import { Controls } from './controls.js';
import { FragmentLinks } from './fragment-links.js';
import { Pace } from './pace.js';
import { Pipeline, type Cause } from './pipeline.js';
import { Planner } from './planner.js';
import { Printing } from './printing.js';
import { Problems } from './problems.js';
import { Shell } from './shell.js';
import { ZoomRig } from './zoom-rig.js';
import { noticesOf } from './supply.js';

type Detail<Type extends keyof GalleryEventMap> = GalleryEventMap[Type]['detail'];

export type Host = HTMLElement & { requestUpdate(): void };

/** Makes the parts of one gallery, and decides when they run. Each part sees it through a narrow interface of its own. */
export class Engine {
  readonly #problems = new Problems({
    entryAt: (index) => this.content.at(index),
    requestUpdate: () => this.requestUpdate(),
  });
  readonly report = this.#problems.report;
  readonly complain: Complain = (error) => this.report('input', error);
  readonly #store = new SettingStore(this.complain);
  readonly settings = this.#store.settings;
  readonly explicit = this.#store.explicit;
  readonly element: Host;
  readonly shell: Shell;
  readonly surface: Surface;
  readonly content: Content;
  readonly painter: Painter;
  readonly viewport: Viewport;
  readonly watch: ScrollWatch;
  readonly focus: Focus;
  readonly feed = new Feed(this);
  readonly ratios = new Ratios(this);
  readonly measurements = new Measurements(() => this.requestUpdate());
  readonly planner: Planner = new Planner(this);
  readonly navigator = new Navigator(this);
  readonly rig: ZoomRig = new ZoomRig(this);
  readonly zoom: Zoom = new Zoom(this.rig);
  readonly selection = new Selection(this);
  readonly entrance = new Entrance(this.report);
  readonly pace = new Pace(() => this.requestUpdate());
  readonly status = new Status(
    () => this.retry(),
    (place) =>
      this.focus.moveTo(
        place === 'foot' ? Math.max(this.viewport.visible.end - 1, 0) : this.viewport.visible.start,
      ),
  );
  readonly childPlaces: ChildPlaces;
  readonly links = new FragmentLinks(this);
  /** False where the gallery cannot run: it then follows its settings, and leaves its children to the page. */
  isDrawing = false;
  readonly #pipeline = new Pipeline(this);
  readonly #printing = new Printing(this);
  readonly restoration: Restoration;
  readonly #controls: Controls;
  readonly #events: Event[] = [];
  #connection?: AbortController;
  #isUpdating = false;
  #frame = 0;
  #target?: number;
  /** A restored zoom is waiting out the first target, which a framework may set late. */
  #isZoomRestored = false;
  #zoomSettings = '';

  constructor(element: Host) {
    const shell = (this.shell = new Shell((this.element = element)));
    shell.frame.append(this.status.element);
    this.surface = new Surface(shell);
    this.content = new Content(this);
    this.painter = new Painter(this, shell);
    this.focus = new Focus(this.painter.pool, shell.list);
    this.childPlaces = new ChildPlaces(this);
    const { groups, before, after } = this.childPlaces.parking;
    shell.list.before(groups, before);
    shell.list.after(after, ...this.content.children.displays.slots);
    this.viewport = new Viewport(this.surface, this.planner.forPrint());
    this.watch = new ScrollWatch(this, this.surface, shell);
    this.#controls = new Controls(this);
    this.restoration = new Restoration({
      element,
      current: () => ({ position: this.navigator.position, rowHeight: this.zoom.resting }),
      content: this.content,
      restore: (position) => this.navigator.restore(position, true),
    });
  }

  /** Whether what is in view has yet to be measured or fetched. */
  get isBusy(): boolean {
    return !!this.#connection && (this.#pipeline.isUnfinished || this.pace.isFlying);
  }

  readonly isSelected = (range: Range): boolean => this.selection.covers(range);

  connect(isDrawing: boolean): void {
    const { element, content } = this;
    this.isDrawing = isDrawing;
    // In jsdom, a listener takes no signal but that of its own window.
    this.#connection = new (windowOf(element).AbortController)();
    const { signal } = this.#connection;
    content.children.connect(signal);
    if (!isDrawing) return;
    this.shell.adoptStyles(signal);
    content.children.displays.connect(element);
    this.measurements.connect(element, signal);
    for (const part of [this.restoration, this.#printing, this.#controls, this.links]) part.connect(signal);
    this.feed.connect(windowOf(element), signal);
    listen(windowOf(element), 'online', () => this.retry(), signal);
  }

  disconnect(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    for (const part of [
      this.content.children.displays,
      this.childPlaces,
      this.watch,
      this.ratios,
      this.navigator,
    ]) {
      part.disconnect();
    }
    for (const loader of [this.content.paged, this.feed, this.selection]) loader?.abort();
    this.zoom.reset(this.zoom.resting);
    this.painter.clear();
    this.surface.isRendered = false;
    this.viewport.reset();
  }

  /** Updates in a microtask, reading everything anew. */
  requestUpdate(): void {
    this.element.requestUpdate();
  }

  /** Updates before the next paint, for motion. */
  requestFrame(): void {
    if (this.#frame || !this.isDrawing) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      this.update();
    });
  }

  /** Updates now. */
  update(cause: Cause = 'motion'): void {
    if (this.#isUpdating) return this.requestUpdate();
    if (!this.#connection || this.#printing.isActive) return;
    this.#isUpdating = true;
    try {
      this.#pipeline.run(cause);
      this.zoom.finish();
      if (this.status.isOutdated(noticesOf(this)) && this.surface.isRendered) this.requestUpdate();
    } finally {
      this.#isUpdating = false;
    }
    for (const detail of this.#problems.take()) this.emit('gallery-error', detail);
    for (const event of this.#events.splice(0)) this.element.dispatchEvent(event);
  }

  assign(name: SettingName, value: unknown): void {
    this.#store.assign(name, value);
    // At once, so that a zoom that is asked for next is not the one to be cleared.
    if (name === 'targetRowHeight' && this.#target) this.#followTarget();
    this.requestUpdate();
  }

  /** Acts on the settings that do more than shape the layout. */
  takeSettings(): void {
    const { settings, zoom } = this;
    // A place that was still waiting for its items belongs to the old id.
    if (this.restoration.isOtherId(settings.restorationId)) this.navigator.dropRestored();
    const saved = this.restoration.open(settings.restorationId);
    if (saved) {
      if (!this.navigator.isSteering) this.navigator.restore(saved.position, true);
      this.links.cancel();
      zoom.reset(saved.rowHeight);
      this.#isZoomRestored = !!saved.rowHeight;
    }
    this.#followTarget();
    const zoomSettings = `${settings.zoomMin} ${settings.zoomMax} ${String(settings.snapPoints)}`;
    if (zoomSettings !== this.#zoomSettings) zoomLimits(settings, this.complain);
    this.#zoomSettings = zoomSettings;
    this.#controls.follow(this.isDrawing);
  }

  /** An event that is fired during an update waits for its end, so that listeners see a gallery at rest. */
  emit<Type extends keyof GalleryEventMap>(type: Type, detail: Detail<Type>): void {
    const event = new (windowOf(this.element).CustomEvent)(type, { detail, bubbles: true });
    if (this.#isUpdating) this.#events.push(event);
    else this.element.dispatchEvent(event);
  }

  /** Fires an event that can be cancelled, and gives false if it was. */
  ask<Type extends keyof GalleryEventMap>(type: Type, detail: Detail<Type>): boolean {
    return this.element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, cancelable: true }));
  }

  jumpTo(index: number, align: Align, isSmooth: boolean, takesFocus: boolean): Promise<void> {
    if (this.zoom.isActive) this.zoom.arrive();
    if (takesFocus) this.focus.moveTo(index);
    this.requestUpdate();
    return new Promise((resolve) => {
      this.navigator.jumpTo(index, align, isSmooth, resolve);
      if (!hasLayout(this.element)) resolve();
    });
  }

  /** The app has named a place. */
  onAppMove(): void {
    this.restoration.onMove();
    this.content.paged?.hurryReload(Number(this.settings.source?.count));
  }

  showItem(index: number): void {
    void this.jumpTo(index, 'start', false, false);
    this.update();
  }

  takeFocus(options?: FocusOptions): void {
    this.#controls.focus(options);
  }

  onPassingThrough(): void {
    this.watch.notePassing();
  }

  onContentChange(containers: ReadonlySet<Element | undefined>): void {
    for (const { content, fill } of this.painter.tiles) if (containers.has(content)) fill?.inspect?.();
  }

  retry(): void {
    for (const part of [this.feed, this.content.paged, this.painter.pool]) part?.retry();
    this.requestUpdate();
  }

  onRest(): void {
    this.update();
    this.restoration.save();
  }

  onZoom(settled: boolean): void {
    this.emit('zoom-change', { rowHeight: this.zoom.height, settled });
    if (settled) this.restoration.save();
  }

  onSelect(): void {
    this.requestUpdate();
    this.emit('selection-change', { selection: this.selection.value });
  }

  /** A changed target clears the zoom. */
  #followTarget(): void {
    const { target, hasOwnTarget } = this.planner;
    if (target !== (this.#target ?? target) && !this.#isZoomRestored) this.zoom.reset();
    this.#isZoomRestored &&= !hasOwnTarget;
    this.#target = target;
  }
}
