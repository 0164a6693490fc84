import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves the site on loopback, as fast as it can. */
export async function serve(site) {
  const server = createServer(site).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/index.html`, close: () => server.close() };
}
