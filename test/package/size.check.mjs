import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { appWith, BUNDLERS } from './bundlers.mjs';

const recorded = JSON.parse(readFileSync('test/package/size.json', 'utf8'));

const BUILDS = {
  bundle: () => readFileSync('dist/flex-gallery.bundle.js'),
  core: async (context) =>
    (await BUNDLERS.Vite(appWith(context, { 'main.js': `import 'flex-gallery/core';` }))).code,
};

for (const [name, codeOf] of Object.entries(BUILDS)) {
  test(`the ${name} is within 5% of its recorded size`, async (context) => {
    const size = gzipSync(await codeOf(context), { level: 9 }).length;
    const { recordedBytes, targetBytes } = recorded[name];
    const verdict = size > targetBytes ? 'MISSED' : 'met';
    context.diagnostic(
      `${name}: ${size} bytes gzipped; recorded ${recordedBytes}; the target of ${targetBytes} is ${verdict}`,
    );
    assert.ok(size <= recordedBytes * 1.05);
  });
}

test('the published style sheets are minified', () => {
  assert.doesNotMatch(readFileSync('dist/tiles/tile.styles.js', 'utf8'), /position: absolute/);
});
