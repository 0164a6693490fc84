import { windowOf } from '../platform/dom.js';

/** An ancestor whose overflow rules apply to the gallery. */
export interface Clipper {
  element: HTMLElement;
  /** Live, like all computed styles. */
  style: CSSStyleDeclaration;
}

export interface ScrollChain {
  /** Every ancestor in the flat tree, innermost first. */
  ancestors: HTMLElement[];
  /** Innermost first, without the viewport. */
  clippers: Clipper[];
  /** False inside a fixed box. */
  movesWithPage: boolean;
}

const parentOf = (node: Element): Element | null | undefined =>
  node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;

const clipsPaint = (style: CSSStyleDeclaration): boolean =>
  /paint|strict|content/.test(style.contain) || style.contentVisibility === 'auto';

const holdsFixedBoxes = (style: CSSStyleDeclaration): boolean =>
  clipsPaint(style) ||
  /layout/.test(style.contain) ||
  /transform|translate|rotate|scale|perspective|filter/.test(style.willChange) ||
  (['transform', 'translate', 'rotate', 'scale', 'perspective', 'filter', 'backdropFilter'] as const).some(
    (name) => (style[name] || 'none') !== 'none',
  );

/** `:is()` forgives a selector that the browser does not know. */
const TOP_LAYER = ':is(:modal,:popover-open,:fullscreen)';

export const overflowOf = ({ style }: Clipper, sideways: boolean): string =>
  sideways ? style.overflowX : style.overflowY;

export const clips = (clipper: Clipper, sideways: boolean): boolean =>
  overflowOf(clipper, sideways) !== 'visible' || clipsPaint(clipper.style);

/** Follows the chain of containing blocks: a box is clipped and scrolled only by the ancestors on it. */
export function scrollChainOf(host: HTMLElement): ScrollChain {
  const { documentElement, body } = host.ownerDocument;
  const styleOf = (element: Element): CSSStyleDeclaration => windowOf(host).getComputedStyle(element);
  const ancestors: HTMLElement[] = [];
  const clippers: Clipper[] = [];
  let position = 'static';
  let isOnTop = false;
  for (let node: Element | null | undefined = host; node; node = parentOf(node)) {
    const element = node as HTMLElement;
    const style = styleOf(element);
    ancestors.push(element);
    if (isOnTop || style.display === 'contents') continue;
    const escapes = position === 'fixed' || (position === 'absolute' && style.position === 'static');
    if (escapes && !holdsFixedBoxes(style)) continue;
    position = style.position;
    isOnTop = element.matches(TOP_LAYER);
    // The root's overflow belongs to the viewport, and so does the body's if the root has none.
    const isViewport =
      element === documentElement || (element === body && styleOf(documentElement).overflow === 'visible');
    const clipper = { element, style };
    if (!isViewport && style.display !== 'inline' && (clips(clipper, true) || clips(clipper, false))) {
      clippers.push(clipper);
    }
  }
  return { ancestors, clippers, movesWithPage: position !== 'fixed' };
}

/**
 * Whether an ancestor is there to scroll the gallery sideways. A pane with `overflow-y: auto` computes to
 * `overflow-x: auto` too, so it counts only if the gallery is all that it holds.
 */
export function isLeftToAncestor({ ancestors, clippers }: ScrollChain): boolean {
  const scroller = clippers.find(
    ({ element, style }) => element !== ancestors[0] && /auto|scroll/.test(style.overflowX),
  );
  if (!scroller) return false;
  const wrappers = ancestors.slice(1, ancestors.indexOf(scroller.element) + 1);
  return scroller.style.overflowY === 'hidden' || wrappers.every((wrapper) => wrapper.childElementCount < 2);
}
