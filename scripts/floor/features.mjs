import { createRequire } from 'node:module';

// Importing JSON prints a warning in Node 20; requiring it does not.
const require = createRequire(import.meta.url);
const compatData = require('@mdn/browser-compat-data');

/**
 * The feature at the first of some paths, such as `api.Element.role`, that MDN's compatibility data has.
 * Gives a list of one `{ name, support }`, or an empty list: what the data does not know cannot be judged.
 */
export function lookUp(name, ...paths) {
  for (const path of paths) {
    const entry = path.split('.').reduce((parent, key) => parent?.[key], compatData);
    if (entry?.__compat) return [{ name, support: entry.__compat.support }];
  }
  return [];
}
