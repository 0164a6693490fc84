// The server behind the feed and the ten million:
//   /api/photos?start=0&end=50             a range of photos
//   /api/feed?start=0&end=50&search=lake   a range of the feed's photos that match, and their total
//   /api/picture/17                        one photo's picture
// The photo library's requests are in library-api.ts.
// A list also takes `latency` in milliseconds, and the chance of a `failure` from 0 to 1.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Plugin, PreviewServer, ViteDevServer } from 'vite';
import { drawPicture } from '../pictures/draw.js';
import { searchFeed } from './feed.js';
import { askLibrary } from './library-api.js';
import { Library } from './library.js';
import { listPhotos } from './photos.js';

const LONGEST_PAGE = 1000;
const LONGEST_LATENCY_MS = 10_000;

/** What is missing, negative or no number counts as 0. */
function readNumber(query: URLSearchParams, name: string): number {
  const number = Number(query.get(name));
  return number > 0 ? number : 0;
}

function sendPicture(response: ServerResponse, id: number): void {
  response.writeHead(200, { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=3600' });
  response.end(drawPicture(id));
}

/** Answers as slowly and as unreliably as the query asks. */
async function sendList(response: ServerResponse, query: URLSearchParams, list: object): Promise<void> {
  const latency = Math.min(readNumber(query, 'latency'), LONGEST_LATENCY_MS);
  await sleep(latency);
  if (Math.random() < readNumber(query, 'failure')) {
    response.writeHead(503);
    response.end();
    return;
  }
  response.writeHead(200, { 'content-type': 'application/json' });
  response.end(JSON.stringify(list));
}

async function answer(
  library: Library,
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
): Promise<void> {
  const { pathname, searchParams: query } = new URL(request.url ?? '/', 'http://localhost');
  const pictureId = /^\/picture\/(\d+)$/.exec(pathname)?.[1];
  if (pictureId) return sendPicture(response, Number(pictureId));

  const start = readNumber(query, 'start');
  const end = Math.min(readNumber(query, 'end'), start + LONGEST_PAGE);
  if (pathname === '/photos') return sendList(response, query, listPhotos(start, end));
  if (pathname === '/feed') {
    const search = query.get('search') ?? '';
    return sendList(response, query, searchFeed(search, start, end));
  }
  const fromLibrary = await askLibrary(library, request, pathname, { start, end });
  if (fromLibrary) return sendList(response, query, fromLibrary);
  next();
}

function install(server: ViteDevServer | PreviewServer): void {
  const library = new Library();
  server.middlewares.use('/api', (request, response, next) => {
    answer(library, request, response, next).catch(next);
  });
}

export const photoApi: Plugin = {
  name: 'photo-api',
  configureServer: install,
  configurePreviewServer: install,
};
