// What a child, or a tile that the app has drawn, says about its picture.
import { chosenSourceOf } from '../../content/child-fields.js';
import { mainLinkIn, type Media } from '../../content/markup.js';
import { urlOf } from '../../platform/safe-values.js';
import { posterOf } from '../../sizing/natural-size.js';

export interface OwnPicture {
  src?: string;
  srcset?: string;
}

const UNSHOWN = 'script,style,noscript,[hidden]';
const BREAKS_LINE = 'br,p,div,li,dt,dd,h1,h2,h3,h4,h5,h6';

export function pictureOf(media?: Media): OwnPicture {
  if (media?.localName !== 'img') return { src: posterOf(media) };
  const chosen = chosenSourceOf(media) ?? media;
  return { src: urlOf(media.getAttribute('src')), srcset: urlOf(chosen.getAttribute('srcset')) };
}

export function hrefIn(markup: Element, media?: Media): string | undefined {
  const link = mainLinkIn(markup);
  return media && !link?.contains(media) ? undefined : urlOf(link?.getAttribute('href'));
}

/** Not `innerText`, which knows what is shown only while the element has a tile. */
function shownTextOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue ?? '';
  const element = node as Element;
  if (node.nodeType !== node.ELEMENT_NODE || element.matches(UNSHOWN)) return '';
  const text = [...element.childNodes].map(shownTextOf).join('');
  return element.matches(BREAKS_LINE) ? ` ${text} ` : text;
}

export function captionIn(markup: Element): string {
  const parts = markup.querySelector('figcaption')?.childNodes ?? [];
  return [...parts]
    .map(shownTextOf)
    .join('')
    .replace(/[ \t\n]+/g, ' ');
}
