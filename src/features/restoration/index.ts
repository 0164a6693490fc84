import { register } from '../../core/registry.js';
import { Restoration } from './restoration.js';

register({ name: 'restoration', create: (host) => new Restoration(host) });
