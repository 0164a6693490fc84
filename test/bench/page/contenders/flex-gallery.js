import '/flex-gallery.bundle.js';
import { CONTENT } from '../gallery-content.js';

export function mount(scroller, data, { properties, content = 'data', openAt }) {
  const gallery = Object.assign(document.createElement('flex-gallery'), properties);
  CONTENT[content](gallery, data);
  scroller.append(gallery);
  if (openAt) gallery.scrollToIndex(openAt);
  return gallery.shadowRoot;
}
