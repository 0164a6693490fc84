import { register } from '../../core/registry.js';
import { ResolvedPictures } from './resolved-pictures.js';

register({ name: 'resolve-src', create: (host) => new ResolvedPictures(host) });
