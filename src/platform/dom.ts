import { hasPage } from './support.js';

export interface Point {
  clientX: number;
  clientY: number;
}

/** Adds one listener for several space-separated event types. It is passive unless it says otherwise. */
export function listen<E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
  signal?: AbortSignal,
  options?: AddEventListenerOptions,
): void {
  for (const type of types.split(' ')) {
    target.addEventListener(type, listener as EventListener, { passive: true, signal, ...options });
  }
}

export const CANCELS: AddEventListenerOptions = { passive: false };
export const CAPTURES: AddEventListenerOptions = { capture: true };

/** A touch keeps reporting to the element that it began on, even when recycling has taken that out of the page. */
export function followTouch(
  start: TouchEvent,
  listener: (event: TouchEvent) => void,
  signal: AbortSignal,
  options?: AddEventListenerOptions,
): void {
  listen(start.composedPath()[0], 'touchmove touchend touchcancel', listener, signal, options);
}

export type Attributes = Record<string, string | number | boolean | undefined>;

/** Writes only a change, since every write invalidates style. `undefined` removes the attribute. */
export function setAttributes(element: Element, values: Attributes): void {
  for (const name in values) {
    const value = values[name];
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

export const windowOf = (node: Node): Window & typeof globalThis => node.ownerDocument?.defaultView ?? window;

let reducedMotion: MediaQueryList | undefined;

export const prefersReducedMotion = (): boolean =>
  !!(reducedMotion ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)'))?.matches;

export const distance = (a: Point, b: Point): number =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/**
 * A second copy of the package on a page leaves the first one's element in place. On a server nothing is defined,
 * so that a renderer writes the tag and its children as they are.
 */
export function define(name: string, element: CustomElementConstructor): void {
  if (hasPage() && !customElements.get(name)) customElements.define(name, element);
}

/** The element itself, or the first one inside it, that matches. */
export const firstMatch = <T extends Element>(element: Element, selector: string): T | null =>
  element.matches(selector) ? (element as T) : element.querySelector<T>(selector);

/** The element that has focus, as the tree that a node is in sees it. */
export const activeElementAround = (node: Node): Element | null =>
  (node.getRootNode() as Document).activeElement;

/** Puts elements into reading order with few moves, and without moving the one that would lose focus by it. */
export function arrange(parent: Element, elements: Element[], unmoved?: Element): void {
  let cursor = parent.firstChild;
  for (const element of elements) {
    if (element === cursor || (element === unmoved && element.parentNode)) cursor = element.nextSibling;
    else parent.insertBefore(element, cursor);
  }
}
