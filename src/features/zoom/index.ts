import { register } from '../../core/registry.js';
import { Zoom } from './zoom.js';
import { zoomStyles } from './zoom.styles.js';

register({ name: 'zoom', styles: zoomStyles, create: (host) => new Zoom(host) });
