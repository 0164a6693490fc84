// Markup for a gallery's first screen. It needs no DOM and no Lit.
import { declaredRatio, sizeOf } from '../layout/item-fields.js';
import { read, unusable, whole } from '../layout/rules.js';
import type { GalleryItem } from '../layout/types.js';
import { isScriptUrl, textOf, urlOf } from '../platform/safe-values.js';

export interface RenderToHtmlOptions {
  /** How many items are written. Default 30. */
  count?: number;
}

/** The server knows no width. A first row is taken to be this many times as wide as it is tall, as on a laptop. */
const FIRST_ROW_RATIO = 7;
/** The defaults of the element. */
const ROW_HEIGHT = 200;
const UNKNOWN_RATIO = 4 / 3;

type Attributes = Record<string, string | number | undefined>;

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function startTag(name: string, attributes: Attributes): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${given.map(([key, value]) => ` ${key}="${escape(`${value}`)}"`).join('')}>`;
}

function safeUrlOf(value: unknown): string | undefined {
  const url = urlOf(value);
  return url && !isScriptUrl(url) ? url : undefined;
}

function imageAttributes(item: GalleryItem, isEager: boolean): Attributes {
  const srcset = safeUrlOf(item.srcset);
  const width = sizeOf(item.width);
  const height = sizeOf(item.height);
  const drawnWidth = Math.round(ROW_HEIGHT * (declaredRatio(item) ?? UNKNOWN_RATIO));
  return {
    src: safeUrlOf(item.src),
    srcset,
    // `auto` works for lazy images alone.
    sizes: srcset && `${isEager ? '' : 'auto, '}${drawnWidth}px`,
    width: width && height && Math.round(width),
    height: width && height && Math.round(height),
    alt: textOf(item.alt),
    loading: isEager ? undefined : 'lazy',
  };
}

/** The outermost element is the item, so that is where the shape goes. */
function itemToHtml(item: GalleryItem, isEager: boolean): string {
  const ratio = declaredRatio(item);
  const shape = { style: ratio && `--aspect-ratio:${Number(ratio.toPrecision(7))}` };
  const image = imageAttributes(item, isEager);
  const href = safeUrlOf(item.href);
  const caption = textOf(item.caption);
  if (!image.src && !image.srcset) return `${startTag('div', shape)}</div>`;
  if (!href && !caption) return startTag('img', { ...image, ...shape });
  const picture = startTag('img', image);
  if (!caption) return `${startTag('a', { href, ...shape })}${picture}</a>`;
  const linked = href ? `${startTag('a', { href })}${picture}</a>` : picture;
  return `${startTag('figure', shape)}${linked}<figcaption>${escape(caption)}</figcaption></figure>`;
}

function fail(error: RangeError): never {
  throw error;
}

/** Markup for the first items, to put inside `<flex-gallery>`. Text is escaped, and a link that would run script is dropped. */
export function renderToHtml(
  items: readonly (GalleryItem | string)[],
  options?: RenderToHtmlOptions,
): string {
  if (!Array.isArray(items)) fail(unusable('items', items, 'an array'));
  const count = options?.count === Infinity ? items.length : read('count', options?.count, whole(0, 0), fail);
  let html = '';
  let filled = 0;
  for (const entry of items.slice(0, count ?? 30)) {
    const item: GalleryItem = typeof entry === 'string' ? { src: entry } : (entry ?? {});
    html += itemToHtml(item, filled < FIRST_ROW_RATIO);
    filled += declaredRatio(item) ?? UNKNOWN_RATIO;
  }
  return html;
}
