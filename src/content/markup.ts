// What a piece of markup is to the gallery. Children and custom tiles are judged here, and nowhere else.
import { firstMatch, windowOf } from '../platform/dom.js';

export type Media = HTMLImageElement | HTMLVideoElement;

/** Marks the light-DOM containers that the gallery makes for `renderItem` and `renderSection`. */
export const OWN_SLOT = 'flex-gallery-content';

/** These draw no box of their own, whatever their `display` computes to. */
const BOXLESS = 'script,style,template,noscript,link,meta,source,track,br,wbr,[hidden]';
/** The usual names for text that only screen readers get. */
const UNSEEN_TEXT = '.sr-only,.visually-hidden,.screen-reader-text';
/** What makes a wrapper a card, as text does. */
const WIDGETS = 'button,input,select,textarea,iframe,canvas,audio';

export const isOwn = (node: Node): boolean => (node as Element).slot === OWN_SLOT;

/** Whether an element can be an item at all. An empty paragraph is what editors leave behind. */
export function canHaveBox(element: Element): boolean {
  const isLeftOver = element.localName === 'p' && !element.hasAttributes() && !element.hasChildNodes();
  return !isLeftOver && !element.matches(BOXLESS);
}

/** The images and videos in some markup, without a caption's emoji, a loader's spacers, or the one for another theme. */
function allMediaIn(root: Element): Media[] {
  if (root.matches('img,video')) return [root as Media];
  const all = [...root.querySelectorAll<Media>('img,video')];
  const drawn = all.filter((media) => !media.matches(':is(noscript,figcaption,video) *,[hidden]'));
  if (drawn.length < 2) return drawn;
  const isShown = (media: Media): boolean => windowOf(media).getComputedStyle(media).display !== 'none';
  const meant = drawn.filter((media) => media.getAttribute('aria-hidden') !== 'true' && isShown(media));
  return meant.length ? meant : drawn;
}

export const mediaIn = (root: Element): Media | undefined => allMediaIn(root)[0];

export const countMediaIn = (root: Element): number => allMediaIn(root).length;

function hasText(node: Node): boolean {
  if (node.nodeType === node.TEXT_NODE) return !!node.nodeValue?.trim();
  if (node.nodeType !== node.ELEMENT_NODE) return false;
  const isSkipped = (node as Element).matches(`${BOXLESS},${UNSEEN_TEXT},figcaption,video,svg`);
  return !isSkipped && [...node.childNodes].some(hasText);
}

/** Whether an element says by its name that it stands for the picture in it, whatever else it holds. */
export const standsForPicture = (element: Element): boolean =>
  element.matches('img,video,picture,figure,a') && !!mediaIn(element);

/** Whether markup is one image or video, in any wrappers, with at most a `<figcaption>`. All else is a card. */
export function isOnePicture(root: Element): boolean {
  const [media, second] = allMediaIn(root);
  if (!media || second || hasText(root)) return false;
  const widgets = [...root.querySelectorAll(WIDGETS)];
  return widgets.every((widget) => widget.contains(media) || widget.closest('figure,a')?.contains(media));
}

/** Whether all that the app has drawn into one of the gallery's containers is one picture. */
export function holdsOnePicture(container: Element): boolean {
  const [only, second] = [...container.children].filter(canHaveBox);
  if (!only || second || hasText(container)) return false;
  return isOwn(only) ? holdsOnePicture(only) : isOnePicture(only);
}

/** The pictures in an element that holds several and nothing else. */
export function picturesIn(group: Element): Element[] | undefined {
  const members = [...group.children].filter((member) => member.hasAttribute('hidden') || canHaveBox(member));
  const isPictures = members.length > 1 && !hasText(group) && members.every(isPictureIfShown);
  return isPictures ? members : undefined;
}

const isPictureIfShown = (member: Element): boolean => member.hasAttribute('hidden') || isOnePicture(member);

/** The link or button that a click on a tile's picture would reach; without one, the link that is all of the tile. */
export function mainLinkIn(root: Element): HTMLElement | undefined {
  const around = mediaIn(root)?.closest<HTMLElement>('a[href],button');
  if (around && root.contains(around)) return around;
  if (!isOwn(root)) return firstMatch<HTMLElement>(root, 'a[href]') ?? undefined;
  const only = root.childElementCount === 1 ? root.firstElementChild : null;
  return only?.matches(`a[href],[slot=${OWN_SLOT}]`) ? mainLinkIn(only) : undefined;
}
