import 'flex-gallery';
import { makePictures, type Picture } from '../pictures/picture.js';
import { countTiles } from '../shared/count-tiles.js';
import { findGallery } from '../shared/find.js';
import { mosaic } from './mosaic-layout.js';

const gallery = findGallery<Picture>();
gallery.layoutDelegate = mosaic;
gallery.items = makePictures(50_000);
countTiles(gallery, 'pictures');
