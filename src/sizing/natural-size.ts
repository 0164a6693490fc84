import type { Media } from '../content/child-fields.js';
import type { Size } from '../layout/types.js';
import { CAPTURES, listen } from '../platform/dom.js';

/** No event says that an image's header has arrived, so an image that is loading is asked this often. */
const POLL_MS = 40;

/**
 * Calls back, once, with the size of the image or video in `root` as soon as the browser knows it, or with
 * nothing if it fails to load.
 */
export function watchSize(
  root: Element,
  find: () => Media | null | undefined,
  signal: AbortSignal,
  onSize: (size?: Size) => void,
): void {
  let timer = 0;
  let isDone = false;
  const check = (event?: Event): void => {
    clearTimeout(timer);
    const media = !isDone && !signal.aborted && find();
    if (!media) return;
    const isImage = 'naturalWidth' in media;
    const width = isImage ? media.naturalWidth : media.videoWidth;
    const height = isImage ? media.naturalHeight : media.videoHeight;
    isDone = !!(width && height) || (event?.target === media && (isImage || event.type === 'error'));
    if (isDone) onSize(width && height ? { width, height } : undefined);
    else if (isImage && !media.complete) timer = setTimeout(check, POLL_MS);
  };
  listen(root, 'load error loadedmetadata', check, signal, CAPTURES);
  check();
}
