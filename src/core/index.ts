import type { GalleryItem } from '../layout/types.js';
import { define } from '../platform/dom.js';
import type { GallerySource } from '../types.js';
import { FlexGallery } from './flex-gallery.js';

export { FlexGallery };
export { mountOnce } from './mount-once.js';
export { groupSections } from '../content/sections.js';
export { DimensionResolver } from '../sizing/dimension-resolver.js';
export type { DimensionResolverOptions, ResolveOptions } from '../sizing/dimension-resolver.js';
export type { FlexOptions, GalleryItem, Line, Range, Size } from '../layout/types.js';
export type * from '../types.js';

define('flex-gallery', FlexGallery);

type NullableItem = { [Field in keyof GalleryItem]: GalleryItem[Field] | null };
/** An item as an API gives it: a field may be `null`, and the app's own fields ride along. */
type GivenItem = NullableItem | (NullableItem & Record<string, unknown>);

/** A gallery that is found by its tag. Nothing has said what its items are, so it takes any that it can show. */
interface UntypedGallery extends FlexGallery {
  get items(): FlexGallery['items'];
  set items(items: readonly (GivenItem | string)[] | undefined);
  get source(): FlexGallery['source'];
  set source(source: GallerySource<GivenItem> | undefined);
}

declare global {
  interface HTMLElementTagNameMap {
    'flex-gallery': UntypedGallery;
  }
}
