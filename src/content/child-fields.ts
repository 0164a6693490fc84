import { FLEX_RULES } from '../layout/item-fields.js';
import type { GalleryItem } from '../layout/types.js';

export type Media = HTMLImageElement | HTMLVideoElement;

const descriptions = new WeakMap<Element, GalleryItem>();

/** The element itself, or the first one inside it, that matches. */
export const firstMatch = <T extends Element>(element: Element, selector: string): T | null =>
  element.matches(selector) ? (element as T) : element.querySelector<T>(selector);

export const mediaIn = (element: Element): Media | null => firstMatch<Media>(element, 'img,video');

/** Reads a child's markup as an item's fields. */
export function describeChild(child: Element): GalleryItem {
  let fields = descriptions.get(child);
  if (!fields) {
    const media = mediaIn(child);
    // A card with a picture in it is content to be measured; only these are pictures themselves.
    const isPicture = child.matches('img,video,picture,figure') || (child.matches('a') && !!media);
    const picture = isPicture ? media : null;
    const attribute = (name: string): string | undefined => picture?.getAttribute(name) ?? undefined;
    const data = (child as HTMLElement).dataset ?? {};
    const flex = Object.entries(data).filter(([name]) => name in FLEX_RULES);
    fields = {
      src: attribute('src'),
      srcset: attribute('srcset'),
      alt: attribute('alt'),
      width: data.width ?? attribute('width'),
      height: data.height ?? attribute('height'),
      aspectRatio: data.aspectRatio,
      flex: flex.length ? Object.fromEntries(flex) : undefined,
    };
    descriptions.set(child, fields);
  }
  return fields;
}

/** Reads a child's markup again, and tells whether it now says something else. */
export function redescribeChild(child: Element): boolean {
  const before = descriptions.get(child);
  descriptions.delete(child);
  return !!before && JSON.stringify(before) !== JSON.stringify(describeChild(child));
}
