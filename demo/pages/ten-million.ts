import 'flex-gallery';
import type { Photo } from '../server/photos.js';
import { checkServer, fetchPhotos } from '../shared/client.js';
import { countTiles } from '../shared/count-tiles.js';
import { find, findGallery } from '../shared/find.js';

const gallery = findGallery<Photo>();
const goToForm = find('form', HTMLFormElement);
const numberInput = find('[name=number]', HTMLInputElement);

goToForm.addEventListener('submit', (event) => {
  event.preventDefault();
  const index = numberInput.valueAsNumber - 1;
  void gallery.scrollToIndex(index, { behavior: 'smooth', focus: true });
});

countTiles(gallery, 'photos');
if (await checkServer()) gallery.source = { count: 10_000_000, load: fetchPhotos };
