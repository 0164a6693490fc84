import { register } from '../../core/registry.js';
import { measurementStyles } from '../../sizing/measurements.styles.js';
import { Flex } from './flex.js';

register({ name: 'flex', styles: measurementStyles, create: (host) => new Flex(host) });
