import { fieldsOf } from '../../content/entry.js';
import { urlOf } from '../../platform/safe-values.js';
import type { PlacedLine } from '../../viewport/blocks.js';
import type { Tile } from '../../tiles/tile.js';

/**
 * Describes each tile in shares of the width, for the print styles. They set the tiles as inline blocks: the
 * lines then scale to any paper, and a page break cannot fall inside one.
 */
export function setPrintFlow(
  lines: PlacedLine[],
  tiles: Map<number, Tile>,
  width: number,
  lineGap: number,
): void {
  const share = (length: number): string => `${(length / width) * 100}%`;
  for (const { start, size, boxes = [] } of lines) {
    let reached = 0;
    boxes.forEach(({ main, cross, mainSize, crossSize }, n) => {
      const style = tiles.get(start + n)?.element.style;
      // The last margin fills the line but for a hair, so that the next tile wraps and this one does not.
      const after = n === boxes.length - 1 ? width - main - mainSize - 1 : 0;
      style?.setProperty('--_block', `${share(cross)} ${share(size - cross - crossSize + lineGap)}`);
      style?.setProperty('--_inline', `${share(main - reached)} ${share(after)}`);
      style?.setProperty('--_width', share(mainSize));
      style?.setProperty('--_ratio', `${mainSize / crossSize}`);
      reached = main + mainSize;
    });
  }
}

/** An image element starts to load too late for the printout, but a browser waits for the images in print styles. */
export function setPrintPictures(tiles: Tile[]): void {
  for (const tile of tiles) {
    const { src, srcset } = fieldsOf(tile.entry);
    const url = urlOf(src) ?? urlOf(srcset)?.split(/,?\s/)[0];
    if (url && !tile.content) tile.media?.style.setProperty('--_picture', `url("${CSS.escape(url)}")`);
  }
}
