import { expect } from '@open-wc/testing';
import { rgbaToThumbHash, thumbHashToApproximateAspectRatio, thumbHashToDataURL } from 'thumbhash';
import { imageUrl, library, range } from '../../support/data.js';
import { mountScroller, rest, silenceWarnings, spyOn, until } from '../../support/page.js';
import { partsOf, rectOf, tilesOf } from '../../support/screen.js';

function hashOf(width, height, { shade = 0, alpha = 255 } = {}) {
  const pixels = range(0, width * height).flatMap((n) => [(n * 37) % 256, shade % 256, (n * n) % 256, alpha]);
  return rgbaToThumbHash(width, height, pixels);
}

const base64Of = (bytes) => btoa(String.fromCharCode(...bytes));
const shapeAt = (gallery, index) => rectOf(gallery, index).width / rectOf(gallery, index).height;
const backgroundAt = (gallery, index) => getComputedStyle(gallery.getItemElement(index)).backgroundImage;

// This comes first, since it is what imports the feature.
it('hashes name their missing feature once, and take effect when it is imported', async () => {
  silenceWarnings();
  const hash = hashOf(8, 14);
  const gallery = await mountScroller({ items: range(0, 30).map((id) => ({ id, thumbhash: hash })) });
  const isBuiltIn = backgroundAt(gallery, 0) !== 'none';
  const expected = isBuiltIn ? [] : [`thumbhash needs a feature: import 'flex-gallery/features/thumbhash'`];
  expect(gallery.errors.map(({ error }) => error.message)).to.eql(expected);
  await import('../../../src/features/thumbhash/index.ts');
  await gallery.layoutComplete;
  expect(backgroundAt(gallery, 0)).to.include(thumbHashToDataURL(hash));
  expect(shapeAt(gallery, 0)).to.be.closeTo(4 / 7, 0.02);
});

it('a hash of any shape, as bytes or any base64, is the placeholder and gives the shape', async () => {
  const forms = [
    (bytes) => bytes,
    (bytes) => [...bytes],
    base64Of,
    (bytes) => ` ${base64Of(bytes).replaceAll('=', '').replaceAll('+', '-').replaceAll('/', '_')}\n`,
  ];
  const sides = range(1, 8).flatMap((side) => [
    [14, 2 * side],
    [2 * side, 14],
  ]);
  const hashes = [255, 100].flatMap((alpha) => sides.map((size) => hashOf(...size, { alpha })));
  const items = hashes.map((hash, id) => ({ id, thumbhash: forms[id % forms.length](hash) }));
  const gallery = await mountScroller({ items, targetRowHeight: 100 });
  hashes.forEach((hash, index) => {
    expect(backgroundAt(gallery, index)).to.include(thumbHashToDataURL(hash));
    expect(shapeAt(gallery, index) / thumbHashToApproximateAspectRatio(hash)).to.be.closeTo(1, 0.08);
  });
  expect(gallery.errors).to.eql([]);
});

it('the picture takes the place of its hash without moving the rows, and a declared size wins', async () => {
  const thumbhash = base64Of(hashOf(15, 10));
  const src = imageUrl({ width: 300, height: 200 });
  const items = [
    { id: 0, thumbhash, src },
    { id: 1, thumbhash, aspectRatio: 1 },
  ];
  const gallery = await mountScroller({ items, settleDelay: 0 });
  const before = rectOf(gallery, 0).toJSON();
  await until(() => backgroundAt(gallery, 0) === 'none');
  await rest();
  expect(rectOf(gallery, 0).toJSON()).to.eql(before);
  expect(shapeAt(gallery, 1)).to.be.closeTo(1, 0.02);
});

it('only the hashes of items that have a tile are decoded', async () => {
  const hashes = range(0, 1000).map((shade) => hashOf(6, 4, { shade }));
  // The decoder ends by encoding a PNG as base64.
  const decodings = spyOn(window, 'btoa');
  const gallery = await mountScroller({
    source: library(1000, { itemAt: (id) => ({ id, thumbhash: hashes[id] }) }),
  });
  await until(() => backgroundAt(gallery, 0) !== 'none');
  expect(decodings.length).to.be.within(1, tilesOf(gallery).length);
});

it('a damaged hash is one error, and its item does without it', async () => {
  silenceWarnings();
  const whole = base64Of(hashOf(6, 4));
  const damaged = [whole.slice(0, 12), 'not base64!', 'LEHV6nWB2yk8pyo0adR*.7kCMdnj', 42, {}, [1, 2, 3]];
  const items = [...damaged, null, '', whole].map((thumbhash, id) => ({ id, thumbhash, placeholder: 'red' }));
  const gallery = await mountScroller({ items });
  await Object.assign(gallery, { targetRowHeight: 150 }).layoutComplete;
  expect(gallery.errors.map(({ index }) => index)).to.eql(range(0, damaged.length));
  expect(gallery.errors[1].error.message).to.match(/^item 1: thumbhash is "not base64!"; expected a whole/);
  expect(getComputedStyle(gallery.getItemElement(0)).backgroundColor).to.equal('rgb(255, 0, 0)');
  expect(partsOf(gallery, 'item-error')).to.eql([]);
});
