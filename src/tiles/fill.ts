import type { Entry } from '../content/entry.js';
import type { Media } from '../content/markup.js';
import type { Rect, Size } from '../layout/types.js';
import type { Look } from './look.js';

export type FillState = 'loading' | 'loaded' | 'error';

/** What a fill may know of the tile that it is in. */
export interface Frame {
  readonly element: HTMLElement;
  readonly index: number;
  readonly entry: Entry;
  /** A new object whenever the item is another, or its fields have been changed in place. */
  readonly fields?: object;
  readonly size: Size;
  /** Set it to have the picture's shape looked at again. */
  needsRatio: boolean;
  readonly isInView: boolean;
  readonly look: Look;
  readonly fill?: Fill;
  /** The tile takes its size from its content. */
  readonly isMeasured: boolean;
  /** Aborts when the tile lets go of its item. */
  readonly signal: AbortSignal;
  /** The fill has changed by itself: its state, or its nodes. */
  showFill(): void;
}

/** What is in a tile. Each item gets a new one, so that nothing is left over from another. */
export interface Fill {
  readonly kind: 'picture' | 'custom' | 'child';
  /** What goes into the tile's element. A change gives a new array. */
  readonly nodes: Node[];
  readonly state?: FillState;
  /** False while the tile's placeholder should show. */
  readonly coversTile: boolean;
  /** What it shows from the light DOM, and the slot that does so. */
  readonly content?: Element;
  readonly slot?: HTMLSlotElement;
  readonly media?: Media;
  /** The link that activating the tile follows. */
  readonly link?: HTMLElement;
  /** Follows the tile's item and the settings. */
  update(): void;
  /** Looks again at what the app has drawn, which a framework does a moment after it is asked. */
  inspect?(): void;
  /** Follows the tile, where it cannot be inside it. */
  place?(rect: Rect): void;
  /** Fetches its picture, or with `sharpens`, a source that suits a tile that has grown. */
  load?(sharpens: boolean): void;
  /** Prepares a picture that has failed for another try. */
  retry?(): void;
  release(): void;
}
