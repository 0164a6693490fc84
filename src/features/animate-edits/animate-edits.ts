import type { Edit } from '../../content/edit.js';
import type { Feature, FeatureHost, UpdateState } from '../../core/feature.js';
import { listen, prefersReducedMotion } from '../../platform/dom.js';
import type { Drawing, Scene } from '../../tiles/painter.js';
import type { Tile } from '../../tiles/tile.js';
import { reachesView } from '../../viewport/glide.js';
import { EditGlide, type GlideHost } from './edit-glide.js';
import { fadeIn } from './fade.js';
import { Leavers } from './leavers.js';
import { Likenesses } from './likenesses.js';

type Host = GlideHost &
  Pick<
    FeatureHost,
    'settings' | 'geometry' | 'navigator' | 'painter' | 'tree' | 'isMoving' | 'requestFrame' | 'requestUpdate'
  >;

/** After an edit, tiles in view glide to their new places, removed ones fade out, and new ones fade in. */
export class AnimateEdits implements Feature {
  readonly #host: Host;
  readonly #glide: EditGlide;
  readonly #leavers = new Leavers();
  readonly #likenesses = new Likenesses();
  /** Where on the canvas the view starts. */
  #viewStart = 0;
  /** The running update animates an edit. */
  #hasEdit = false;

  constructor(host: Host) {
    this.#host = host;
    this.#glide = new EditGlide(host);
    host.tree.list.before(this.#leavers.layer);
    host.painter.pool.takeRemoved = (tile, edit) => this.#animates(edit) && this.#seeOff(tile);
  }

  connect(signal: AbortSignal): void {
    listen(signal, 'abort', () => this.#stop());
  }

  onScroll(): void {
    const step = this.#moveViewTo(this.#host.geometry.start);
    this.#leavers.scroll(step);
  }

  apply(edit: Edit): void {
    this.#hasEdit = this.#animates(edit);
    if (this.#hasEdit) this.#glide.apply(edit);
    else this.#stop();
  }

  /** A size that comes late, or another width, changes where a glide is going. */
  onReflow(): void {
    if (this.#hasEdit || this.#glide.isUnderWay) this.#glide.restart();
  }

  compose(scene: Scene): void {
    const { viewport, isMoving } = this.#host;
    const viewStart = viewport.start - scene.shift;
    if (this.#hasEdit && this.#isSentAway(scene)) this.#stop();
    // A zoom goes on from where the tiles are, and moves them itself.
    if (isMoving()) this.#glide.stop();
    this.#glide.compose(scene);
    // A frame without motion may be skipped, and then what is remembered of the last one has to follow the view.
    if (!scene.pose) this.#moveViewTo(viewStart);
    this.#viewStart = viewStart;
  }

  draw(drawing: Drawing): void {
    const { settings, viewport } = this.#host;
    if (!settings.animateEdits) this.#stop();
    else if (!drawing.pose) this.#glide.noteRest(drawing);
    this.#leavers.draw((box) => drawing.rectOf({ ...box, cross: box.cross + viewport.start }));
  }

  finish({ isDirty }: UpdateState): void {
    const { settings, geometry, painter, requestFrame, requestUpdate } = this.#host;
    if (!geometry.isRendered) return this.#stop();
    if (this.#hasEdit) this.#welcome();
    if (settings.animateEdits) this.#likenesses.study(painter.tiles, isDirty);
    this.#hasEdit = false;
    this.#glide.finish();
    this.#leavers.sweep(performance.now());
    if (this.#glide.isUnderWay || !this.#leavers.isEmpty) requestFrame();
    // Nothing has a way to go, so the very frame can be drawn as one at rest.
    if (this.#glide.hasPosed && !this.#glide.isUnderWay) requestUpdate();
  }

  /** A list's first items are no edit to the reader. And a zoom carries its tiles through an edit by itself. */
  #animates({ isAnotherList }: Edit): boolean {
    const { settings, geometry, isMoving } = this.#host;
    const isInSight = geometry.isRendered && !geometry.distance;
    const isEdit = !isAnotherList && this.#glide.knowsPlaces;
    return settings.animateEdits && isEdit && isInSight && !isMoving() && !prefersReducedMotion();
  }

  /** Whether a jump that came with the edit has left behind all that was drawn. */
  #isSentAway({ visible }: Scene): boolean {
    for (let index = visible.start; index < visible.end; index++) {
      if (this.#glide.placeOf(index)) return false;
    }
    return this.#host.navigator.isSteering;
  }

  /** Fades a removed item out, if it was in view. True if its tile is kept for that. */
  #seeOff(tile: Tile): boolean {
    const box = this.#glide.placeOf(tile.index);
    if (!box || !reachesView(box, this.#host.viewport.length)) return false;
    if (tile.fill?.kind === 'child') {
      const likeness = this.#likenesses.of(tile);
      if (likeness) this.#leavers.add(likeness, box);
      return false;
    }
    // Its index is now another item's.
    tile.element.dataset.index = '';
    this.#leavers.add(tile.element, box, () => tile.release());
    return true;
  }

  /** Fades in the tiles in view that have no place to glide from. */
  #welcome(): void {
    const { painter, viewport } = this.#host;
    const isInView = ({ box }: Tile): boolean =>
      reachesView({ ...box, cross: box.cross - viewport.start }, viewport.length);
    const arrivals = painter.tiles.filter((tile) => isInView(tile) && !this.#glide.placeOf(tile.index));
    // Once every feature has finished, so that an entrance has begun. That is still before the next paint.
    queueMicrotask(() => fadeIn(arrivals.filter((tile) => tile.fill)));
  }

  /** Gives the distance. */
  #moveViewTo(viewStart: number): number {
    const step = viewStart - this.#viewStart;
    this.#viewStart = viewStart;
    if (step) this.#glide.scroll(step);
    return step;
  }

  #stop(): void {
    this.#hasEdit = false;
    this.#glide.stop();
    this.#leavers.sweep(Infinity);
  }
}
