import { $ } from './page.js';

/** Fetches photos from the demo's server, as slowly and as unreliably as the page's controls say. */
export async function fetchPhotos(start, end, signal) {
  const query = new URLSearchParams({
    start,
    end,
    latency: $('#latency').value,
    failure: $('#failure').value,
  });
  const response = await fetch(`api/photos?${query}`, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return response.json();
}

/** Whether the server is there. If it is not, the page says so. */
export async function hasServer() {
  const isThere = await fetch('api/photos')
    .then((response) => response.json())
    .then(Array.isArray, () => false);
  $('#no-server').hidden = isThere;
  $('flex-gallery').hidden = !isThere;
  return isThere;
}
