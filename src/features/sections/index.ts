import { register } from '../../core/registry.js';
import { Headers } from './headers.js';
import { sectionStyles } from './sections.styles.js';

register({ name: 'sections', styles: sectionStyles, create: (host) => new Headers(host) });
