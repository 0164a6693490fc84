import { define } from '../platform/dom.js';
import { FlexGallery } from './flex-gallery.js';

export { FlexGallery };
export { mountOnce } from './mount-once.js';
export { groupSections } from '../content/sections.js';
export { DimensionResolver } from '../sizing/dimension-resolver.js';
export type { DimensionResolverOptions, ResolveOptions } from '../sizing/dimension-resolver.js';
export type { FlexOptions, GalleryItem, Line, Range, Rect, Size } from '../layout/types.js';
export type * from '../types.js';

define('flex-gallery', FlexGallery);

declare global {
  interface HTMLElementTagNameMap {
    'flex-gallery': FlexGallery;
  }
}
