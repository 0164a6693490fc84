import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import '../src/scrubber/index.ts';
import { boxes, photos } from './support/data.js';
import { emulateMedia, itWith, press } from './support/input.js';
import { mount, mountScroller, rest, update } from './support/page.js';
import { indexOf, tilesOf } from './support/screen.js';

const MARKUP =
  '<main><h1>Photos</h1><flex-gallery id="g"></flex-gallery><flex-gallery-scrubber for="g"></flex-gallery-scrubber></main>';

describe('accessibility', () => {
  const linked = photos(40).map((item) => ({ ...item, href: '#a', caption: 'A caption' }));
  const sections = [
    { title: 'Monday', count: 3 },
    { title: 'Tuesday', count: 37 },
  ];
  const selection = { all: false, keys: [1] };
  const CASES = {
    plain: { items: photos(40) },
    empty: { items: [] },
    'without alt texts': { items: photos(4).map(({ src }) => src) },
    'with links and sections': { items: linked, sections },
    'with selection': { items: photos(40), selectable: true, selection },
    'with selection, links and sections': { items: linked, sections, selectable: true, selection },
    'with a failed feed': { items: photos(2), loadMore: () => Promise.reject(new Error('down')) },
  };
  for (const [name, properties] of Object.entries(CASES)) {
    it(`passes axe-core, ${name}`, async () => {
      const gallery = await mount(properties, MARKUP);
      await rest();
      const { violations } = await window.axe.run(gallery.parentElement);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
    });
  }

  it('tells the name, position and total of a tile, in reading order', async () => {
    const gallery = await mountScroller({ items: boxes(10_000) });
    await gallery.scrollToIndex(520);
    await gallery.scrollToIndex(500);
    const tile = gallery.getItemElement(500);
    expect([tile.role, tile.ariaLabel, tile.ariaPosInSet, tile.ariaSetSize]).to.eql([
      'listitem',
      'Item 500',
      '501',
      '10000',
    ]);
    expect(tilesOf(gallery).map(indexOf)).to.eql(
      tilesOf(gallery)
        .map(indexOf)
        .sort((a, b) => a - b),
    );
  });

  it('tells the new total when a resize changes how many items are shown', async () => {
    const gallery = await mountScroller({ items: boxes(100), maxLines: 2 });
    const before = tilesOf(gallery).length;
    gallery.style.width = '500px';
    await rest();
    const tiles = tilesOf(gallery);
    expect(tiles.length).to.be.below(before);
    expect(tiles.map((tile) => tile.ariaSetSize)).to.eql(tiles.map(() => `${tiles.length}`));
  });

  it('draws the ring round the picture, clear of a caption below it', async () => {
    const gallery = await mount({ items: boxes(3), selectable: true, selection });
    const ringOf = () => getComputedStyle(gallery.getItemElement(1), '::after');
    expect([ringOf().top, ringOf().bottom]).to.eql(['0px', '0px']);
    await update(gallery, { captionHeight: 30 });
    expect([ringOf().top, ringOf().bottom]).to.eql(['0px', '30px']);
  });

  itWith('media', 'draws the focus ring and the selection in forced colours', async () => {
    await emulateMedia('forced-colors', 'active');
    const gallery = await mount({ items: boxes(3), selectable: true, selection });
    gallery.getItemElement(1).focus();
    await press('ArrowLeft');
    const rings = tilesOf(gallery).map((tile) => getComputedStyle(tile, '::after'));
    expect(rings.map(({ content, borderTopWidth }) => content !== 'none' && borderTopWidth)).to.eql([
      '3px',
      '3px',
      false,
    ]);
  });
});
