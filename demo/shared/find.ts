import type { FlexGallery, GalleryItem } from 'flex-gallery';

/** The page's element for a selector. It fails at once if the markup and the script disagree. */
export function find<Found extends Element>(selector: string, type: new () => Found): Found {
  const element = document.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${type.name} that matches ${selector}`);
}

/** The page's gallery, typed for the items that the page gives it. */
export function findGallery<Item extends object = GalleryItem>(): FlexGallery<Item> {
  return find('flex-gallery', HTMLElement) as FlexGallery<Item>;
}
