import { $, countTiles, gallery } from '../shared/page.js';
import { makePictures } from '../shared/pictures.js';

function show({ id, src, alt }) {
  Object.assign($('#shown'), { src, alt });
  gallery.selection = { all: false, keys: new Set([id]) };
}

gallery.items = makePictures(20_000);
show(gallery.items[0]);
countTiles('pictures');

gallery.addEventListener('item-activate', ({ detail: { item, index } }) => {
  show(item);
  gallery.scrollToIndex(index, { align: 'center', behavior: 'smooth' });
});
