/** A server has no page, though a framework may have given it something called `document`. */
export const hasPage = (): boolean => typeof document !== 'undefined' && !!document.documentElement;

/** False in a DOM that only imitates a browser, such as jsdom, where nothing will ever be laid out. */
export const hasLayout = (node: Node): boolean => !!node.ownerDocument?.documentElement?.clientWidth;

/** Whether this is a browser with all that the gallery needs. */
export const canRun = (): boolean =>
  hasPage() &&
  typeof ResizeObserver === 'function' &&
  typeof IntersectionObserver === 'function' &&
  typeof HTMLSlotElement.prototype.assign === 'function' &&
  typeof Array.prototype.findLast === 'function' &&
  Array.isArray(document.adoptedStyleSheets) &&
  !Object.isFrozen(document.adoptedStyleSheets) &&
  !!globalThis.CSS?.supports('container-type', 'size');
