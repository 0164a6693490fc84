import { register } from '../../core/registry.js';
import { Delegation } from './delegation.js';

register({ name: 'layout-delegate', create: (host) => new Delegation(host) });
