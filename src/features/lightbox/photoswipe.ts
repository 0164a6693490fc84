// All that is fetched on first use. It imports nothing of the gallery's, so that it can be a file of its own.
export { default as PhotoSwipe } from 'photoswipe';
export { photoSwipeCss } from './photoswipe-css.js';
