// Markup for a gallery's first screen. It needs no DOM and no Lit.
import type { ApiItem } from '../content/api-item.js';
import { read, unusable, whole } from '../layout/rules.js';
import type { GalleryItem } from '../layout/types.js';
import { DEFAULT_COUNT, firstItems, markupOf, type Markup } from './markup.js';

export interface RenderToHtmlOptions {
  /** How many items are written. Default 30. */
  count?: number;
}

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function toHtml(markup: Markup | string): string {
  if (typeof markup === 'string') return escape(markup);
  const { tag, ratio, children } = markup;
  const attributes = Object.entries({ ...markup.attributes, style: ratio && `--aspect-ratio:${ratio}` })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escape(`${value}`)}"`);
  const startTag = `<${tag}${attributes.join('')}>`;
  return tag === 'img' ? startTag : `${startTag}${children.map(toHtml).join('')}</${tag}>`;
}

function fail(error: RangeError): never {
  throw error;
}

/** Markup for the first items, to put inside `<flex-gallery>`. Text is escaped, and a link that would run script is dropped. */
export function renderToHtml(items: readonly (ApiItem | string)[], options?: RenderToHtmlOptions): string {
  if (!Array.isArray(items)) fail(unusable('items', items, 'an array'));
  const count = options?.count === Infinity ? items.length : read('count', options?.count, whole(0, 0), fail);
  return markupOf(firstItems(items as (GalleryItem | string)[], count ?? DEFAULT_COUNT))
    .map(toHtml)
    .join('');
}
