// The build writes the text itself into this module, so that an app's bundler needs no rule for CSS.
import text from 'photoswipe/style.css?inline';

export const photoSwipeCss: string = text;
