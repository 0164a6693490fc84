import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { atPixelRatio, BUNDLE, openPage, placeOf, serve, showsPictures } from './site.mjs';

/** A page whose script has `gallery`, and the helpers of the other tests. */
const pagesWith = (script, markup = '<flex-gallery></flex-gallery>') => ({
  '/': `<!doctype html><link rel="stylesheet" href="/app.css">${markup}${BUNDLE}<script type="module" src="/app.js"></script>`,
  '/app.css': 'body { margin: 0 }',
  '/app.js': `import { library, photo, photos } from '/test/support/data.js';
    const gallery = (window.gallery = document.querySelector('flex-gallery')); ${script}`,
  '/other': '<!doctype html><p>Another page',
});

async function visit(context, site, options) {
  const url = await serve(context, site);
  const page = await openPage(context, options);
  await page.goto(url);
  await showsPictures(page);
  return page;
}

test('it works under a strict content security policy, with no violation', async (context) => {
  const script = `Object.assign(gallery, { selectable: true, entrance: 'auto', rowDividers: 'between', sections: [{ title: 'Day', count: 500 }] });
    gallery.items = photos(500).map((item) => ({ ...item, placeholder: 'teal', caption: 'A caption', href: '#a' }));`;
  const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
  const page = await visit(context, { pages: pagesWith(script), headers });
  await page.evaluate(() => window.gallery.zoomIn().then(() => window.gallery.scrollToIndex(400)));
  assert.deepEqual(page.problems, []);
});

test('two copies of the bundle share a page', async (context) => {
  const script = `await import('/dist/flex-gallery.bundle.js?again'); gallery.items = photos(5);`;
  assert.deepEqual((await visit(context, { pages: pagesWith(script) })).problems, []);
});

test('reload and Back return to the same photo and zoom, although the data comes late', async (context) => {
  const markup = '<h1>Photos</h1><flex-gallery restoration-id="a"></flex-gallery>';
  const page = await visit(
    context,
    { pages: pagesWith('setTimeout(() => (gallery.items = photos(100000)), 100)', markup) },
    { flags: ['--disable-features=BackForwardCache'] },
  );
  await page.evaluate(() =>
    window.gallery.zoomTo(120).then(() => window.gallery.scrollToIndex(77_777, { align: 'center' })),
  );
  const place = await placeOf(page);
  for (const leave of [
    () => page.reload(),
    () => page.goto(new URL('/other', page.url()).href).then(() => page.goBack()),
  ]) {
    await leave();
    await showsPictures(page);
    await sleep(300);
    const top = await page.evaluate((index) => Math.round(window.gallery.getItemRect(index).top), place[0]);
    assert.ok(Math.abs(top - place[1]) <= 1, `${top} is not ${place[1]}`);
    assert.equal(await page.evaluate(() => window.gallery.rowHeight), 120);
  }
});

test('ten million items scroll one to one, and to the end, at a real pixel ratio of 3', async (context) => {
  const page = await visit(
    context,
    { pages: pagesWith('gallery.source = library(1e7, { itemAt: photo })') },
    atPixelRatio(3),
  );
  const result = await page.evaluate(async () => {
    const { gallery } = window;
    const rest = () => new Promise((resolve) => setTimeout(resolve, 400));
    const topOf = (index) => gallery.getItemElement(index).getBoundingClientRect().top;
    await gallery.scrollToIndex(9_900_000).then(rest);
    const landed = topOf(9_900_000);
    scrollBy(0, -37);
    await rest();
    const moved = topOf(9_900_000) - landed;
    scrollTo(0, 1e9);
    await rest();
    return [devicePixelRatio, Math.abs(Math.round(landed)), Math.round(moved), gallery.visibleRange.end];
  });
  assert.deepEqual(result, [3, 0, 37, 1e7]);
});

test('a fractional width at a pixel ratio of 1.25 has even gaps and a straight edge', async (context) => {
  const page = await visit(
    context,
    {
      pages: pagesWith(
        `gallery.style.cssText = 'width: 1199.5px; overflow: auto'; gallery.items = photos(500)`,
      ),
    },
    atPixelRatio(1.25),
  );
  const { gaps, edges, overflow } = await page.evaluate(() => {
    const { gallery } = window;
    const side = (index, name) =>
      Math.round(gallery.getItemElement(index).getBoundingClientRect()[name] * devicePixelRatio);
    const lines = gallery.getLines();
    return {
      gaps: lines.flatMap(({ start, end }) =>
        Array.from(
          { length: end - start - 1 },
          (_, n) => side(start + n + 1, 'left') - side(start + n, 'right'),
        ),
      ),
      edges: lines.map(({ end }) => side(end - 1, 'right')),
      overflow: gallery.scrollWidth - gallery.clientWidth,
    };
  });
  for (const values of [gaps, edges]) {
    assert.ok(values.length > 2 && Math.max(...values) - Math.min(...values) <= 1, `${values}`);
  }
  assert.equal(overflow, 0);
});

for (const [count, printed] of [
  [200, 200],
  [5000, 1000],
]) {
  test(`of ${count} items, ${printed} print, and the position returns`, async (context) => {
    const markup = '<flex-gallery target-row-height="150"></flex-gallery>';
    const page = await visit(context, {
      pages: pagesWith(
        `gallery.items = photos(${count}, {}).map((item) => ({ ...item, href: '/item/' + item.id }))`,
        markup,
      ),
    });
    await page.evaluate(() => window.gallery.scrollToIndex(100));
    const place = await placeOf(page);
    const pdf = Buffer.from(await page.pdf({ format: 'A4', tagged: false })).toString('latin1');
    // Each tile leaves a link in the file; one that a page break had cut would leave two.
    const links = [...pdf.matchAll(/\/URI \(.*?\/item\/(\d+)\)/g)].map(([, id]) => id);
    assert.equal(new Set(links).size, links.length);
    assert.ok(links.length >= printed && links.length < printed + 10, `${links.length} printed`);
    // Fewer than 100 have been on screen, so the printout has waited for others.
    assert.ok(pdf.split('/Subtype /Image').length > 100);
    await sleep(300);
    assert.deepEqual(await placeOf(page), place);
  });
}

test('a PDF that is made with the styles of the screen has the pictures', async (context) => {
  const page = await visit(context, { pages: pagesWith('gallery.items = photos(60, {})') });
  await page.emulateMediaType('screen');
  const pdf = Buffer.from(await page.pdf({ format: 'A4', tagged: false })).toString('latin1');
  assert.ok(pdf.split('/Subtype /Image').length > 60);
});

for (const count of [120, 2000]) {
  test(`an address with the id of one of ${count} children lands on it, also after a reload`, async (context) => {
    const child = (_, n) =>
      `<figure id="f${n}"><img src="/img/300x200" width="300" height="200" loading="lazy"></figure>`;
    const markup = `<h1>Photos</h1><flex-gallery>${Array.from({ length: count }, child).join('')}</flex-gallery>`;
    const url = await serve(context, { pages: pagesWith('', markup) });
    const page = await openPage(context);
    for (const open of [() => page.goto(`${url}/#f60`), () => page.reload()]) {
      await open();
      await sleep(600);
      const top = await page.$eval(
        '#f60',
        (figure) => figure.offsetHeight && figure.getBoundingClientRect().top + 1000,
      );
      assert.ok(Math.abs(top - 1000) <= 1, `${top - 1000}`);
    }
  });
}

test('an ordinary link to a page opens it at the top, whatever was saved', async (context) => {
  const pages = pagesWith('gallery.items = photos(5000)', '<flex-gallery restoration-id="a"></flex-gallery>');
  const page = await visit(context, {
    pages: { ...pages, '/other': '<!doctype html><a href="/">Photos</a>' },
  });
  await page.evaluate(() => window.gallery.scrollToIndex(3000));
  await page.goto(new URL('/other', page.url()).href);
  await Promise.all([page.waitForNavigation(), page.click('a')]);
  await showsPictures(page);
  assert.deepEqual(await placeOf(page), [0, 0]);
});

for (const [name, script] of Object.entries({
  'a source': 'gallery.source = library(5000, { itemAt: photo })',
  'a short list before the whole one':
    'gallery.items = photos(30); setTimeout(() => (gallery.items = photos(5000)), 300)',
})) {
  test(`after a reload with ${name}, the saved photo wins over the browser's old scroll offset`, async (context) => {
    const page = await visit(context, {
      pages: pagesWith(script, '<h1>Photos</h1><flex-gallery restoration-id="a"></flex-gallery>'),
    });
    await sleep(500);
    await page.evaluate(() => window.gallery.scrollToIndex(333));
    await sleep(300);
    const place = await placeOf(page);
    for (const _ of [1, 2]) {
      await page.reload();
      await sleep(900);
      const top = await page.evaluate((index) => window.gallery.getItemRect(index).top, place[0]);
      assert.ok(Math.abs(top - place[1]) <= 1, `${top} is not ${place[1]}`);
    }
  });
}
