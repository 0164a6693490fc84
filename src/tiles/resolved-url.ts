import { unusable } from '../layout/rules.js';
import type { GalleryItem, Size } from '../layout/types.js';
import { isScriptUrl, urlOf } from '../platform/safe-values.js';
import type { ResolveSrc } from '../types.js';

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Not `instanceof`, which misses a blob from another frame. */
const isBlob = (value: unknown): value is Blob =>
  /^\[object (Blob|File)]$/.test(Object.prototype.toString.call(value));

function urlFrom(answer: unknown, signal: AbortSignal): string | undefined {
  signal.throwIfAborted();
  if (answer == null) return undefined;
  if (isBlob(answer)) {
    const objectUrl = URL.createObjectURL(answer);
    signal.addEventListener('abort', () => URL.revokeObjectURL(objectUrl));
    return objectUrl;
  }
  const url = urlOf(answer);
  if (url && !isScriptUrl(url)) return url;
  throw unusable('the result of resolveSrc', answer, 'a URL, a Blob or undefined');
}

/**
 * Asks the app for an item's picture at a size in device pixels. Gives nothing if the item's own is to be used.
 * A `Blob` becomes an object URL that lasts until the signal aborts.
 *
 * It answers at once if the app does, and so may throw as well as reject: for the app's own error, for a result
 * that cannot be used, or with the signal's reason once that has aborted.
 */
export function resolveUrl(
  resolveSrc: ResolveSrc,
  item: GalleryItem,
  { width, height }: Size,
  signal: AbortSignal,
): string | undefined | Promise<string | undefined> {
  const answer = resolveSrc(item, { width, height, signal });
  if (!isThenable(answer)) return urlFrom(answer, signal);
  return Promise.resolve(answer).then((result) => urlFrom(result, signal));
}
