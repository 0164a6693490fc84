import { register } from '../../core/registry.js';
import { isWanted, LookAhead } from './look-ahead.js';

register({ name: 'look-ahead', isNeeded: isWanted, create: (host) => new LookAhead(host) });
