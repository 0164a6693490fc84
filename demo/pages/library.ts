import { groupSections } from 'flex-gallery';
import 'flex-gallery/scrubber';
import { makeDatedPictures, type DatedPicture } from '../pictures/dated-picture.js';
import { find, findGallery } from '../shared/find.js';
import { formatNumber } from '../shared/format.js';
import { openLightbox } from './lightbox.js';

const gallery = findGallery<DatedPicture>();
const summary = find('#summary', HTMLElement);
const deleteButton = find('#delete', HTMLButtonElement);
const clearButton = find('#clear', HTMLButtonElement);
const undoButton = find('#undo', HTMLButtonElement);

let pictures: DatedPicture[] = [];
/** The list as it was before each deletion. */
const earlierLists: DatedPicture[][] = [];

function showToolbar(): void {
  const { all, keys } = gallery.selection;
  // With `all`, the keys are the exceptions.
  const selectedCount = all ? pictures.length - keys.size : keys.size;
  const hasSelection = selectedCount > 0;
  summary.textContent = hasSelection
    ? `${formatNumber(selectedCount)} selected`
    : `${formatNumber(pictures.length)} photos`;
  deleteButton.hidden = !hasSelection;
  clearButton.hidden = !hasSelection;
  undoButton.hidden = earlierLists.length === 0;
}

function clearSelection(): void {
  gallery.selection = null;
  showToolbar();
}

function showPictures(list: DatedPicture[]): void {
  pictures = list;
  gallery.items = list;
  gallery.sections = groupSections(list, (picture) => picture.day);
  clearSelection();
}

function deleteSelected(): void {
  const selected = new Set(gallery.selectedItems);
  if (selected.size === 0) return;
  earlierLists.push(pictures);
  showPictures(pictures.filter((picture) => !selected.has(picture)));
}

function undoDeletion(): void {
  const earlierList = earlierLists.pop();
  if (earlierList) showPictures(earlierList);
}

/** A button may be gone once it has acted, so focus returns to the pictures. */
function connectButton(button: HTMLButtonElement, action: () => void): void {
  button.addEventListener('click', async () => {
    action();
    await gallery.layoutComplete;
    const firstTile = gallery.getItemElement(gallery.fullyVisibleRange.start);
    firstTile?.focus({ preventScroll: true });
  });
}

connectButton(deleteButton, deleteSelected);
connectButton(undoButton, undoDeletion);
connectButton(clearButton, clearSelection);
gallery.addEventListener('keydown', ({ key }) => {
  if (key === 'Delete') deleteSelected();
});
gallery.addEventListener('selection-change', showToolbar);
gallery.addEventListener('item-activate', ({ detail }) => openLightbox(gallery, pictures, detail.index));

showPictures(makeDatedPictures(250_000));
