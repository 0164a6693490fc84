// Serves generated pictures to the tests, and remembers which were asked for.
//   /img/300x200?tag=t&delay=50&status=404&hang&failOnce&noStore     /img-log?tag=t
// With /private before it, a picture needs the header `Authorization: Bearer secret`, and `w` scales it to any width.
// The path has no extension, since the runner would then let the browser cache even a failure.
import { setTimeout as sleep } from 'node:timers/promises';
import { crc32, deflateSync } from 'node:zlib';

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const [length, checksum] = [data.length, crc32(body)].map((value) => {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32BE(value);
    return bytes;
  });
  return Buffer.concat([length, body, checksum]);
}

/** A PNG of one colour. */
export function png(width, height, colour = [70, 130, 180]) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 1, 3, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    chunk('PLTE', Buffer.from(colour)),
    chunk('IDAT', deflateSync(Buffer.alloc((1 + Math.ceil(width / 8)) * height))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export function imageMiddleware() {
  const log = new Map();
  return async (context, next) => {
    const { tag, delay, status, hang, failOnce, noStore, w } = context.query;
    if (context.path === '/img-log') return void (context.body = log.get(tag) ?? []);
    const [, isPrivate, width, height] = /^(\/private)?\/img\/(\d+)x(\d+)/.exec(context.path) ?? [];
    if (!width) return next();
    const requests = log.get(tag) ?? [];
    const isFirst = !requests.some(({ url }) => url === context.url);
    const isRefused = !!isPrivate && context.get('authorization') !== 'Bearer secret';
    if (tag) log.set(tag, requests);
    requests.push({
      url: context.url,
      referrer: context.get('referer'),
      mode: context.get('sec-fetch-mode'),
      isRefused,
    });
    if (isRefused) return void (context.status = 401);
    if (hang !== undefined) await new Promise((resolve) => context.res.on('close', resolve));
    if (delay) await sleep(Number(delay));
    context.status = failOnce !== undefined && isFirst ? 503 : Number(status ?? 200);
    context.set(
      'cache-control',
      context.status === 200 && noStore === undefined ? 'max-age=3600' : 'no-store',
    );
    context.type = context.status === 200 ? 'image/png' : 'text/plain';
    const scale = isPrivate && w ? w / width : 1;
    const size = [width, height].map((length) => Math.max(Math.round(length * scale), 1));
    context.body = context.status === 200 ? png(...size) : '';
  };
}
