import { register } from '../../core/registry.js';
import { ThumbHashes } from './thumbhashes.js';

// No setting turns it on: any item may have a hash.
register({ name: 'thumbhash', isNeeded: () => true, create: (host) => new ThumbHashes(host) });
