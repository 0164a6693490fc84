import type { Content } from '../content/content.js';
import type { Feed, Side } from '../content/feed.js';
import type { Settings } from '../settings.js';
import type { Ratios } from '../sizing/ratios.js';
import type { Painter } from '../tiles/painter.js';
import type { Notices } from '../tiles/status.js';
import type { Surface } from '../viewport/surface.js';
import { rangeOf, type Viewport } from '../viewport/viewport.js';

export interface SupplyHost {
  settings: Settings;
  content: Content;
  feed: Feed;
  ratios: Ratios;
  painter: Painter;
  surface: Surface;
  viewport: Viewport;
}

/** Fetches the tiles' pictures and looks for their sizes, those in view first. */
export function supplyPictures({ painter, ratios }: SupplyHost, sharpens: boolean): void {
  for (const isInView of [true, false]) {
    for (const tile of painter.tiles) {
      if (tile.isInView !== isInView) continue;
      tile.fill?.load?.(sharpens);
      if (tile.needsRatio && !tile.isMeasured) void ratios.find(tile);
      tile.needsRatio &&= tile.isMeasured;
    }
  }
}

/** Asks for the pages around the view, and for more of a feed when one of its ends is within a view's length. */
export function supplyItems(host: SupplyHost, isFlying: boolean, isScrolling: boolean): void {
  const { content, feed, surface, viewport } = host;
  const { lines, start, length } = viewport;
  content.paged?.keepNear(rangeOf(viewport.shown), isFlying);
  const reach = length || surface.windowHeight;
  const isNear = surface.distance <= reach && start >= -2 * reach && start <= lines.size + reach;
  const isCutShort = lines.plan.maxLines && lines.count < content.count;
  const sides: Side[] = [];
  // Past the end, added items would never bring the end any further from the view.
  if (!isCutShort && lines.size - start < 2 * reach && (start < lines.size || !lines.size)) {
    sides.push('loadMore');
  }
  if (start < reach) sides.push('loadPrevious');
  feed.approach(isNear ? sides : [], isScrolling);
}

/** Which feed states to show, and where. */
export function noticesOf({ content, feed, viewport }: SupplyHost): Notices {
  const [before, after] = [feed.stateOf('loadPrevious'), feed.stateOf('loadMore')];
  const isNearerStart = viewport.start < viewport.lines.size / 2;
  const placeOf = (state: typeof before): Notices['error'] =>
    before === state && content.count && (after !== state || isNearerStart)
      ? 'head'
      : before === state || after === state
        ? 'foot'
        : undefined;
  const loading = placeOf('loading');
  const error = content.paged?.hasFailed ? 'view' : placeOf('failed');
  return {
    loading,
    error,
    empty: content.count || loading || error ? undefined : 'foot',
    end: content.count && after === 'ended' ? 'foot' : undefined,
  };
}
