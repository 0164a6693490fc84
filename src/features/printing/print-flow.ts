import type { Box } from '../../layout/axes.js';
import type { PlacedLine } from '../../viewport/blocks.js';
import type { Tile } from '../../tiles/tile.js';

/** Lines that go onto paper together, as one. */
type Band = Pick<PlacedLine, 'start' | 'offset' | 'size'> & { boxes: Box[] };

/** Joins lines whose boxes reach into each other, up to about a page of them. */
function bandsOf(lines: PlacedLine[], longest: number): Band[] {
  const bands: Band[] = [];
  for (const { start, offset, size, boxes = [], reach } of lines) {
    const band = bands.at(-1);
    if (band && reach && reach.earlier > 0 && band.size < longest) {
      band.boxes.push(...boxes.map((box) => ({ ...box, cross: box.cross + offset - band.offset })));
      band.size = offset + size - band.offset;
    } else {
      bands.push({ start, offset, size, boxes: [...boxes] });
    }
  }
  return bands;
}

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
  for (const { start, size, boxes } of bandsOf(lines, width)) {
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
