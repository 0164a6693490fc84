// Compiles the manual's Svelte components from its own text, and runs them.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { join } from 'node:path';
import { appWith, BUNDLERS } from './bundlers.mjs';
import { installed, namedExamplesIn, projectWith } from './project.mjs';
import { openPage, serve, showsPictures } from './site.mjs';
import { build } from 'vite';

const { compile } = createRequire(installed('svelte/package.json'))('svelte/compiler');

const MAIN = `<script>
  import Album from './Album.svelte';
  const photos = $state(Array.from({ length: 30 }, (_, id) => ({ id, src: '/img/300x200?' + id, alt: '', aspectRatio: 1.5 })));
  window.photos = photos;
</script>
<Album {photos} />`;

const COUNTER = `$effect(() => {
  window.counts.mounted++;
  return () => window.counts.destroyed++;
});`;

function compileSvelte(source, filename) {
  if (!filename.endsWith('.svelte')) return undefined;
  const { js, warnings } = compile(source, { filename });
  assert.deepEqual(warnings, []);
  return js.code;
}

test("the manual's Svelte album has one live component for each tile, whatever happens to it", async (context) => {
  const examples = namedExamplesIn('svelte');
  const root = projectWith(context, ['svelte'], {
    ...examples,
    'Tile.svelte': examples['Tile.svelte'].replace('</script>', `${COUNTER}</script>`),
    'Main.svelte': MAIN,
    'index.html': `<!doctype html><body><script type="module">
      import { mount, unmount } from 'svelte';
      import Main from './Main.svelte';
      window.counts = { mounted: 0, destroyed: 0 };
      const app = mount(Main, { target: document.body });
      window.leave = () => unmount(app);
    </script>`,
  });
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [{ name: 'svelte', transform: compileSvelte }],
  });
  const page = await openPage(context, { defaultViewport: { width: 1200, height: 1200 } });
  await page.goto(`${await serve(context, { root: join(root, 'dist') })}/index.html`);
  await showsPictures(page);
  const counts = () =>
    page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 0, window.counts))),
    );

  for (let step = 1; step <= 10; step++) {
    await page.setViewport({ width: 1200 - 3 * step, height: 1200 });
    assert.deepEqual(await counts(), { mounted: 30, destroyed: 0 });
  }

  await page.evaluate(() => window.photos.splice(0, 2));
  assert.deepEqual(await counts(), { mounted: 30, destroyed: 2 });
  assert.equal(await page.$eval('img[src$="?2"] + figcaption', ({ textContent }) => textContent), 'Photo 1');

  await page.click('img[src$="?4"]');
  assert.equal(await page.$eval('p', ({ textContent }) => textContent), 'You opened photo 3.');

  await page.evaluate(() => window.leave());
  assert.deepEqual(await counts(), { mounted: 30, destroyed: 30 });
  assert.deepEqual(page.problems, []);
});

test('an app that does not call mountOnce does not carry it', async (context) => {
  const main = `import { groupSections } from 'flex-gallery/core'; window.group = groupSections;`;
  const { modules } = await BUNDLERS.Vite(appWith(context, { 'main.js': main }));
  assert.ok(modules.some((path) => path.endsWith('engine.js')));
  assert.deepEqual(
    modules.filter((path) => /mount-once|async-directive/.test(path)),
    [],
  );
});
