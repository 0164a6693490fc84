// Installs the package as a user would, in an empty folder outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { build } from 'vite';
import { examplesIn } from './examples.mjs';
import { openPage, serve, showsPictures } from './site.mjs';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const typeCheck = (folder) => run(folder, process.execPath, resolve('node_modules/typescript/bin/tsc'));
const evaluate = (folder, script) =>
  run(folder, process.execPath, '--input-type=module', '--eval', script).trim();
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

test('publint has nothing to say', async () => {
  assert.deepEqual((await publint({ strict: true, pack: false })).messages, []);
});

const ORIGINS = {
  'the packed tarball': (folder) =>
    join(folder, run('.', 'npm', 'pack', '--pack-destination', folder).trim().split('\n').at(-1)),
  'a git URL': () => `git+${pathToFileURL('.')}`,
};

for (const [origin, locate] of Object.entries(ORIGINS)) {
  describe(`from ${origin}`, () => {
    const folder = mkdtempSync(join(tmpdir(), 'flex-gallery-'));
    const install = (...packages) => run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
    after(() => rmSync(folder, { recursive: true }));
    before(() => {
      cpSync('test/package/consumer', folder, { recursive: true });
      writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
      install(locate(folder));
    });

    test(`from ${origin}, it imports on a server, and brings no React`, () => {
      const imports = [
        'flex-gallery',
        'flex-gallery/core',
        'flex-gallery/features/zoom',
        'flex-gallery/server',
        'flex-gallery/scrubber',
        'flex-gallery/layout',
      ].map((entry) => `await import('${entry}')`);
      assert.equal(
        evaluate(folder, `console.log((${imports}).layoutGrid(7, { width: 99, columns: 3 }).lineCount)`),
        '3',
      );
      assert.equal(existsSync(join(folder, 'node_modules/react')), false);
    });

    test(`from ${origin}, a consumer type-checks, builds, and shows a gallery under a strict policy`, async (context) => {
      typeCheck(folder);
      await build({ root: folder, configFile: false, logLevel: 'error' });
      const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
      const page = await openPage(context);
      await page.goto(`${await serve(context, { root: join(folder, 'dist'), headers })}/index.html`);
      await showsPictures(page);
      await page.waitForSelector('flex-gallery-scrubber[aria-valuetext=Monday]');
      assert.deepEqual(page.problems, []);
    });

    test(`from ${origin}, the manual's HTML examples run with the bundle`, async (context) => {
      const bundle = readFileSync(join(folder, 'node_modules/flex-gallery/dist/flex-gallery.bundle.js'));
      const styleSheet = readFileSync(
        createRequire(join(folder, 'app.js')).resolve('flex-gallery/style.css'),
      );
      const script = '<script type="module" src="flex-gallery.bundle.js"></script>';
      const examples = examplesIn('html').map(({ name, code }) => [
        `/${name}`,
        `<!doctype html>${script}${code}`,
      ]);
      const url = await serve(context, {
        pages: {
          ...Object.fromEntries(examples),
          '/flex-gallery.bundle.js': bundle,
          '/style.css': styleSheet,
        },
      });
      const page = await openPage(context);
      assert.ok(examples.length);
      for (const [path, code] of examples) {
        await page.goto(url + path);
        await (code.includes('<img')
          ? showsPictures(page)
          : page.$eval('flex-gallery', (gallery) => gallery.layoutComplete));
        assert.deepEqual(page.problems, [], path);
      }
    });

    test(`from ${origin}, with React it renders on a server, and the manual's TypeScript examples compile`, () => {
      install(...['react', 'react-dom', '@types/react'].map((name) => `${name}@${devDependencies[name]}`));
      const script = `import { createElement } from 'react'; import { renderToString } from 'react-dom/server';
        import { FlexGallery } from 'flex-gallery/react';
        console.log(renderToString(createElement(FlexGallery, { items: ['a.jpg'], renderItem: () => null })))`;
      assert.match(evaluate(folder, script), /^<flex-gallery.*><\/flex-gallery>$/);
      for (const language of ['ts', 'tsx']) {
        assert.ok(examplesIn(language).length);
        for (const { name, code } of examplesIn(language)) {
          writeFileSync(join(folder, `${name}-${language}.${language}`), code);
        }
      }
      typeCheck(folder);
    });
  });
}
