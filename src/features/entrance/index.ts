import { register } from '../../core/registry.js';
import { Entrance } from './entrance.js';

register({ name: 'entrance', create: (host) => new Entrance(host) });
