import { fetchPhotos, hasServer } from '../shared/client.js';
import { $, countTiles, gallery } from '../shared/page.js';

$('form').onsubmit = (event) => {
  event.preventDefault();
  gallery.scrollToIndex(event.target.number.valueAsNumber - 1, { behavior: 'smooth', focus: true });
};

countTiles('photos');
if (await hasServer()) gallery.source = { count: 10_000_000, load: fetchPhotos };
