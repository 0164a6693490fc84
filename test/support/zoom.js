// A gallery to zoom, and a gesture that needs no driver.
import { mountScroller, record, rest, until } from './page.js';

/** At rest in the middle of its list. `zooms` collects its `zoom-change` events. */
export async function mountZoomable(properties, mountIn = mountScroller) {
  const gallery = await mountIn({ zoomable: true, ...properties });
  gallery.zooms = record(gallery, 'zoom-change');
  await gallery.scrollToIndex(Math.floor((gallery.source?.count ?? gallery.items.length) / 2));
  await rest();
  return gallery;
}

export const settled = (gallery, eachFrame, ms) =>
  until(() => (eachFrame?.(), gallery.zooms.at(-1)?.settled), ms);

/** Safari's events, which any engine can be sent, and whose gesture lasts until it is ended. False if it was taken. */
export function gesture(gallery, phase, scale = 1, [clientX, clientY] = [500, 300]) {
  const event = new Event(`gesture${phase}`, { bubbles: true, cancelable: true });
  return gallery.dispatchEvent(Object.assign(event, { scale, clientX, clientY }));
}
