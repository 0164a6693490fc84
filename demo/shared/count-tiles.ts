import type { FlexGallery } from 'flex-gallery';
import { find } from './find.js';
import { formatNumber } from './format.js';

/** Keeps the page's count of tiles up to date, to show how few a long list needs. */
export function countTiles<Item extends object>(gallery: FlexGallery<Item>, noun: string): void {
  const output = find('#count', HTMLElement);

  function showCount(): void {
    const tileCount = gallery.renderRoot.querySelectorAll('[data-index]').length;
    const itemCount = gallery.source?.count ?? gallery.items?.length ?? 0;
    output.textContent = `${tileCount} tiles for ${formatNumber(itemCount)} ${noun}`;
  }

  // Controllers hear of an update just before the gallery places its tiles.
  gallery.addController({ hostUpdated: () => queueMicrotask(showCount) });
  gallery.addEventListener('range-change', showCount);
}
