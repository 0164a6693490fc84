import type { LayoutDelegate, Rect } from 'flex-gallery';

/** Bands that are two cells high. Each has one large tile, at either side in turn, and two rows of small ones. */
export const mosaic: LayoutDelegate<unknown> = ({ items }, { width, rowHeight, gap }) => {
  const columns = Math.max(Math.round(width / rowHeight), 3);
  const cell = (width + gap) / columns;
  const perBand = 2 * columns - 3;
  const rects: Rect[] = [];
  for (let band = 0; rects.length < items.length; band++) {
    const smallCount = Math.min(perBand, items.length - rects.length) - 1;
    const large = smallCount ? 2 * cell : width + gap;
    const add = (x: number, y: number, across: number, down: number): void => {
      const left = band % 2 ? width + gap - x - across : x;
      rects.push({ x: left, y: band * 2 * cell + y, width: across - gap, height: down - gap });
    };
    add(0, 0, large, 2 * cell);
    // The last band may have too few tiles, which then grow to fill it.
    const rows = [Math.ceil(smallCount / 2), Math.floor(smallCount / 2)].filter((count) => count > 0);
    rows.forEach((count, row) => {
      const across = (width + gap - large) / count;
      const down = (2 * cell) / rows.length;
      for (let n = 0; n < count; n++) add(large + n * across, row * down, across, down);
    });
  }
  return rects;
};
