import { register } from '../../core/registry.js';
import { listen, windowOf } from '../../platform/dom.js';
import { Printing } from './printing.js';
import { printStyles } from './printing.styles.js';

register({
  name: 'printing',
  styles: printStyles,
  create: (host) => new Printing(host),
  watch: ({ element }, use, signal) => listen(windowOf(element), 'beforeprint', () => use().begin(), signal),
});
