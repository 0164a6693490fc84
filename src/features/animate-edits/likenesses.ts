import type { Media } from '../../content/markup.js';
import type { Size } from '../../layout/types.js';
import { create, windowOf } from '../../platform/dom.js';
import type { Fill } from '../../tiles/fill.js';
import type { Tile } from '../../tiles/tile.js';

/** What makes a child without a picture, such as a chip, look like itself. */
const BOX_STYLES = ['background-color', 'border', 'border-radius', 'color', 'font', 'padding', 'text-align'];

/** The filters on a picture and around it. Without them, a likeness would show plainly what the app has blurred. */
function filtersOf(media: Element, child: Element): string {
  const filters: string[] = [];
  for (let layer: Element | null = media; layer && child.contains(layer); layer = layer.parentElement) {
    filters.push(windowOf(layer).getComputedStyle(layer).filter);
  }
  return filters.filter((filter) => filter !== 'none').join(' ');
}

function stylesOf(child: Element, media?: Media): Record<string, string> {
  const computed = windowOf(child).getComputedStyle(child);
  const styles = media ? [] : BOX_STYLES.map((name) => [name, computed.getPropertyValue(name)]);
  return { ...Object.fromEntries(styles), filter: filtersOf(media ?? child, child) };
}

/** A canvas needs no request, and starts no video. It stays clear if the picture is broken or has not come. */
function snapshotOf(media: Media, tile: Size): HTMLCanvasElement {
  const isImage = 'naturalWidth' in media;
  const ratio = isImage ? media.naturalWidth / media.naturalHeight : media.videoWidth / media.videoHeight;
  const canvas = create('canvas');
  if (!ratio) return canvas;
  canvas.width = Math.max(tile.width, tile.height * ratio) * devicePixelRatio;
  canvas.height = canvas.width / ratio;
  canvas.getContext('2d')?.drawImage(media, 0, 0, canvas.width, canvas.height);
  return canvas;
}

/** A child that the app has removed is out of the page before the gallery hears of it. So a likeness fades out. */
export class Likenesses {
  readonly #styles = new WeakMap<Fill, Record<string, string>>();

  /** Notes the styles of the children in view, while they have any. With `afresh`, also of those noted before. */
  study(tiles: Tile[], afresh: boolean): void {
    for (const { fill, content, isInView } of tiles) {
      const isWanted = isInView && fill?.kind === 'child' && (afresh || !this.#styles.has(fill));
      if (isWanted && content?.isConnected) this.#styles.set(fill, stylesOf(content, fill.media));
    }
  }

  /** Nothing for a child that was never in view. */
  of({ fill, content, media, size }: Tile): HTMLElement | undefined {
    const styles = fill && this.#styles.get(fill);
    if (!styles) return undefined;
    const inside = media ? snapshotOf(media, size) : (content?.textContent ?? '');
    const likeness = create('div', { class: 'likeness' }, inside);
    for (const [name, value] of Object.entries(styles)) likeness.style.setProperty(name, value);
    return likeness;
  }
}
