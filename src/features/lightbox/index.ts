import { register } from '../../core/registry.js';
import { Lightbox } from './lightbox.js';

register({ name: 'lightbox', create: (host) => new Lightbox(host) });
