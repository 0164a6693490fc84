import 'flex-gallery';
import type { Photo } from '../server/photos.js';
import { checkServer, fetchPhotos } from '../shared/client.js';
import { countTiles } from '../shared/count-tiles.js';
import { findGallery } from '../shared/find.js';

const PAGE_SIZE = 30;
const TOTAL = 2000;

const gallery = findGallery<Photo>();
let loaded: Photo[] = [];
// The feed opens in its middle, as after a link to one post.
let start = 300;
let end = start;

async function loadMore(signal: AbortSignal): Promise<boolean> {
  const photos = await fetchPhotos(end, Math.min(end + PAGE_SIZE, TOTAL), signal);
  end += photos.length;
  loaded = [...loaded, ...photos];
  gallery.items = loaded;
  return end < TOTAL;
}

async function loadPrevious(signal: AbortSignal): Promise<boolean> {
  const photos = await fetchPhotos(Math.max(start - PAGE_SIZE, 0), start, signal);
  start -= photos.length;
  loaded = [...photos, ...loaded];
  gallery.items = loaded;
  return start > 0;
}

countTiles(gallery, 'loaded photos');
if (await checkServer()) {
  gallery.items = loaded;
  gallery.loadMore = loadMore;
  gallery.loadPrevious = loadPrevious;
}
