import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** By browserslist's name: what the compatibility data calls a browser, and what a reader does. */
const BROWSERS = {
  safari: { id: 'safari', label: 'Safari' },
  ios_saf: { id: 'safari_ios', label: 'iOS Safari' },
  chrome: { id: 'chrome', label: 'Chrome' },
  edge: { id: 'edge', label: 'Edge' },
  firefox: { id: 'firefox', label: 'Firefox' },
  samsung: { id: 'samsunginternet_android', label: 'Samsung Internet' },
};

/** The oldest supported version of each browser, as `{ id, label, version }`. */
export function readFloor(root) {
  const { browserslist } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  if (!browserslist?.length) throw new Error('package.json has no "browserslist" to check against.');
  return browserslist.map(parseQuery);
}

function parseQuery(query) {
  const [, name, version] = query.match(/^(\w+) *>= *(\d+(?:\.\d+)?)$/) ?? [];
  const browser = BROWSERS[name];
  if (!browser) {
    const known = Object.keys(BROWSERS).join(', ');
    throw new Error(`Cannot read "${query}" in "browserslist". Write "name >= version", for ${known}.`);
  }
  return { ...browser, version };
}
