import { expect } from '@open-wc/testing';
import { photos } from '../../support/data.js';
import { mount } from '../../support/page.js';
import { partsOf } from '../../support/screen.js';

describe('layout="grid"', () => {
  it('crops pictures to cover equal cells', async () => {
    const gallery = await mount({
      items: photos(6),
      layout: 'grid',
      columns: 4,
      itemAspectRatio: '2:1',
      gap: 0,
    });
    for (const image of partsOf(gallery, 'image')) {
      expect([image.width, image.height, getComputedStyle(image).objectFit]).to.eql([300, 150, 'cover']);
    }
  });
});
