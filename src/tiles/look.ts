import type { Range } from '../layout/types.js';
import type { Attributes } from '../platform/dom.js';
import type { RenderContext } from '../types.js';

/** How a tile presents its item, beside the fill. Features add to it each time that the tile is shown. */
export interface Look {
  /** An attribute that a feature has once set has to be given as `undefined` to go again. */
  attributes: Attributes;
  parts: string[];
  /** What `renderItem` is told, beside the index and the size. */
  context: Pick<RenderContext, 'selected'>;
  /** Puts the fill's nodes into others, or adds some. It is called again only when it is another function. */
  wrap?: (nodes: Node[]) => Node[];
}

/** A section's header, as one feature shows it to the others. */
export interface HeaderParts {
  element: HTMLElement;
  bar: HTMLElement;
  title: string;
  /** The section's items, and how many sections come before it. */
  run: Range & { position: number };
}
