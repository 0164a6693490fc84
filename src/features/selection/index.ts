import { register } from '../../core/registry.js';
import { Selecting } from './selecting.js';
import { selectionStyles } from './selection.styles.js';

register({ name: 'selection', styles: selectionStyles, create: (host) => new Selecting(host) });
