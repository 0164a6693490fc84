import type { Edit } from '../../content/edit.js';
import type { FeatureApis } from '../../core/feature-apis.js';
import type { Feature, FeatureHost } from '../../core/feature.js';
import { GRID } from '../../layout/grid.js';
import type { LayoutChoice } from '../../core/planner.js';
import type { LayoutKind } from '../../layout/contract.js';
import type { SettingName } from '../../core/settings.js';
import { CANCELS, listen } from '../../platform/dom.js';
import { Toggle } from '../../platform/toggle.js';
import type { Drawing, Scene } from '../../tiles/painter.js';
import type { Tile } from '../../tiles/tile.js';
import { DoubleTap } from './double-tap.js';
import { zoomLimits } from './limits.js';
import { Pinch } from './pinch.js';
import { ZoomState } from './zoom-state.js';
import { zoomableStyles } from './zoom.styles.js';
import { ZoomedView, type ViewHost } from './zoomed-view.js';

type Host = ViewHost & Pick<FeatureHost, 'element' | 'clicks' | 'report'>;
type ZoomApi = FeatureApis['zoom'];

/** Joins the zoom to a gallery: its settings, its input, its layout and its update. */
export class Zoom implements Feature, ZoomApi {
  readonly #host: Host;
  readonly #view: ZoomedView;
  readonly #state: ZoomState;
  readonly #doubleTap = new DoubleTap();
  /** These listeners can make the browser wait, so they are there only while the reader may zoom. */
  #pinching?: Toggle;
  #target?: number;
  /** A restored zoom is waiting out the first target, which a framework may set late. */
  #isRestored = false;
  #checkedLimits = '';

  constructor(host: Host) {
    this.#host = host;
    this.#view = new ZoomedView(host);
    this.#state = new ZoomState(this.#view);
    if (host.geometry.isRendered) this.#followTarget();
  }

  get height(): number {
    return this.#state.height;
  }

  get resting(): number | undefined {
    return this.#state.resting;
  }

  get isMoving(): boolean {
    return this.#state.isActive;
  }

  /** Tiles that move need room on each side, whatever the app has set. */
  get overscan(): number {
    return this.isMoving ? this.#host.geometry.halfView : 0;
  }

  get layoutVersion(): number | undefined {
    return this.#state.arranged;
  }

  canStep(direction: number): boolean {
    return !!this.#state.next(direction);
  }

  step(direction: number): Promise<void> {
    return this.#state.step(direction);
  }

  zoomTo(height: number | null, animates: boolean): Promise<void> {
    return this.#state.to(height, animates);
  }

  restore(height: number | undefined): void {
    this.#state.reset(height);
    this.#isRestored = !!height;
    this.#followTarget();
  }

  connect(signal: AbortSignal): void {
    const { element } = this.#host;
    const pinch = new Pinch(this.#state);
    this.#pinching = new Toggle(signal, (whileOn) => pinch.connect(element, whileOn));
    const swallowInGesture = (event: Event): void => {
      if (!this.#state.isInGesture) return;
      event.preventDefault();
      event.stopPropagation();
    };
    listen(element, 'click', swallowInGesture, signal, { ...CANCELS, capture: true });
    listen(signal, 'abort', () => {
      this.#doubleTap.stop();
      this.#state.reset(this.#state.resting);
      this.#view.clear();
    });
  }

  /** At once, so that a zoom that is asked for next is not the one to be cleared. */
  onAssign(name: SettingName): void {
    if (name === 'targetRowHeight' && this.#target) this.#followTarget();
  }

  onJump(): void {
    if (this.#state.isActive) this.#state.arrive();
  }

  apply(edit: Edit): void {
    this.#view.apply(edit);
  }

  takeChanges(): void {
    const { settings, tree, report } = this.#host;
    const limits = `${settings.zoomMin} ${settings.zoomMax} ${String(settings.snapPoints)}`;
    if (limits !== this.#checkedLimits) zoomLimits(settings, (error) => report('input', error));
    this.#checkedLimits = limits;
    this.#followTarget();
    this.#pinching?.set(settings.zoomable);
    tree.useStyles(zoomableStyles, settings.zoomable);
  }

  advance(): void {
    this.#state.advance();
  }

  adjustLayout(choice: LayoutChoice): void {
    const { settings, planner } = this.#host;
    const { options } = choice;
    const { arranged } = this.#state;
    const height = arranged ?? planner.baseHeight;
    const isSquares = height <= (settings.gridBelow ?? 0);
    const hasOwnCells = choice.name === 'grid' && options.flexWrap !== 'nowrap';
    if (arranged || (isSquares && !hasOwnCells)) {
      options.maxRowHeight &&= (options.maxRowHeight * height) / options.targetRowHeight;
      options.columns = undefined;
      options.maxItemSize = undefined;
      options.targetRowHeight = height;
    }
    if (!isSquares) return;
    options.itemAspectRatio = 1;
    choice.name = 'grid';
  }

  /** For the squares of `grid-below`. */
  layoutFor({ name, options }: LayoutChoice): LayoutKind | undefined {
    return name === 'grid' && options.flexWrap !== 'nowrap' ? GRID : undefined;
  }

  onReflow(): void {
    this.#state.disturb();
  }

  steer(isReplanned: boolean): void {
    this.#view.steer(isReplanned, this.#state.isInGesture);
  }

  compose(scene: Scene): void {
    this.#host.tree.mark('zooming', this.isMoving);
    if (this.isMoving) this.#view.compose(scene, this.#state.scale);
  }

  draw(drawing: Drawing): void {
    this.#view.draw(drawing, this.isMoving);
  }

  finish(): void {
    this.#state.finish();
  }

  onKey({ key, ctrlKey, metaKey }: KeyboardEvent, tile: Tile): boolean {
    const direction = { '+': 1, '=': 1, '-': -1 }[key];
    if (!direction || ctrlKey || metaKey || !this.#host.settings.zoomable) return false;
    const { x, y, width, height } = tile.element.getBoundingClientRect();
    const centre = { clientX: x + width / 2, clientY: y + height / 2 };
    void this.#state.step(direction, tile.isInView ? centre : undefined);
    return true;
  }

  delayClick(event: MouseEvent, tile: Tile): boolean {
    const { settings, clicks } = this.#host;
    const isTap = event.detail > 0 && !event.ctrlKey && !event.metaKey && !event.shiftKey && !event.altKey;
    if (!isTap || !settings.zoomable || !settings.doubleTapZoom) return false;
    const { signal } = tile;
    const target = event.composedPath()[0] as Element;
    const isSecond = this.#doubleTap.tap(event, () => signal.aborted || clicks.deliver(tile, event, target));
    if (isSecond) this.#state.toggle(event);
    return true;
  }

  /** A changed target clears the zoom. */
  #followTarget(): void {
    const { target, hasOwnTarget } = this.#host.planner;
    if (target !== (this.#target ?? target) && !this.#isRestored) this.#state.reset();
    this.#isRestored &&= !hasOwnTarget;
    this.#target = target;
  }
}
