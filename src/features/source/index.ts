import { register } from '../../core/registry.js';
import { Source } from './source.js';

register({ name: 'source', create: (host) => new Source(host) });
