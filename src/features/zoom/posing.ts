import type { Box } from '../../layout/axes.js';
import { reachesView, type Glide } from '../../viewport/glide.js';
import type { Viewport } from '../../viewport/viewport.js';

/** How a zoom in progress shows the lines that are laid out. */
export interface Scaling {
  scale: number;
  /** The place along the main axis that scaling leaves where it is. */
  main: number;
}

/** Where a zoom draws a tile. While it glides to a place in the view, `landing` is that place. */
export interface Posed extends Box {
  landing?: Box;
  /** The zoom holds this tile, so the others pass beneath it. */
  isFocal: boolean;
  /** The furthest into the view that the tile, or the place where it will land, reaches. */
  reach: number;
}

/** Begins a frame, and gives the function that says where a tile is in it: scaled about the anchor, and gliding. */
export function beginPosing(
  { scale, main }: Scaling,
  viewport: Viewport,
  glide: Glide,
): (index: number, box: Box) => Posed {
  const { anchor, start, length, lines } = viewport;
  const origin = viewport.anchorOffset;
  // The anchor stays under the fingers unless that would pull an end of the scaled list into the view.
  const earliest = Math.min(length, lines.size - start) - (lines.size - origin) * scale;
  const latest = Math.max(-start, 0) + origin * scale;
  const at =
    anchor && viewport.isGripped && scale !== 1
      ? Math.min(Math.max(anchor.at, earliest), latest)
      : origin - start;
  const ease = glide.frame();

  return (index, box) => {
    const landing: Box = {
      main: main + (box.main - main) * scale,
      cross: at + (box.cross - origin) * scale,
      mainSize: box.mainSize * scale,
      crossSize: box.crossSize * scale,
    };
    const shown = ease(index, landing);
    const isFocal = index === anchor?.index;
    // Changed in place, so that the glide remembers it too.
    if (isFocal && Math.abs(at - anchor.at) < 1) shown.cross = at - anchor.fraction * shown.crossSize;
    const isLanding = shown !== landing && reachesView(landing, length);
    return {
      ...shown,
      cross: shown.cross + start,
      isFocal,
      reach: Math.max(shown.cross + shown.crossSize, landing.cross + landing.crossSize),
      landing: isLanding ? { ...landing, cross: landing.cross + start } : undefined,
    };
  };
}
