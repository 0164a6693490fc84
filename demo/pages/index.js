import { $, countTiles, gallery } from '../shared/page.js';
import { makePictures } from '../shared/pictures.js';

gallery.items = makePictures(100_000);
countTiles('pictures');

function showZoom() {
  $('#height').value = gallery.rowHeight;
  $('#smaller').disabled = !gallery.canZoomOut;
  $('#larger').disabled = !gallery.canZoomIn;
}

$('#snap-points').append(...gallery.snapPoints.map((point) => new Option('', point)));
$('#smaller').onclick = () => gallery.zoomOut();
$('#larger').onclick = () => gallery.zoomIn();
$('#height').oninput = ({ target }) => gallery.zoomTo(target.valueAsNumber, { animate: false });
gallery.addEventListener('zoom-change', showZoom);
gallery.layoutComplete.then(showZoom);

let urls = [];

/** Object URLs point into the browser's own memory, so nothing is sent anywhere. */
function showFiles(files) {
  urls.forEach(URL.revokeObjectURL);
  const pictures = [...files]
    .filter(({ type }) => type.startsWith('image/'))
    .sort((a, b) => a.name.localeCompare(b.name));
  urls = pictures.map(URL.createObjectURL);
  gallery.items = pictures.map(({ name }, n) => ({ src: urls[n], alt: name }));
}

$('#open').onclick = () => $('#folder').click();
$('#folder').onchange = ({ target }) => showFiles(target.files);
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  if (event.dataTransfer.files.length) showFiles(event.dataTransfer.files);
};
