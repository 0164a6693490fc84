import { register } from '../../core/registry.js';
import { Dividers } from './dividers.js';
import { dividerStyles } from './dividers.styles.js';

register({ name: 'dividers', styles: dividerStyles, create: (host) => new Dividers(host) });
