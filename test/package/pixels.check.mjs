// Browsers round boxes to pixels as they paint, so gaps are counted in screenshots.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atPixelRatio, BUNDLE, openPage, serve } from './site.mjs';

const SCRIPT = `import { photos } from '/test/support/data.js';
  const gallery = document.querySelector('flex-gallery');
  const options = new URLSearchParams(location.search);
  Object.assign(gallery, { gap: options.get('gap'), layout: options.get('layout'), targetRowHeight: 97 });
  if (options.has('children')) {
    gallery.innerHTML = photos(400).map(({ src, width, height }) => \`<a><img src="\${src}" width=\${width} height=\${height}></a>\`).join('');
  } else gallery.items = photos(400);
  await gallery.scrollToIndex(150);
  const isDone = () => !gallery.shadowRoot.querySelector('[part~=item-loading]') && !gallery.shadowRoot.getAnimations().length;
  while (!isDone()) await new Promise(requestAnimationFrame);
  window.isReady = true;`;

const pages = {
  '/': `<!doctype html><html style="scrollbar-width: none"><flex-gallery style="width: 901.3px; margin: 0.4px 20.3px"></flex-gallery>${BUNDLE}<script type="module">${SCRIPT}</script>`,
};

/** Runs in the browser. Gives the lengths of the white runs between pictures, and where the pictures end on the right. */
async function readGaps(png) {
  const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const toneAt = (x, y) => ({ 255: ' ', 70: '#' })[data[4 * (y * width + x)]] ?? '?';
  const rows = Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => toneAt(x, y)).join(''),
  );
  const filled = rows.filter((row) => row.trim());
  const down = rows.map((row) => (row.trim() ? '#' : ' ')).join('');
  const gaps = [down, ...filled].flatMap((line) => line.trim().match(/[ ?]+/g) ?? []);
  return { gaps: [...new Set(gaps)], edges: new Set(filled.map((row) => row.trimEnd().length)).size };
}

for (const ratio of [1, 1.25, 2]) {
  test(`at a pixel ratio of ${ratio}, gaps are painted equal and the edge is straight`, async (context) => {
    const url = await serve(context, { pages });
    const page = await openPage(context, atPixelRatio(ratio));
    for (const query of ['gap=4', 'gap=4&children', 'gap=4&layout=grid', 'gap=3', 'gap=1.6&children']) {
      await page.goto(`${url}/?${query}`);
      await page.waitForFunction('window.isReady');
      const painted = await page.evaluate(
        readGaps,
        await page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
      );
      const gap = ' '.repeat(Math.round(new URLSearchParams(query).get('gap') * ratio));
      assert.deepEqual(painted, { gaps: [gap], edges: 1 }, `${query}: ${JSON.stringify(painted)}`);
    }
  });
}
