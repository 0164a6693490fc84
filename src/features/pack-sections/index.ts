import { register } from '../../core/registry.js';
import { PackSections } from './pack-sections.js';

register({ name: 'pack-sections', create: (host) => new PackSections(host) });
