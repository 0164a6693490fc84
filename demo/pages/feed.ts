import 'flex-gallery';
import type { Photo } from '../server/photos.js';
import { checkServer, fetchFeedPage } from '../shared/client.js';
import { countTiles } from '../shared/count-tiles.js';
import { find, findGallery } from '../shared/find.js';
import { watchSearchBox } from './search-box.js';

const PAGE_SIZE = 30;
/** The page opens in the middle of the feed, as after a link to one post. */
const LINKED_INDEX = 300;

const gallery = findGallery<Photo>();
const noHitsNote = find('#no-hits', HTMLElement);

/** Shows the photos that match a search, from one of them on. An empty search matches all. */
function showFeed(search: string, firstIndex: number): void {
  let loaded: Photo[] = [];
  let start = firstIndex;
  let end = firstIndex;

  async function loadMore(signal: AbortSignal): Promise<boolean> {
    const { photos, total } = await fetchFeedPage(search, end, end + PAGE_SIZE, signal);
    end += photos.length;
    loaded = [...loaded, ...photos];
    gallery.items = loaded;
    return end < total;
  }

  async function loadPrevious(signal: AbortSignal): Promise<boolean> {
    const pageStart = Math.max(start - PAGE_SIZE, 0);
    const { photos } = await fetchFeedPage(search, pageStart, start, signal);
    start = pageStart;
    loaded = [...photos, ...loaded];
    gallery.items = loaded;
    return start > 0;
  }

  // A new key is another list: the gallery aborts the running load, and begins the feed again.
  gallery.listKey = `search:${search}`;
  gallery.items = loaded;
  gallery.loadMore = loadMore;
  gallery.loadPrevious = firstIndex > 0 ? loadPrevious : undefined;
  noHitsNote.textContent = `No photos match “${search}”. Try “lake” or “city night”.`;
}

countTiles(gallery, 'loaded photos');
if (await checkServer()) {
  showFeed('', LINKED_INDEX);
  watchSearchBox(find('#search', HTMLInputElement), (search) => showFeed(search, 0));
}
