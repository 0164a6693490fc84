// The server behind the feed and the ten million:
//   /api/photos?start=0&end=50&latency=300&failure=0.1    /api/picture/17
import { setTimeout as sleep } from 'node:timers/promises';
import { describePicture, drawPicture } from './shared/pictures.js';

const LONGEST_PAGE = 1000;
const LONGEST_LATENCY_MS = 10_000;

async function answer(request, response, next) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const number = (name) => Number(searchParams.get(name)) || 0;
  const [, picture] = /^\/picture\/(-?\d+)$/.exec(pathname) ?? [];
  if (picture) {
    response.writeHead(200, { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=3600' });
    return response.end(drawPicture(Number(picture)));
  }
  if (pathname !== '/photos') return next();
  await sleep(Math.min(Math.max(number('latency'), 0), LONGEST_LATENCY_MS));
  if (Math.random() < number('failure')) return response.writeHead(503).end();
  const photos = Array.from({ length: Math.min(number('end') - number('start'), LONGEST_PAGE) }, (_, n) => {
    const id = number('start') + n;
    return {
      ...describePicture(id),
      src: `api/picture/${id}`,
      caption: `No. ${(id + 1).toLocaleString('en')}`,
    };
  });
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(photos));
}

const install = (server) => void server.middlewares.use('/api', answer);

export const photoApi = { name: 'photo-api', configureServer: install, configurePreviewServer: install };
