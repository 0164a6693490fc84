import PhotoSwipe from 'photoswipe';
import 'photoswipe/style.css';

/** The pictures are drawings, so they can be shown at any size. */
const ENLARGEMENT = 3;

/** Opens from an item's tile, and closes onto the tile of the item that was last shown. */
export function openLightbox(gallery, index) {
  const lightbox = new PhotoSwipe({
    index,
    loop: false,
    returnFocus: false,
    showHideAnimationType: 'zoom',
    bgOpacity: 1,
  });
  lightbox.addFilter('numItems', () => gallery.items.length);
  lightbox.addFilter('itemData', (_, n) => {
    const { src, alt, width, height } = gallery.items[n];
    return { src, msrc: src, alt, width: width * ENLARGEMENT, height: height * ENLARGEMENT };
  });
  lightbox.addFilter('thumbBounds', (_, { width, height }, n) => {
    // A square tile shows the middle of its picture.
    const tile = gallery.getItemRect(n);
    const scale = Math.max(tile.width / width, tile.height / height);
    const [x, y] = [(tile.width - width * scale) / 2, (tile.height - height * scale) / 2];
    return {
      x: tile.x + x,
      y: tile.y + y,
      w: width * scale,
      innerRect: { x, y, w: tile.width, h: tile.height },
    };
  });
  lightbox.on('change', () => gallery.scrollToIndex(lightbox.currIndex, { align: 'nearest' }));
  lightbox.on('destroy', () => gallery.scrollToIndex(lightbox.currIndex, { align: 'nearest', focus: true }));
  lightbox.init();
}
