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

async function countLibrary(url) {
  const response = await fetch(`${url}api/library/days`);
  return (await response.json()).reduce((sum, { count }) => sum + count, 0);
}

/** Runs in the page. Whether the tiles in view are where the layout has them. */
function isAtRest() {
  const gallery = document.querySelector('flex-gallery');
  const { start, end } = gallery.visibleRange;
  return Array.from({ length: end - start }, (_, n) => start + n).every((index) => {
    const [drawn, place] = [
      gallery.getItemElement(index).getBoundingClientRect(),
      gallery.getItemRect(index),
    ];
    return Math.hypot(drawn.x - place.x, drawn.y - place.y) < 1;
  });
}

test('the library has years on its scrubber, keeps a favourite, and shows months around the focal photo', async (context) => {
  const [page, url] = await openDemo(context);
  const firstTitle = () =>
    page.$eval('flex-gallery >>> [part=section-header]', ({ textContent }) => textContent);
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(`${url}library.html`);
  await showsPictures(page);
  const year = await page.waitForSelector('flex-gallery-scrubber >>> ::-p-text(2019)');
  await year.click();
  await page.waitForSelector('flex-gallery-scrubber[aria-valuetext$="Dec 2019"]');
  await showsPictures(page);
  assert.match(await firstTitle(), /^\d+ \w+ 20\d\d$/);

  const index = await page.$eval('flex-gallery', ({ fullyVisibleRange }) => fullyVisibleRange.end - 1);
  const rectOfPhoto = () =>
    page.$eval('flex-gallery', (gallery, n) => gallery.getItemRect(n).toJSON(), index);
  const askServer = async () => {
    const response = await fetch(`${url}api/library/photos?start=${index}&end=${index + 1}`);
    return (await response.json())[0].isFavourite;
  };
  const wasFavourite = await askServer();
  const { left, top, bottom, width, height } = await rectOfPhoto();
  await page.mouse.click(left + 18, bottom - 18);
  await page.waitForSelector(`.favourite:focus[aria-pressed="${!wasFavourite}"]`);
  assert.deepEqual([await askServer(), await page.$('.pswp')], [!wasFavourite, null]);

  const centre = { clientX: left + width / 2, clientY: top + height / 2 };
  await page.$eval('flex-gallery', pinchToQuarter, centre);
  const after = await rectOfPhoto();
  assert.match(await firstTitle(), /^[A-Z]\w+ 20\d\d$/);
  assert.ok(Math.abs(after.top + after.height / 2 - centre.clientY) < 2, 'the focal photo holds');
  assert.deepEqual(page.problems, []);
});

/** Runs in the page. Safari's events, whose gesture lasts until it is ended, however slow the machine is. */
async function pinchToQuarter(gallery, point) {
  const send = (phase, scale) =>
    gallery.dispatchEvent(Object.assign(new Event(`gesture${phase}`), point, { scale }));
  send('start', 1);
  for (const scale of [0.8, 0.6, 0.45, 0.35, 0.25]) {
    send('change', scale);
    await new Promise(requestAnimationFrame);
  }
  send('end', 0.25);
  await new Promise((resolve) =>
    gallery.addEventListener('zoom-change', ({ detail }) => detail.settled && resolve()),
  );
}

test('the library works by keyboard alone: select, delete, undo and the lightbox', async (context) => {
  const [page, url] = await openDemo(context);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const summary = () => page.$eval('#summary', ({ textContent }) => textContent);
  const total = await countLibrary(url);
  const showsCount = async (count) => {
    await page.waitForSelector(`flex-gallery >>> [aria-setsize="${count}"]`);
    await page.waitForFunction(isAtRest);
    assert.equal(await summary(), `${count.toLocaleString('en')} photos`);
  };
  const focused = () =>
    page.$eval('flex-gallery', ({ shadowRoot }) => Number(shadowRoot.activeElement?.dataset.index));
  await page.goto(`${url}library.html`);
  await showsPictures(page);
  await page.$eval('flex-gallery', (gallery) =>
    gallery.scrollToIndex(20_000, { align: 'center', focus: true }),
  );
  await showsPictures(page);
  const place = await placeOf(page);
  await press('Space', 'ArrowRight', 'Space');
  assert.equal(await summary(), '2 selected');
  await press('Delete');
  await showsCount(total - 2);
  assert.deepEqual([await countLibrary(url), await placeOf(page)], [total - 2, place]);
  await page.focus('#undo');
  await press('Enter');
  await showsCount(total);
  assert.deepEqual([await countLibrary(url), await placeOf(page)], [total, place]);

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
  for (const name of ['library', 'feed', 'ten-million']) {
    await page.goto(`${url}/${name}.html`);
    assert.ok(await page.waitForSelector('#no-server', { visible: true }));
  }
});

test('a search of the feed is another list, which pages to its end and gets no stale answers', async (context) => {
  const [page, url] = await openDemo(context);
  const setLatency = (ms) => page.$eval('#latency', (slider, value) => (slider.value = value), ms);
  const loadedPhotos = () => page.$eval('flex-gallery', ({ items }) => items);
  const isRequestFor = (search) => (request) => new URL(request.url()).searchParams.get('search') === search;
  const searchFor = async (search) => {
    const requested = page.waitForRequest(isRequestFor(search));
    await page.$eval('#search', (box) => box.select());
    await page.focus('#search');
    await page.keyboard.press('Backspace');
    await page.keyboard.sendCharacter(search);
    await requested;
  };
  await page.goto(`${url}feed.html`);
  await showsPictures(page);

  // The search changes while the first one's answer is still on its way.
  const lakeOutcome = new Promise((resolve) => {
    const isLake = isRequestFor('lake');
    page.on('requestfailed', (request) => isLake(request) && resolve('aborted'));
    page.on('requestfinished', (request) => isLake(request) && resolve('answered'));
  });
  await setLatency(3000);
  await searchFor('lake');
  await setLatency(0);
  await searchFor('Night city');
  assert.equal(await lakeOutcome, 'aborted');

  await page.waitForFunction(() => {
    scrollTo(0, document.documentElement.scrollHeight);
    return !document.querySelector('flex-gallery').shadowRoot.querySelector('slot[name=end]').hidden;
  });
  const response = await fetch(`${url}api/feed?search=city+night&end=1000`);
  const { photos: allHits } = await response.json();
  assert.ok(allHits.length > 30, 'the hits fill more than one page');
  assert.ok(allHits.every(({ alt }) => alt === 'A city by night'));
  assert.deepEqual(await loadedPhotos(), allHits);

  await searchFor('zebra');
  const note = await page.waitForSelector('#no-hits', { visible: true });
  assert.match(await note.evaluate(({ textContent }) => textContent), /^No photos match “zebra”/);

  await searchFor('');
  await showsPictures(page);
  const firstPhotos = (await loadedPhotos()).slice(0, 3);
  assert.deepEqual(
    firstPhotos.map(({ id }) => id),
    [0, 1, 2],
  );
  const [firstVisibleIndex] = await placeOf(page);
  assert.deepEqual([firstVisibleIndex, page.problems], [0, []]);
});

/** Runs in the page. For each frame, adds to `window.recordedFrames` the pictures that are in view, and their boxes. */
function recordFrames() {
  window.recordedFrames = [];

  function picturesInView(gallery) {
    const roots = gallery.shadowRoot ? [gallery, gallery.shadowRoot] : [gallery];
    const images = roots.flatMap((root) => [...root.querySelectorAll('img')]);
    const shownImages = images.filter((image) => image.checkVisibility({ visibilityProperty: true }));
    const pictures = shownImages.map((image) => {
      const { top, right, bottom, left } = image.getBoundingClientRect();
      return { src: image.src, top, right, bottom, left };
    });
    return pictures.filter(({ top, bottom }) => bottom > 0 && top < innerHeight);
  }

  function recordNextFrame() {
    // The newest resize observer is called after the gallery's own, so it sees what will be painted.
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const gallery = document.querySelector('flex-gallery');
      const hasScript = gallery.matches(':defined');
      window.recordedFrames.push({ hasScript, pictures: picturesInView(gallery) });
      requestAnimationFrame(recordNextFrame);
    });
    observer.observe(document.documentElement);
  }

  addEventListener('DOMContentLoaded', recordNextFrame);
}

/** The farthest that any edge of a picture has moved. Infinite if the frame lacks the picture. */
function distanceMoved(picture, frame) {
  const later = frame.pictures.find(({ src }) => src === picture.src);
  if (!later) return Infinity;
  const distances = ['top', 'right', 'bottom', 'left'].map((edge) => Math.abs(later[edge] - picture[edge]));
  return Math.max(...distances);
}

test('the server-rendered page has pictures in its HTML, which stay put as the script arrives', async (context) => {
  const [page, url] = await openDemo(context);
  const response = await fetch(`${url}server-rendered.html`);
  const html = await response.text();
  assert.equal(html.match(/<img /g)?.length, 30);

  await page.evaluateOnNewDocument(recordFrames);
  for (const width of [390, 1280]) {
    await page.setViewport({ width, height: 800 });
    await page.goto(`${url}server-rendered.html?delay=1s`);
    await page.waitForFunction(() => document.querySelector('#stage').textContent.startsWith('Script'));
    await showsPictures(page);
    // Some more frames, to catch a late correction.
    const frameCount = await page.evaluate(() => window.recordedFrames.length);
    await page.waitForFunction((count) => window.recordedFrames.length > count + 10, {}, frameCount);

    const [firstFrame, ...laterFrames] = await page.evaluate(() => window.recordedFrames);
    assert.equal(firstFrame.hasScript, false, `the first frame at ${width} comes before the script`);
    assert.ok(firstFrame.pictures.length > 8, `pictures fill the first frame at ${width}`);
    for (const [index, picture] of firstFrame.pictures.entries()) {
      const distance = Math.max(...laterFrames.map((frame) => distanceMoved(picture, frame)));
      assert.ok(distance <= 1, `picture ${index} moved by ${distance} px at ${width}`);
    }
    const itemCount = await page.$eval('flex-gallery', ({ items }) => items.length);
    const shift = await page.$eval('#shift', ({ textContent }) => textContent);
    assert.deepEqual([itemCount, shift, page.problems], [5000, 'Layout shift 0.0000', []], `at ${width}`);
  }
});
