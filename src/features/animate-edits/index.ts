import { register } from '../../core/registry.js';
import { AnimateEdits } from './animate-edits.js';
import { leavingStyles } from './leaving.styles.js';

register({ name: 'animate-edits', styles: leavingStyles, create: (host) => new AnimateEdits(host) });
