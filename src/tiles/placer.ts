import type { Rect } from '../layout/types.js';

/** Positions an element on the canvas, writing only what has changed. Styles round, so they are never read back. */
export class Placer {
  readonly #style: CSSStyleDeclaration;
  #rect?: Rect;

  constructor(element: HTMLElement) {
    this.#style = element.style;
  }

  place(rect: Rect): void {
    const style = this.#style;
    const last = this.#rect;
    if (rect.x !== last?.x) style.left = `${rect.x}px`;
    if (rect.y !== last?.y) style.top = `${rect.y}px`;
    if (rect.width !== last?.width) style.width = `${rect.width}px`;
    if (rect.height !== last?.height) style.height = `${rect.height}px`;
    this.#rect = rect;
  }
}
