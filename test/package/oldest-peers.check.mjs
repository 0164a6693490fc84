// The components with React 18 and Vue 3.4, on a server and in a browser. The browser tests have the newest of each.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { build } from 'vite';
import { installedCopyOf } from './apps.mjs';
import { examplesIn } from './examples.mjs';
import { openPage, serve, showsPictures } from './site.mjs';

let folder;
before(() => (folder = installedCopyOf('test/apps/oldest-peers')));
after(() => rmSync(folder, { recursive: true }));

/** Gives what a script prints. A warning fails the test. */
function runNode(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  assert.deepEqual([status, stderr], [0, ''], stdout + stderr);
  return stdout.trim();
}

/** Opens a page with this in its `<main>`, and a script that is built for development, where frameworks warn. */
async function openWith(context, html, script) {
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    build: { write: false, minify: false, rolldownOptions: { input: join(folder, script) } },
  });
  const pages = {
    '/': `<!doctype html><main>${html}</main><script type="module" src="/main.js"></script>`,
    '/main.js': output[0].code,
  };
  const page = await openPage(context);
  await page.goto(await serve(context, { pages }));
  await showsPictures(page);
  return page;
}

const listsHave = (page, count) =>
  page.waitForFunction(
    (size) => [...document.querySelectorAll('flex-gallery')].every(({ items }) => items?.length === size),
    {},
    count,
  );

async function openHydrated(context, framework) {
  const html = runNode(`${framework}-server.js`);
  assert.equal(html.match(/<img /g).length, 60);
  const page = await openWith(context, html, `${framework}-client.js`);
  await listsHave(page, 500);
  await page.waitForFunction(() => !document.querySelector('flex-gallery > :not([slot])'));
  assert.equal(await page.$eval('.album', (gallery) => gallery.gap), 8);
  await page.$eval('flex-gallery:last-child', (gallery) => gallery.scrollToIndex(400));
  await page.waitForSelector('img[alt="Photo 400"]');
  return page;
}

test('React 18 renders the first screen on a server and hydrates it, with no warning', async (context) => {
  const page = await openHydrated(context, 'react');
  assert.deepEqual(page.problems, []);
});

test('Vue 3.4 does too, and follows an array that is changed in place', async (context) => {
  const page = await openHydrated(context, 'vue');
  await page.evaluate('items.push({ id: 500, aspectRatio: 1 })');
  await listsHave(page, 501);
  await page.evaluate(`items[400] = { ...items[400], alt: 'Replaced' }`);
  await page.waitForSelector('img[alt="Replaced"]');
  assert.deepEqual(page.problems, []);
});

test("the manual's React and Vue examples type-check, and mistakes do not", () => {
  for (const [language, page] of [
    ['tsx', 'docs/react.md'],
    ['vue', 'docs/vue.md'],
  ]) {
    const examples = examplesIn(language, [page]);
    assert.ok(examples.length);
    for (const { name, code } of examples) writeFileSync(join(folder, `${name}.${language}`), code);
  }
  runNode('node_modules/vue-tsc/bin/vue-tsc.js');
});

test("the manual's first Vue example runs", async (context) => {
  const { compileScript, parse } = createRequire(join(folder, 'app.js'))('vue/compiler-sfc');
  const [{ code }] = examplesIn('vue', ['docs/vue.md']);
  const { content } = compileScript(parse(code).descriptor, { id: 'album', inlineTemplate: true });
  writeFileSync(join(folder, 'album.mts'), content);
  const main = `import { createApp } from 'vue'; import Album from './album.mts'; createApp(Album).mount('main');`;
  writeFileSync(join(folder, 'album-client.js'), main);
  const page = await openWith(context, '', 'album-client.js');
  await page.click('button');
  await page.waitForFunction(() => document.querySelector('button').textContent === 'Liked');
  await page.mouse.click(100, 100);
  await page.waitForFunction(() => document.querySelector('p')?.textContent === 'You opened: A lake');
  assert.deepEqual(page.problems, []);
});
