import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { DimensionResolver } from '../src/index.ts';
import { idsRequested, imageUrl, newTag, range, requestsOf, shapeOf } from './support/data.js';
import { mount, mountScroller, rest, silenceWarnings, sleep, until } from './support/page.js';
import { rectOf, tilesOf } from './support/screen.js';

const TALL = { width: 100, height: 200 };
const ratioOf = (gallery, index) => rectOf(gallery, index).width / rectOf(gallery, index).height;
const becomes = (gallery, index, ratio) => until(() => Math.abs(ratioOf(gallery, index) / ratio - 1) < 0.011);
const tallUrl = (query) => imageUrl(TALL, { tag: newTag(), ...query });

/** A JPEG that is stored 200 × 100, and marked to be turned upright. */
async function rotatedJpeg() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 100 });
  canvas.getContext('2d').fillRect(0, 0, 200, 100);
  const jpeg = await new Promise((resolve) => canvas.toBlob(resolve, 'image/jpeg'));
  const exif = 'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000';
  const bytes = Uint8Array.from(exif.match(/../g), (pair) => parseInt(pair, 16));
  return URL.createObjectURL(new Blob([jpeg.slice(0, 2), bytes, jpeg.slice(2)], { type: 'image/jpeg' }));
}

describe('unknown sizes', () => {
  it('start at default-aspect-ratio, and are found with one fetch each and none far away', async () => {
    const tag = newTag();
    const gallery = await mountScroller({
      items: range(0, 5000).map((id) => imageUrl(shapeOf(id), { tag, id })),
      defaultAspectRatio: 1,
    });
    expect(ratioOf(gallery, 0)).to.be.closeTo(1, 0.01);
    for (const id of range(0, 10)) await becomes(gallery, id, shapeOf(id).width / shapeOf(id).height);
    const ids = await idsRequested(tag);
    expect(ids).to.have.length(new Set(ids).size);
    expect(Math.max(...ids)).to.be.below(100);
  });

  it('are found for bare children, and again for a new src', async () => {
    const gallery = await mount(
      {},
      `<flex-gallery><img src="${tallUrl()}" alt=""><a href="#"><img src="${tallUrl()}" alt="" loading="lazy"></a></flex-gallery>`,
    );
    await becomes(gallery, 0, 0.5);
    await becomes(gallery, 1, 0.5);
    gallery.firstChild.src = imageUrl({ width: 300, height: 100 }, { tag: newTag(), delay: 50 });
    await becomes(gallery, 0, 3);
  });

  it('include those given as nothing, zero or less, but not numeric strings', async () => {
    const widths = ['', null, 0, -1, NaN, Infinity];
    const items = [
      { width: '800', height: ' 100px' },
      ...widths.map((width) => ({ src: tallUrl(), width, height: 100 })),
    ];
    const gallery = await mount({ items });
    expect(ratioOf(gallery, 0)).to.be.closeTo(8, 0.01);
    for (const n of widths.keys()) await becomes(gallery, n + 1, 0.5);
    expect(gallery.errors).to.eql([]);
  });

  it('are upright for a rotated photo, which is cropped and not stretched if it is declared wrongly', async () => {
    const src = await rotatedJpeg();
    const gallery = await mount({ items: [src, { id: 1, src, width: 200, height: 100 }] });
    await becomes(gallery, 0, 0.5);
    expect(getComputedStyle(gallery.getItemElement(1).querySelector('img')).objectFit).to.equal('cover');
  });

  it('are not held up by an image that hangs or is broken', async () => {
    const gallery = await mount({ items: [tallUrl({ hang: '' }), tallUrl({ status: 404 }), tallUrl()] });
    await becomes(gallery, 2, 0.5);
    expect(ratioOf(gallery, 1)).to.be.closeTo(4 / 3, 0.01);
  });

  it('wait for settle-delay, and are ignored below ratio-threshold', async () => {
    const items = [tallUrl(), imageUrl({ width: 140, height: 100 }, { tag: newTag() })];
    const gallery = await mount({ items, settleDelay: 1000, ratioThreshold: 0.1 });
    await until(() => gallery.getItemElement(0).querySelector('img').naturalWidth);
    expect(ratioOf(gallery, 0)).to.be.closeTo(4 / 3, 0.01);
    await becomes(gallery, 0, 0.5);
    expect(ratioOf(gallery, 1)).to.be.closeTo(4 / 3, 0.01);
  });

  it('come from resolveSize, or the built-in way if it gives nothing or fails', async () => {
    silenceWarnings();
    const answers = [
      () => ({ width: 3, height: 1 }),
      async () => ({ width: 2, height: 1 }),
      () => undefined,
      () => Promise.reject(new Error('down')),
    ];
    const gallery = await mount({
      items: answers.map((_, id) => ({ id, src: tallUrl() })),
      resolveSize: ({ id }) => answers[id](),
    });
    for (const [index, ratio] of [3, 2, 0.5, 0.5].entries()) await becomes(gallery, index, ratio);
    expect(gallery.errors.map(({ index }) => index)).to.eql([3]);
  });

  it("come from a custom tile's own first image", async () => {
    const gallery = await mount({
      items: [{ url: tallUrl() }],
      renderItem: ({ url }) => html`<div><img src=${url} alt="" /></div>`,
    });
    await becomes(gallery, 0, 0.5);
  });

  it('are shared between galleries through the resolver', async () => {
    const resolver = new DimensionResolver();
    const items = [tallUrl()];
    await becomes(await mount({ items, resolver }), 0, 0.5);
    expect(resolver.get(items[0])).to.eql(TALL);
    expect(ratioOf(await mount({ items, resolver }), 0)).to.be.closeTo(0.5, 0.01);
  });

  it('leave a jump that was made before the first layout where it landed', async () => {
    const tag = newTag();
    const gallery = await mountScroller();
    gallery.items = range(0, 2000).map((id) => imageUrl(shapeOf(id), { tag, id, delay: 30 }));
    await gallery.scrollToIndex(500);
    await until(() => {
      expect(rectOf(gallery, 500).top).to.be.closeTo(0, 1);
      return tilesOf(gallery).every((tile) => tile.querySelector('img').naturalWidth);
    });
    await rest();
    expect(rectOf(gallery, 500).top).to.be.closeTo(0, 1);
  });
});

describe('DimensionResolver', () => {
  const failureOf = (promise) =>
    promise.then(
      () => expect.fail('it resolved'),
      (error) => error,
    );

  it('loads an image once for all who ask, and remembers it', async () => {
    const resolver = new DimensionResolver();
    const tag = newTag();
    const src = tallUrl({ tag });
    expect(await Promise.all([resolver.resolve(src), resolver.resolve(` ${src} `)])).to.eql([TALL, TALL]);
    expect(await requestsOf(tag)).to.have.length(1);
    expect([resolver.get(src), resolver.delete(src), resolver.get(src)]).to.eql([TALL, true, undefined]);
  });

  it('counts failures as progress, and ends an empty batch', async () => {
    const resolver = new DimensionResolver({ timeout: 1000 });
    const srcs = [tallUrl({ status: 404 }), tallUrl({ hang: '' }), tallUrl()];
    const progress = [];
    const sizes = await resolver.resolveAll(srcs, {
      onProgress: (...counts) => progress.push(counts.join('/')),
    });
    expect(progress).to.eql(['1/3', '2/3', '3/3']);
    expect(sizes.get(srcs[0])).to.be.an('error');
    expect(sizes.get(srcs[1]).message).to.contain('timed out');
    expect(sizes.get(srcs[2])).to.eql(TALL);
    expect((await resolver.resolveAll([])).size).to.equal(0);
  });

  it('keeps to its concurrency, and frees a slot on abort', async () => {
    const resolver = new DimensionResolver({ concurrency: 1 });
    const tag = newTag();
    const controller = new AbortController();
    const hanging = failureOf(resolver.resolve(tallUrl({ hang: '' }), { signal: controller.signal }));
    const queued = resolver.resolve(tallUrl({ tag }));
    await sleep(100);
    expect(await requestsOf(tag)).to.eql([]);
    controller.abort();
    expect([(await hanging).name, await queued]).to.eql(['AbortError', TALL]);
  });

  it('forgets its oldest sizes', () => {
    const resolver = new DimensionResolver({ cacheSize: 2 });
    for (const src of 'abc') resolver.set(src, TALL);
    expect([...'abc'].map((src) => resolver.get(src))).to.eql([undefined, TALL, TALL]);
    resolver.clear();
    expect(resolver.get('c')).to.equal(undefined);
  });
});
