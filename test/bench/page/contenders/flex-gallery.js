import '/flex-gallery.bundle.js';

export function mount(scroller, data, { properties }) {
  const gallery = Object.assign(document.createElement('flex-gallery'), properties);
  gallery[Array.isArray(data) ? 'items' : 'source'] = data;
  return scroller.appendChild(gallery).shadowRoot;
}
