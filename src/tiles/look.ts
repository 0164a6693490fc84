import type { Range } from '../layout/types.js';
import type { Attributes } from '../platform/dom.js';
import type { RenderContext } from '../types.js';

/** Content of the app's that lies over a tile's fill. Each item gets a new one. */
export interface Overlay {
  readonly content: Element;
  readonly slot: HTMLSlotElement;
  /** Follows the tile's item and the settings. */
  update(): void;
  release(): void;
}

/** How a tile presents its item, beside the fill. Features add to it each time that the tile is shown. */
export interface Look {
  /** An attribute that a feature has once set has to be given as `undefined` to go again. */
  attributes: Attributes;
  parts: string[];
  /** What `renderItem` is told, beside the index and the size. */
  context: Pick<RenderContext, 'selected'>;
  /** Called if the tile has no overlay yet. Without it, the tile lets go of the one that it has. */
  makeOverlay?: () => Overlay;
  /** Gives the URL of a picture to show in place of the item's `placeholder`. It is called only while that shows. */
  placeholder?: () => string | undefined;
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
