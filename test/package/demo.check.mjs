import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { preview } from 'vite';
import { openPage, placeOf, serve, showsPictures } from './site.mjs';

async function openDemo(context) {
  const server = await preview({ root: 'demo', logLevel: 'error', preview: { port: 0 } });
  const page = await openPage(context);
  context.after(() => server.close());
  return [page, server.resolvedUrls.local[0]];
}

test('every page of the demo shows tiles, at phone and desktop widths, without overflow or errors', async (context) => {
  const [page, url] = await openDemo(context);
  for (const width of [390, 1280]) {
    await page.setViewport({ width, height: 800 });
    for (const name of readdirSync('demo').filter((file) => file.endsWith('.html'))) {
      await page.goto(url + name);
      await page.waitForSelector('flex-gallery >>> [data-index]');
      const overflow = await page.$eval('html', (root) => root.scrollWidth - root.clientWidth);
      assert.deepEqual([overflow, page.problems], [0, []], `${name} at ${width}`);
    }
  }
});

test('the library works by keyboard alone: select, delete, undo and the lightbox', async (context) => {
  const [page, url] = await openDemo(context);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const summary = () => page.$eval('#summary', ({ textContent }) => textContent);
  const focused = () =>
    page.$eval('flex-gallery', ({ shadowRoot }) => Number(shadowRoot.activeElement?.dataset.index));
  await page.goto(`${url}library.html`);
  await showsPictures(page);
  await page.$eval('flex-gallery', (gallery) =>
    gallery.scrollToIndex(100_000, { align: 'center', focus: true }),
  );
  const place = await placeOf(page);
  await press('Space', 'ArrowRight', 'Space');
  assert.equal(await summary(), '2 selected');
  await press('Delete');
  assert.deepEqual([await summary(), await placeOf(page)], ['249,998 photos', place]);
  await page.focus('#undo');
  await press('Enter');
  assert.deepEqual([await summary(), await placeOf(page)], ['250,000 photos', place]);

  const first = await focused();
  await press('Enter');
  await page.waitForSelector('.pswp--ui-visible');
  await sleep(600);
  await press(...Array(25).fill('ArrowRight'), 'Escape');
  await page.waitForSelector('.pswp', { hidden: true });
  assert.deepEqual([await focused(), page.problems], [first + 25, []]);
});

test('the pages that need a server say so without one', async (context) => {
  const url = await serve(context, { root: 'demo/dist' });
  const page = await openPage(context);
  for (const name of ['feed', 'ten-million']) {
    await page.goto(`${url}/${name}.html`);
    assert.ok(await page.waitForSelector('#no-server', { visible: true }));
  }
});
