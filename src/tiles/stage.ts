import type { Report } from '../content/entry.js';
import type { GalleryLabels, RenderItem, RenderSection } from '../types.js';

export interface TileSettings {
  renderItem?: RenderItem;
  renderSection?: RenderSection;
  crossOrigin?: string;
  referrerPolicy?: string;
  selectable: boolean;
  labels: GalleryLabels;
}

/** What tiles and headers may know of the gallery around them. */
export interface Stage {
  readonly element: HTMLElement;
  readonly settings: TileSettings;
  readonly report: Report;
}
