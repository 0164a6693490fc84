import 'flex-gallery';
import { html, type TemplateResult } from 'lit';
import type { Photo } from '../server/photos.js';
import { checkServer, fetchFeedPage } from '../shared/client.js';
import { countTiles } from '../shared/count-tiles.js';
import { findGallery } from '../shared/find.js';
import { createRandom } from '../shared/random.js';

const PAGE_SIZE = 30;
const NOTES = [
  'Worth the early start.',
  'The wind dropped for about a minute, and that was enough.',
  'Taken from the path, on the way back.',
  'A second try, after the first came out too dark.',
  'Nobody else was there.',
];

const gallery = findGallery<Photo>();
let loaded: Photo[] = [];

/** The image's `width` and `height` give the card its length before the picture has loaded. */
function renderPost({ id, src, alt, width, height }: Photo): TemplateResult {
  const random = createRandom(id);
  const first = Math.floor(random(0, NOTES.length));
  const text = NOTES.slice(first, first + Math.floor(random(1, 4))).join(' ');
  return html`
    <article class="post">
      <img src=${src} width=${width} height=${height} alt="" />
      <h2>${alt}</h2>
      <p>${text}</p>
    </article>
  `;
}

async function loadMore(signal: AbortSignal): Promise<boolean> {
  const { photos, total } = await fetchFeedPage('', loaded.length, loaded.length + PAGE_SIZE, signal);
  loaded = [...loaded, ...photos];
  gallery.items = loaded;
  return loaded.length < total;
}

countTiles(gallery, 'loaded posts');
gallery.renderItem = renderPost;
if (await checkServer()) gallery.loadMore = loadMore;
