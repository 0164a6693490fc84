import type { Tile } from '../../tiles/tile.js';

/**
 * An image element starts to load too late for the printout, but a browser waits for the images in print styles.
 * The URL is the one that the element is loading, since an item's own may need a login.
 */
export function setPrintPictures(tiles: Tile[]): void {
  for (const { content, media } of tiles) {
    const url = media?.getAttribute('src') ?? media?.getAttribute('srcset')?.split(/,?\s/)[0];
    if (url && !content) media?.style.setProperty('--_picture', `url("${CSS.escape(url)}")`);
  }
}
