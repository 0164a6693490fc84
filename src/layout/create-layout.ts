import { frameOf, orient } from './axes.js';
import type { Layout, Shapes } from './contract.js';
import { flex } from './flex.js';
import { cellOf, grid } from './grid.js';
import { justified } from './justified.js';
import type { Options } from './options.js';
import { strip } from './strip.js';
import type { GalleryItem, LayoutName } from './types.js';

/** The layouts whose boxes keep to their lines. */
export type RowLayoutName = Exclude<LayoutName, 'masonry'>;

/** In a single line, justified pictures and grid cells are flex items that do not flex. */
function rigidItem(name: RowLayoutName, options: Options): GalleryItem {
  if (name === 'justified') return { aspectRatio: 1 };
  const frame = frameOf(options);
  const cell = cellOf(options);
  const [width, height] = orient(frame.axes, cell.mainSize, cell.thickness + frame.crossCaption);
  return { width, height, flex: { shrink: 0 } };
}

export function createLayout(name: RowLayoutName, options: Options, shapes: Shapes, asCss?: boolean): Layout {
  if (options.flexWrap !== 'nowrap') return { justified, grid, flex }[name](options, shapes);
  if (name === 'flex') return strip(options, shapes, asCss);
  const item = rigidItem(name, options);
  return strip(options, Object.create(shapes, { fieldsAt: { value: () => item } }) as Shapes);
}
