import { register } from '../../core/registry.js';
import { Feed } from './feed.js';
import { feedStyles } from './feed.styles.js';

register({ name: 'feed', styles: feedStyles, create: (host) => new Feed(host) });
