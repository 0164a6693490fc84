// What all the demo's pages have: the navigation, and controls that set attributes.
import 'flex-gallery';

const PAGES = {
  index: 'Gallery',
  library: 'Photo library',
  feed: 'Feed',
  'ten-million': 'Ten million',
  playground: 'Playground',
  chips: 'Chips',
  filmstrip: 'Filmstrip',
};

export const $ = (selector) => document.querySelector(selector);
export const gallery = $('flex-gallery');
export const format = (number) => number.toLocaleString('en');

const current = /([\w-]+)\.html$/.exec(location.pathname)?.[1] ?? 'index';
for (const [name, title] of Object.entries(PAGES)) {
  const link = Object.assign(document.createElement('a'), { href: `${name}.html`, textContent: title });
  if (name === current) link.ariaCurrent = 'page';
  $('nav').append(link);
}
$('nav [aria-current]').scrollIntoView({ block: 'nearest', inline: 'center' });

// The header covers the top of the view, and its height depends on how its controls wrap.
new ResizeObserver(() => {
  document.documentElement.style.setProperty('--flex-gallery-sticky-offset', `${$('header').offsetHeight}px`);
}).observe($('header'));

for (const control of document.querySelectorAll('[data-attribute]')) {
  control.addEventListener('input', () => gallery.setAttribute(control.dataset.attribute, control.value));
}

/** Keeps the page's count of tiles up to date. */
export function countTiles(noun) {
  const show = () => {
    const total = gallery.source?.count ?? gallery.items?.length ?? 0;
    $('#count').textContent =
      `${gallery.shadowRoot.querySelectorAll('[data-index]').length} tiles for ${format(total)} ${noun}`;
  };
  gallery.addController({ hostUpdated: () => queueMicrotask(show) });
  gallery.addEventListener('range-change', show);
}
