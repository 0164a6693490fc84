import 'flex-gallery';
import { makePictures, type Picture } from '../pictures/picture.js';
import { countTiles } from '../shared/count-tiles.js';
import { find, findGallery } from '../shared/find.js';

const gallery = findGallery<Picture>();
const largeImage = find('#shown', HTMLImageElement);

function showLarge(picture: Picture): void {
  largeImage.src = picture.src;
  largeImage.alt = picture.alt;
  gallery.selection = { all: false, keys: new Set([picture.id]) };
}

const pictures = makePictures(20_000);
gallery.items = pictures;
showLarge(pictures[0]);
countTiles(gallery, 'pictures');

gallery.addEventListener('item-activate', ({ detail }) => {
  showLarge(detail.item);
  void gallery.scrollToIndex(detail.index, { align: 'center', behavior: 'smooth' });
});
