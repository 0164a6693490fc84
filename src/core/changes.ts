import type { Content } from '../content/content.js';
import { resizeEdit, type Edit } from '../content/edit.js';
import type { Range } from '../layout/types.js';
import type { Ratios } from '../sizing/ratios.js';
import type { Painter } from '../tiles/painter.js';
import type { Navigator } from '../viewport/navigator.js';
import type { Viewport } from '../viewport/viewport.js';
import type { Features } from './features.js';
import type { Focus } from './focus.js';
import type { Settings } from './settings.js';

export interface ChangeParts {
  settings: Settings;
  content: Content;
  ratios: Ratios;
  viewport: Viewport;
  navigator: Navigator;
  painter: Painter;
  focus: Focus;
  features: Pick<Features, 'all' | 'review'>;
}

/** Carries the view, the tiles and the features through a change of the list or of sizes. */
export class Changes {
  readonly #parts: ChangeParts;

  constructor(parts: ChangeParts) {
    this.#parts = parts;
  }

  reviewFeatures(): void {
    this.#parts.features.review();
  }

  takeIn(hasInput: boolean): void {
    const { painter, features } = this.#parts;
    if (hasInput) painter.doubtTiles();
    const edit = this.#readList();
    if (edit) this.#apply(edit);
    // Some features are needed for what the list has turned out to hold.
    if (edit) features.review();
    for (const feature of features.all) feature.takeChanges?.(edit);
    this.resize(this.#readSizes(hasInput));
  }

  resize(ranges: Range[]): void {
    const { viewport, painter, content, features } = this.#parts;
    if (!ranges.length) return;
    viewport.prepareForSizes();
    viewport.apply(resizeEdit(ranges, content.count));
    painter.doubtTiles();
    for (const feature of features.all) feature.onReflow?.();
  }

  /** Gives nothing if the list is as it was. */
  #readList(): Edit | undefined {
    const { content, settings, viewport, painter, focus, features } = this.#parts;
    const shown = painter.pool.tiles;
    const held = features.all.flatMap((feature) => feature.prepare?.() ?? []);
    const wanted = [...shown.keys(), viewport.anchor?.index ?? 0, focus.active, ...held];
    const sight = { view: viewport.place, watched: wanted.filter((index) => index < content.count), shown };
    const edit = content.update(settings, sight, (isRenamed) =>
      features.all.map((feature) => feature.supplyList?.(sight, isRenamed)).find(Boolean),
    );
    const isChange =
      edit && (edit.isAnotherList || edit.firstChanged < Math.max(edit.oldCount, content.count));
    return isChange ? edit : undefined;
  }

  #apply(edit: Edit): void {
    const { viewport, focus, painter, navigator, ratios, features } = this.#parts;
    viewport.prepareForEdit();
    for (const follower of [viewport, focus, painter, navigator, ratios, ...features.all]) {
      follower.apply?.(edit);
    }
    for (const feature of features.all) feature.onReflow?.();
  }

  /** The items whose size has changed: by their markup, their page, their picture, or their fields. */
  #readSizes(hasInput: boolean): Range[] {
    const { content, ratios, painter } = this.#parts;
    const resized = content.resized.splice(0);
    const isReshaped = ratios.settle();
    for (const [index, tile] of painter.pool.tiles) {
      const hasOtherFields = hasInput && tile.reread();
      if (hasOtherFields || isReshaped?.(tile.entry)) {
        resized.push({ start: index, end: index + 1 });
      }
    }
    return resized;
  }
}
