import type { Media } from '../content/markup.js';
import type { Size } from '../layout/types.js';
import { CAPTURES, listen } from '../platform/dom.js';

/** No event says that an image's header has arrived, so an image that is loading is asked this often. */
const POLL_MS = 40;

/** What the browser shows, as far as it knows: an SVG may have no size, and a broken picture has none. */
export interface Sighting {
  media: Media;
  size?: Size;
  hasFailed: boolean;
}

function naturalSizeOf(media: Media): Size | undefined {
  const isImage = 'naturalWidth' in media;
  const width = isImage ? media.naturalWidth : media.videoWidth;
  const height = isImage ? media.naturalHeight : media.videoHeight;
  return width && height ? { width, height } : undefined;
}

/** The poster that a video shows until it is played. */
export const posterOf = (media?: Media): string | undefined =>
  media && 'poster' in media && media.poster && !media.played.length && media.paused
    ? media.poster
    : undefined;

/** Calls back as soon as the browser knows the size of the picture in `root`, and again whenever it shows another. */
export function watchSize(
  root: Element,
  find: () => Media | undefined,
  signal: AbortSignal,
  onSight: (sighting: Sighting) => void,
): void {
  let timer = 0;
  const check = (event?: Event): void => {
    clearTimeout(timer);
    const media = !signal.aborted && find();
    if (!media) return;
    const size = naturalSizeOf(media);
    const isImage = 'naturalWidth' in media;
    const isOwnEvent = event?.target === media;
    const hasFailed = isOwnEvent && event.type === 'error';
    if (size || hasFailed || (isOwnEvent && isImage)) onSight({ media, size, hasFailed });
    else if (isImage && !media.complete) timer = setTimeout(check, POLL_MS);
  };
  listen(root, 'load error loadedmetadata playing resize', check, signal, CAPTURES);
  check();
}
