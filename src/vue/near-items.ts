import { isReactive, shallowRef, watchPostEffect, type Ref } from 'vue';
import type { FlexGallery as GalleryElement } from '../core/flex-gallery.js';
import type { Range } from '../layout/types.js';
import { trackFields } from './plain-values.js';

/** The items that have tiles around the view. */
function renderedRange(element: GalleryElement): Range {
  let { start, end } = element.visibleRange;
  while (element.getItemElement(start - 1)) start--;
  while (element.getItemElement(end)) end++;
  return { start, end };
}

/**
 * Has the element read its tiles' items again when a field of one changes, such as a caption. Only items near the view
 * are followed; any other is read when it gets a tile. Gives the function to call when the view has moved.
 */
export function followNearItems(
  element: Ref<GalleryElement | undefined>,
  itemsOf: () => unknown,
): () => void {
  const followed = shallowRef<Range>({ start: 0, end: 0 });
  let lastRange: Range | undefined;

  watchPostEffect(() => {
    const items = itemsOf();
    if (!Array.isArray(items) || !isReactive(items[0])) return;
    const range = followed.value;
    for (let index = range.start; index < range.end; index++) trackFields(items[index]);
    // A new range alone has changed no item.
    if (range === lastRange) element.value?.requestUpdate();
    lastRange = range;
  });

  return () => {
    if (!element.value) return;
    const { start, end } = renderedRange(element.value);
    // Tiles also come between two changes of the visible range, so there is always room to spare.
    const spare = Math.ceil((end - start) / 4);
    if (Math.max(start - spare, 0) >= followed.value.start && end + spare <= followed.value.end) return;
    followed.value = { start: Math.max(start - 3 * spare, 0), end: end + 3 * spare };
  };
}
