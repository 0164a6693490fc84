import type { FlexGallery } from 'flex-gallery';
import { find } from '../shared/find.js';

/** Lets the slider and its two buttons zoom the gallery, and follow it when the reader pinches. */
export function connectZoomControls(gallery: FlexGallery): void {
  const slider = find('#height', HTMLInputElement);
  const sliderMarks = find('#snap-points', HTMLDataListElement);
  const smallerButton = find('#smaller', HTMLButtonElement);
  const largerButton = find('#larger', HTMLButtonElement);

  function showZoom(): void {
    slider.valueAsNumber = gallery.rowHeight;
    smallerButton.disabled = !gallery.canZoomOut;
    largerButton.disabled = !gallery.canZoomIn;
  }

  for (const point of gallery.snapPoints) sliderMarks.append(new Option('', String(point)));
  smallerButton.addEventListener('click', () => gallery.zoomOut());
  largerButton.addEventListener('click', () => gallery.zoomIn());
  slider.addEventListener('input', () => gallery.zoomTo(slider.valueAsNumber, { animate: false }));
  gallery.addEventListener('zoom-change', showZoom);
  void gallery.layoutComplete.then(showZoom);
}
