// Real printouts are checked in test/package. These are the events around one.
import { expect } from '@open-wc/testing';
import { boxes } from '../../support/data.js';
import { mount, rest, scroll } from '../../support/page.js';
import { expectCovered, tilesOf, watchAnchor } from '../../support/screen.js';

it('while the page prints, every item has a tile; afterwards the view returns', async () => {
  const gallery = await mount({ items: boxes(300) });
  await scroll(window, 5000).then(rest);
  const holds = watchAnchor(gallery);
  dispatchEvent(new Event('beforeprint'));
  expect(tilesOf(gallery)).to.have.length(300);
  dispatchEvent(new Event('afterprint'));
  await rest();
  holds();
  expectCovered(gallery);
  expect(tilesOf(gallery).length).to.be.below(100);
});
