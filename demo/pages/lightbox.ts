import type { FlexGallery, Size } from 'flex-gallery';
import PhotoSwipe, { type SlideData } from 'photoswipe';
import 'photoswipe/style.css';
import type { Picture } from '../pictures/picture.js';

/** The pictures are drawings, so they can be shown at any size. */
const ENLARGEMENT = 3;

/** For PhotoSwipe: where the whole picture would be on screen, and the part of it that its tile shows. */
interface ThumbnailBounds {
  x: number;
  y: number;
  w: number;
  innerRect: { x: number; y: number; w: number; h: number };
}

function slideOf({ src, alt, width, height }: Picture): SlideData {
  return { src, msrc: src, alt, width: width * ENLARGEMENT, height: height * ENLARGEMENT };
}

/** A tile of another shape, such as a square, shows the middle of its picture. */
function thumbnailBounds(picture: Size, tile: DOMRect): ThumbnailBounds {
  const scale = Math.max(tile.width / picture.width, tile.height / picture.height);
  const offsetX = (tile.width - picture.width * scale) / 2;
  const offsetY = (tile.height - picture.height * scale) / 2;
  return {
    x: tile.x + offsetX,
    y: tile.y + offsetY,
    w: picture.width * scale,
    innerRect: { x: offsetX, y: offsetY, w: tile.width, h: tile.height },
  };
}

/** Opens from an item's tile, and closes onto the tile of the item that was last shown. */
export function openLightbox<Item extends Picture>(
  gallery: FlexGallery<Item>,
  pictures: readonly Item[],
  firstIndex: number,
): void {
  const lightbox = new PhotoSwipe({
    index: firstIndex,
    loop: false,
    returnFocus: false,
    showHideAnimationType: 'zoom',
    bgOpacity: 1,
  });
  lightbox.addFilter('numItems', () => pictures.length);
  lightbox.addFilter('itemData', (_, index) => slideOf(pictures[index]));
  lightbox.addFilter('thumbBounds', (defaultBounds, _, index) => {
    const tile = gallery.getItemRect(index);
    // PhotoSwipe fades where it has no bounds, although its types ask for some.
    return tile ? thumbnailBounds(pictures[index], tile) : defaultBounds!;
  });
  lightbox.on('change', () => gallery.scrollToIndex(lightbox.currIndex, { align: 'nearest' }));
  lightbox.on('destroy', () => gallery.scrollToIndex(lightbox.currIndex, { align: 'nearest', focus: true }));
  lightbox.init();
}
