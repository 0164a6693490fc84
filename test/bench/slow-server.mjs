// Serves the site on loopback as a distant server would. It uses HTTP/2, since the six connections of HTTP/1.1
// would be the bottleneck.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createSecureServer } from 'node:http2';
import { isThumbnail } from './site.mjs';

const FASTEST_MS = 150;
const SLOWEST_MS = 350;

/** A URL takes the same time for every contender, in every round. */
function latencyOf(url) {
  const share = createHash('sha256').update(url).digest().readUInt32BE() / 2 ** 32;
  return FASTEST_MS + share * (SLOWEST_MS - FASTEST_MS);
}

export async function serveSlowly(site, { key, cert }) {
  const fetched = [];
  const server = createSecureServer({ key, cert }, (request, response) => {
    const { url } = request;
    if (isThumbnail(url)) fetched.push(url);
    const isSlow = isThumbnail(url) || url.startsWith('/page/');
    const timer = setTimeout(site, isSlow ? latencyOf(url) : 0, request, response);
    response.on('close', () => clearTimeout(timer));
  });
  server.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `https://127.0.0.1:${server.address().port}/index.html`,
    /** The thumbnails asked for since the last call, including requests that were then cancelled. */
    takeFetches: () => fetched.splice(0),
    close: () => server.close(),
  };
}
