// Unlike the other pages, this one does not import the gallery at the top: its script is to come late.
import { makePictures } from '../pictures/picture.js';
import { find, findGallery } from '../shared/find.js';
import { formatNumber } from '../shared/format.js';
import { showLayoutShift } from './layout-shift.js';
import { chosenDelay, markDelayButton } from './script-delay.js';

const PICTURE_COUNT = 5000;

const stage = find('#stage', HTMLElement);

async function startGallery(): Promise<void> {
  stage.textContent = 'HTML, loading the script';
  try {
    await import('flex-gallery');
  } catch (error) {
    stage.textContent = 'HTML, the script failed';
    throw error;
  }

  // The list begins with the pictures that the server wrote, so its tiles take their places.
  const gallery = findGallery();
  gallery.items = makePictures(PICTURE_COUNT);
  await gallery.layoutComplete;
  stage.textContent = `Script, ${formatNumber(PICTURE_COUNT)} pictures`;
}

showLayoutShift(find('#shift', HTMLElement));

const delay = chosenDelay();
markDelayButton(delay);
if (delay.milliseconds !== undefined) {
  stage.textContent = 'HTML, waiting for the script';
  setTimeout(() => void startGallery(), delay.milliseconds);
}
