// The mistakes that people make with their first list of pictures.
import { expect } from '@open-wc/testing';
import { box, imageUrl, range } from './support/data.js';
import { mountScroller, silenceWarnings } from './support/page.js';
import { indexOf, tilesOf } from './support/screen.js';

const small = imageUrl({ width: 30, height: 20 });
const records = range(0, 300).map((id) => ({ ...box(id), urls: { small } }));
const backgroundAt = (gallery, index) => getComputedStyle(gallery.getItemElement(index)).backgroundImage;

it("an API's records without a src are one error for the list, which names src and resolveSrc", async () => {
  silenceWarnings();
  const gallery = await mountScroller({ items: records });
  await gallery.scrollToIndex(200);
  expect(gallery.errors).to.have.length(1);
  expect(gallery.errors[0].error.message).to.match(/\bsrc\b.*resolveSrc/);
});

it('records are fine with a placeholder, resolveSrc or renderItem, and so are plain boxes', async () => {
  for (const properties of [
    { items: records.map((record) => ({ ...record, placeholder: 'teal' })) },
    { items: records, resolveSrc: ({ urls }) => urls.small },
    { items: records, renderItem: ({ alt }) => alt },
    { items: [{ ...box(0), href: '/albums/1', day: 'Monday' }] },
  ]) {
    expect((await mountScroller(properties)).errors).to.eql([]);
  }
});

it('a BlurHash or a ThumbHash as the placeholder is not fetched, and is one error that says what to do', async () => {
  silenceWarnings();
  const hashes = [
    'LEHV6nWB2yk8pyo0adR*.7kCMdnj',
    'L6PZfSi_.AyE_3t7t7R**0o#DgR4',
    '1QcSHQRnh493V4dIh4eXh1h4kJUI',
    '3PcNNYSFeXh/d3eld0iHZoZgVwh2',
    'YJqGPQw7sFlslqhFafSE+Q6oJ1h2iHB2Rw==',
  ];
  const gallery = await mountScroller({ items: hashes.map((placeholder, id) => ({ id, placeholder })) });
  expect(hashes.map((_, index) => backgroundAt(gallery, index))).to.eql(hashes.map(() => 'none'));
  expect(gallery.errors).to.have.length(1);
  expect(gallery.errors[0].error.message).to.match(/as thumbhash.*BlurHash/);
});

it('a placeholder that a getter decodes is read only for items that have a tile', async () => {
  const read = new Set();
  const itemOf = (id) => ({
    ...box(id),
    get placeholder() {
      read.add(id);
      return small;
    },
  });
  const gallery = await mountScroller({ items: range(0, 5000).map(itemOf) });
  expect(backgroundAt(gallery, 0)).to.include('30x20');
  expect([...read]).to.have.members(tilesOf(gallery).map(indexOf));
});

it('a URL or a colour that is as long as a hash is still a placeholder', async () => {
  const urls = [
    '/img/4x3/AbCdEfGhIjKlMnOpQrS',
    'img/AbCdEfGhIjKlMnOpQrStUvWx',
    'LQIP_DSC_0001_2024_small.jpg',
  ];
  const items = [...urls, 'LightGoldenRodYellow'].map((placeholder, id) => ({ id, placeholder }));
  const gallery = await mountScroller({ items });
  urls.forEach((url, index) => expect(backgroundAt(gallery, index)).to.include(url));
  expect(gallery.errors).to.eql([]);
});
