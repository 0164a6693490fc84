import { groupSections } from 'flex-gallery';
import 'flex-gallery/scrubber';
import { $, format, gallery } from '../shared/page.js';
import { makePictures, random } from '../shared/pictures.js';
import { openLightbox } from './lightbox.js';

const COUNT = 250_000;
const DAY_MS = 86_400_000;
const DAYS = 15 * 365;

/** Spreads the pictures over fifteen years, newest first: a few on most days, and many on some. */
function dated(pictures) {
  const next = random(1);
  const date = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
  let day;
  let left = 0;
  pictures.forEach((picture, index) => {
    if (!left--) {
      day = date.format(Date.UTC(2025, 11, 31) - Math.floor((index / COUNT) * DAYS) * DAY_MS);
      left = Math.floor(6 + next() ** 3 * 300);
    }
    picture.day = day;
  });
  return pictures;
}

/** The lists before each deletion. */
const history = [];

function show(items) {
  Object.assign(gallery, { items, sections: groupSections(items, ({ day }) => day), selection: null });
  showBar();
}

function showBar() {
  const { all, keys } = gallery.selection;
  const count = all ? gallery.items.length - keys.size : keys.size;
  $('#summary').textContent = count ? `${format(count)} selected` : `${format(gallery.items.length)} photos`;
  $('#delete').hidden = $('#clear').hidden = !count;
  $('#undo').hidden = !history.length;
}

/** The button that was pressed may have gone, so focus returns to the pictures. */
async function act(change) {
  change();
  await gallery.layoutComplete;
  gallery.getItemElement(gallery.fullyVisibleRange.start)?.focus({ preventScroll: true });
}

function deleteSelected() {
  const selected = new Set(gallery.selectedItems);
  if (!selected.size) return;
  history.push(gallery.items);
  show(gallery.items.filter((item) => !selected.has(item)));
}

$('#delete').onclick = () => act(deleteSelected);
$('#undo').onclick = () => act(() => show(history.pop()));
$('#clear').onclick = () => act(() => show(gallery.items));
gallery.addEventListener('keydown', ({ key }) => key === 'Delete' && deleteSelected());
gallery.addEventListener('selection-change', showBar);
gallery.addEventListener('item-activate', ({ detail }) => openLightbox(gallery, detail.index));

show(dated(makePictures(COUNT)));
