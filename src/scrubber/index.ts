import { define } from '../platform/dom.js';
import { FlexGalleryScrubber } from './scrubber.js';

export { FlexGalleryScrubber };

define('flex-gallery-scrubber', FlexGalleryScrubber);

declare global {
  interface HTMLElementTagNameMap {
    'flex-gallery-scrubber': FlexGalleryScrubber;
  }
}
