import { fieldsOf, identityOf, isChild, isUsable, type Entry } from '../../content/entry.js';
import { mainLinkIn, mediaIn, type Media } from '../../content/markup.js';
import type { FeatureHost } from '../../core/feature.js';
import { textOf, urlOf } from '../../platform/safe-values.js';
import { posterOf } from '../../sizing/natural-size.js';
import type { FetchSettings } from '../../tiles/picture.js';
import { leadsToPicture } from './links.js';

export type SlideHost = Pick<FeatureHost, 'content' | 'painter' | 'settings' | 'tell'>;

interface OwnPicture {
  src?: string;
  srcset?: string;
}

/** What the lightbox shows for an item. */
export interface Slide extends OwnPicture, FetchSettings {
  entry: Entry;
  /** `waiting` is for the page of a `source`, or for the app to draw the tile. */
  state: 'ready' | 'waiting' | 'empty';
  /** Its link, if that leads to a picture. */
  href?: string;
  usesResolveSrc: boolean;
  alt: string;
  caption: string;
}

function pictureOf(media?: Media): OwnPicture {
  if (media?.localName !== 'img') return { src: posterOf(media) };
  return { src: urlOf(media.getAttribute('src')), srcset: urlOf(media.getAttribute('srcset')) };
}

function hrefIn(markup: Element, media?: Media): string | undefined {
  const link = mainLinkIn(markup);
  return media && !link?.contains(media) ? undefined : urlOf(link?.getAttribute('href'));
}

function hasFailedPage({ tell }: SlideHost): boolean {
  let hasFailed = false;
  tell((feature) => (hasFailed ||= feature.notices?.error === 'view'));
  return hasFailed;
}

/** Reads an item's fields. What they lack is taken from its markup: the child, or what `renderItem` has drawn. */
export function describeSlide(host: SlideHost, index: number): Slide {
  const { content, painter, settings } = host;
  const entry = content.at(index);
  const fields = fieldsOf(entry);
  const markup = isChild(entry) ? entry : painter.pool.tiles.get(index)?.content;
  const media = markup && mediaIn(markup);

  const given = { src: urlOf(fields.src), srcset: urlOf(fields.srcset) };
  const { src, srcset }: OwnPicture =
    !isChild(entry) && (given.src || given.srcset) ? given : pictureOf(media);
  const link = urlOf(fields.href) ?? (markup && hrefIn(markup, media));
  const href = link && leadsToPicture(link, src) ? link : undefined;
  const usesResolveSrc = !!settings.resolveSrc && isUsable(entry) && !isChild(entry);

  const hasPicture = !!(href || usesResolveSrc || src || srcset);
  const isUndrawn = !!settings.renderItem && isUsable(entry) && !markup;
  const isAwaited = isUndrawn || (entry === undefined && !hasFailedPage(host));
  const stateWithoutPicture = isAwaited ? 'waiting' : 'empty';
  return {
    entry,
    state: hasPicture ? 'ready' : stateWithoutPicture,
    href,
    usesResolveSrc,
    src,
    srcset,
    crossOrigin: media?.crossOrigin ?? settings.crossOrigin,
    referrerPolicy: media?.getAttribute('referrerpolicy') ?? settings.referrerPolicy,
    alt: textOf(fields.alt ?? media?.getAttribute('alt')),
    caption: textOf(fields.caption ?? markup?.querySelector('figcaption')?.textContent).trim(),
  };
}

/** Whether what has been loaded for one slide serves for the other. */
export function showsSamePicture(a: Slide, b: Slide): boolean {
  const hasSameUrls = a.href === b.href && a.src === b.src && a.srcset === b.srcset;
  return hasSameUrls && a.state === b.state && identityOf(a.entry) === identityOf(b.entry);
}
