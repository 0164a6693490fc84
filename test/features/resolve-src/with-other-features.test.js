import { expect } from '@open-wc/testing';
import { renderToHtml } from '../../../src/server/index.ts';
import { imageUrl, photos } from '../../support/data.js';
import { frame, mountScroller, place, silenceWarnings, until } from '../../support/page.js';
import { rectOf } from '../../support/screen.js';

it('in the flex layout, an item without a src is a picture at the target height', async () => {
  const items = [{ id: 0, width: 2000, height: 4000 }, { id: 1 }];
  const resolveSrc = () => imageUrl({ width: 100, height: 200 });
  const gallery = await mountScroller({ items, resolveSrc, layout: 'flex' });
  await until(() => Math.round(rectOf(gallery, 1).width) === 100);
  expect([rectOf(gallery, 0).width, rectOf(gallery, 0).height]).to.eql([100, 200]);
});

it("pictures that a server's HTML has shown stay when items take over, and are not asked for", async () => {
  const items = photos(30);
  const iframe = place('<iframe style="width: 1000px; height: 700px"></iframe>').firstChild;
  iframe.srcdoc = `<!doctype html><link rel="stylesheet" href="/src/style.css">
    <flex-gallery>${renderToHtml(items)}</flex-gallery>`;
  await new Promise((resolve) => (iframe.onload = resolve));
  const gallery = iframe.contentDocument.querySelector('flex-gallery');
  await until(() => gallery.querySelector('img').naturalWidth).then(frame);
  const asked = [];
  Object.assign(gallery, { items, resolveSrc: ({ id }) => new Promise(() => asked.push(id)) });
  await iframe.contentWindow.eval(`import('${location.origin}/src/index.ts')`);
  await gallery.layoutComplete;
  await until(() => gallery.getItemElement(0).querySelector('img')?.naturalWidth);
  expect(asked).to.not.include(0);
});

it('a resolveSrc that throws is named in the console, once', async () => {
  const warnings = silenceWarnings();
  const gallery = await mountScroller({
    items: [{ id: 0 }, { id: 1 }],
    resolveSrc: (item) => item.urls.small,
  });
  await until(() => gallery.errors.length === 2);
  expect(warnings.map(([, text]) => text.split(': ')[1])).to.eql(['resolveSrc failed at item 0']);
});
