import { register } from '../../core/registry.js';
import { MasonryFeature } from './masonry-feature.js';
import { masonryStyles } from './masonry.styles.js';

register({ name: 'masonry', styles: masonryStyles, create: (host) => new MasonryFeature(host) });
