import { fetchPhotos, hasServer } from '../shared/client.js';
import { countTiles, gallery } from '../shared/page.js';

const PAGE = 30;
const TOTAL = 2000;
// The feed opens in its middle, as after a link to one post.
let start = 300;
let end = start;

async function loadMore(signal) {
  const photos = await fetchPhotos(end, Math.min(end + PAGE, TOTAL), signal);
  end += photos.length;
  gallery.items = [...gallery.items, ...photos];
  return end < TOTAL;
}

async function loadPrevious(signal) {
  const photos = await fetchPhotos(Math.max(start - PAGE, 0), start, signal);
  start -= photos.length;
  gallery.items = [...photos, ...gallery.items];
  return start > 0;
}

countTiles('loaded photos');
if (await hasServer()) Object.assign(gallery, { items: [], loadMore, loadPrevious });
