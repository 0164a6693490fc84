// What a gallery's first screen is made of, in a form that can become HTML or a framework's nodes.
import { declaredRatio, sizeOf } from '../layout/item-fields.js';
import type { GalleryItem } from '../layout/types.js';
import { isScriptUrl, textOf, urlOf } from '../platform/safe-values.js';

export const DEFAULT_COUNT = 30;
/** The server knows no width. A first row is taken to be this many times as wide as it is tall, as on a laptop. */
const FIRST_ROW_RATIO = 7;
/** The defaults of the element. */
export const ROW_HEIGHT = 200;
export const UNKNOWN_RATIO = 4 / 3;

export interface Markup {
  tag: string;
  attributes: Record<string, string | number | undefined>;
  /** Its `--aspect-ratio`. The outermost element is the item, so only that has one. */
  ratio?: number;
  children: (Markup | string)[];
}

/** The gallery's settings that its pictures depend on. */
export interface PictureSettings {
  targetRowHeight?: number;
  crossOrigin?: string;
  referrerPolicy?: string;
}

const element = (tag: string, attributes: Markup['attributes'], ...children: Markup['children']): Markup => ({
  tag,
  attributes,
  children,
});

function safeUrlOf(value: unknown): string | undefined {
  const url = urlOf(value);
  return url && !isScriptUrl(url) ? url : undefined;
}

function imageOf(item: GalleryItem, isEager: boolean, settings: PictureSettings): Markup {
  const srcset = safeUrlOf(item.srcset);
  const width = sizeOf(item.width);
  const height = sizeOf(item.height);
  const rowHeight = settings.targetRowHeight ?? ROW_HEIGHT;
  const drawnWidth = Math.round(rowHeight * (declaredRatio(item) ?? UNKNOWN_RATIO));
  return element('img', {
    src: safeUrlOf(item.src),
    srcset,
    // `auto` works for lazy images alone.
    sizes: srcset && `${isEager ? '' : 'auto, '}${drawnWidth}px`,
    width: width && height && Math.round(width),
    height: width && height && Math.round(height),
    alt: textOf(item.alt),
    loading: isEager ? undefined : 'lazy',
    crossorigin: settings.crossOrigin,
    referrerpolicy: settings.referrerPolicy,
  });
}

function wrap(image: Markup, item: GalleryItem): Markup {
  if (!image.attributes.src && !image.attributes.srcset) return element('div', {});
  const href = safeUrlOf(item.href);
  const caption = textOf(item.caption);
  const picture = href ? element('a', { href }, image) : image;
  return caption ? element('figure', {}, picture, element('figcaption', {}, caption)) : picture;
}

/** The first items, as objects. A hole keeps its index. */
export function firstItems(items: readonly (GalleryItem | string)[], count: number): GalleryItem[] {
  return Array.from(items.slice(0, count), (entry) =>
    typeof entry === 'string' ? { src: entry } : (entry ?? {}),
  );
}

/** One element for each item. The pictures of the first row are eager, and the rest lazy. */
export function markupOf(items: GalleryItem[], settings: PictureSettings = {}): Markup[] {
  let filled = 0;
  return items.map((item) => {
    const ratio = declaredRatio(item);
    const image = imageOf(item, filled < FIRST_ROW_RATIO, settings);
    filled += ratio ?? UNKNOWN_RATIO;
    return { ...wrap(image, item), ratio: ratio && Number(ratio.toPrecision(7)) };
  });
}
