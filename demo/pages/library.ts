import 'flex-gallery';
import 'flex-gallery/features/lightbox';
import 'flex-gallery/features/thumbhash';
import 'flex-gallery/scrubber';
import type { LibraryPhoto } from '../server/library.js';
import { checkServer } from '../shared/client.js';
import { find, findGallery } from '../shared/find.js';
import { formatNumber } from '../shared/format.js';
import { deletePhotos, fetchDays, fetchPage, restorePhotos, setFavourite } from './library-client.js';
import { overlayWith } from './library-overlay.js';
import { timelineOf } from './library-sections.js';

/** The row heights at which days turn into months, and back. They differ, so that resting fingers cannot flip them. */
const MONTHS_BELOW = 95;
const DAYS_ABOVE = 105;

const gallery = findGallery<LibraryPhoto>();
const scrubber = find('flex-gallery-scrubber', HTMLElement);
const summary = find('#summary', HTMLElement);
const deleteButton = find('#delete', HTMLButtonElement);
const clearButton = find('#clear', HTMLButtonElement);
const undoButton = find('#undo', HTMLButtonElement);

let timeline = timelineOf([]);
let showsMonths = false;
/** The ids that each deletion took. */
const deletions: number[][] = [];
/** The last change that was sent to the server. */
let lastChange = Promise.resolve();

function countSelected(): number {
  const { all, keys } = gallery.selection;
  // With `all`, the keys are the exceptions.
  return all ? timeline.count - keys.size : keys.size;
}

function showToolbar(): void {
  const selectedCount = countSelected();
  const hasSelection = selectedCount > 0;
  summary.textContent = hasSelection
    ? `${formatNumber(selectedCount)} selected`
    : `${formatNumber(timeline.count)} photos`;
  deleteButton.hidden = !hasSelection;
  clearButton.hidden = !hasSelection;
  undoButton.hidden = deletions.length === 0;
}

function showSections(): void {
  showsMonths = gallery.rowHeight < (showsMonths ? DAYS_ABOVE : MONTHS_BELOW);
  const sections = showsMonths ? timeline.byMonth : timeline.byDay;
  if (sections !== gallery.sections) gallery.sections = sections;
}

function clearSelection(): void {
  gallery.selection = null;
  showToolbar();
}

/** The counts are all that the gallery needs to lay the library out. It asks for the pages that it shows. */
async function showLibrary(): Promise<void> {
  timeline = timelineOf(await fetchDays());
  gallery.source = { count: timeline.count, load: fetchPage };
  showSections();
  clearSelection();
}

/** Changes take turns, so that each sees what the last has left. */
function change(action: () => Promise<void>): Promise<void> {
  lastChange = lastChange.then(action).catch(() => {
    summary.textContent = 'The server could not be reached. Try again.';
  });
  return lastChange;
}

async function deleteSelected(): Promise<void> {
  if (countSelected() === 0) return;
  const { all, keys } = gallery.selection;
  deletions.push(await deletePhotos({ all, ids: [...keys].map(Number) }));
  await showLibrary();
}

async function undoDeletion(): Promise<void> {
  const ids = deletions.at(-1);
  if (!ids) return;
  await restorePhotos(ids);
  deletions.pop();
  await showLibrary();
}

async function toggleFavourite({ id, isFavourite }: LibraryPhoto): Promise<void> {
  await setFavourite(id, !isFavourite);
  gallery.refresh();
}

/** A button may be gone once it has acted, so focus returns to the photos. */
function connectButton(button: HTMLButtonElement, action: () => void): void {
  button.addEventListener('click', () => {
    gallery.focus({ preventScroll: true });
    action();
  });
}

connectButton(deleteButton, () => change(deleteSelected));
connectButton(undoButton, () => change(undoDeletion));
connectButton(clearButton, clearSelection);
gallery.addEventListener('keydown', ({ key }) => {
  if (key === 'Delete' && gallery.lightboxIndex === null) void change(deleteSelected);
});
gallery.addEventListener('selection-change', showToolbar);
gallery.addEventListener('zoom-change', showSections);
gallery.renderOverlay = overlayWith((photo) => change(() => toggleFavourite(photo)));

if (await checkServer()) await change(showLibrary);
else scrubber.hidden = true;
