import type { Edit } from '../../content/edit.js';
import type { FeatureHost } from '../../core/feature.js';
import type { Box } from '../../layout/axes.js';
import type { Drawing, Scene } from '../../tiles/painter.js';
import { edgeKey, Glide, type Boxes } from '../../viewport/glide.js';
import { sectionEdge } from '../../viewport/section-edge.js';

export type GlideHost = Pick<FeatureHost, 'content' | 'viewport'>;

/** Less than this many pixels is no move. */
const SLIVER = 0.5;

const SIDES = ['main', 'cross', 'mainSize', 'crossSize'] as const;
const isApart = (a: Box, b: Box): boolean => SIDES.some((side) => Math.abs(a[side] - b[side]) > SLIVER);

/** Remembers where the tiles and the edges of sections are drawn, and after an edit, eases them on from there. */
export class EditGlide {
  /** Whether the last frame has drawn anything short of its place. */
  isUnderWay = false;
  /** Whether the last frame was the glide's at all. */
  hasPosed = false;
  readonly #host: GlideHost;
  readonly #glide = new Glide();
  /** Where all was before this update, if it moves anything. Measuring paints again, and starts from here again. */
  #origins?: Boxes;

  constructor(host: GlideHost) {
    this.#host = host;
  }

  /** False until a frame has been noted, and while something else moves the tiles. */
  get knowsPlaces(): boolean {
    return this.#glide.drawn.size > 0;
  }

  /** Where an item was last drawn. `cross` counts from the start of the view. */
  placeOf(index: number): Box | undefined {
    return (this.#origins ?? this.#glide.drawn).get(index);
  }

  /** The view has moved by this much, and the tiles have stayed. */
  scroll(step: number): void {
    for (const box of this.#glide.drawn.values()) box.cross -= step;
  }

  apply(edit: Edit): void {
    this.#glide.apply(edit, this.#host.content.sections);
    this.restart();
  }

  /** The tiles are about to get other places. */
  restart(): void {
    this.#origins ??= this.#glide.drawn;
    this.#glide.drawn = this.#origins;
    this.#glide.restart();
  }

  stop(): void {
    this.isUnderWay = false;
    this.hasPosed = false;
    this.#origins = undefined;
    this.#glide.stop();
  }

  /** Poses the tiles, if there is need. Those on their way out of the view are kept until they have left. */
  compose(scene: Scene): void {
    const { start, length } = this.#host.viewport;
    if (!this.#origins && !this.isUnderWay) return;
    // The frame that brings the last tile home is an ordinary one.
    if (!this.#glide.isMoving) return this.stop();
    scene.kept.push(...this.#glide.itemsInView(length));
    const previous = new Map(this.#glide.drawn);
    this.#glide.drawn = previous;
    const ease = this.#glide.frame();
    this.isUnderWay = false;
    this.hasPosed = true;
    scene.pose = (key, box) => {
      const landing = { ...box, cross: box.cross - start };
      const before = previous.get(key);
      if (before && this.#staysOutOfView(before, landing)) previous.delete(key);
      const shown = ease(key, landing);
      // Content that has a size of its own takes it at once, or its text would wrap on the way.
      if (box.isMeasured) Object.assign(shown, { ...landing, main: shown.main, cross: shown.cross });
      this.isUnderWay ||= isApart(shown, landing);
      return { ...shown, cross: shown.cross + start };
    };
  }

  /** Notes where a frame without motion has put everything. */
  noteRest({ tiles, lines }: Drawing): void {
    const { content, viewport } = this.#host;
    const drawn: Boxes = new Map();
    const note = (key: number, box: Box): void => {
      drawn.set(key, { ...box, cross: box.cross - viewport.start });
    };
    for (const { index, box } of tiles) {
      note(index, box);
      const { section, start, end } = content.sections.at(index);
      for (const edge of section ? [start, end] : []) {
        if (edge >= lines.count || drawn.has(edgeKey(edge))) continue;
        note(edgeKey(edge), sectionEdge(lines, edge));
      }
    }
    this.stop();
    this.#glide.drawn = drawn;
  }

  /** Ends an update. */
  finish(): void {
    this.#origins = undefined;
  }

  /** A header lies before its edge, so it shows while that is a little past the view. */
  #staysOutOfView(from: Box, to: Box): boolean {
    const { length, lines } = this.#host.viewport;
    const isBefore = ({ cross, crossSize }: Box): boolean => cross + crossSize < 0;
    const isAfter = ({ cross, crossSize }: Box): boolean =>
      cross >= length + (crossSize ? 0 : lines.plan.headerSize);
    return [from, to].every(isBefore) || [from, to].every(isAfter);
  }
}
