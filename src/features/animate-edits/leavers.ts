import type { Box } from '../../layout/axes.js';
import type { Rect } from '../../layout/types.js';
import { alignEdges } from '../../platform/device-pixels.js';
import { create, windowOf } from '../../platform/dom.js';
import { Placer } from '../../tiles/placer.js';
import { FADE_MS, fadeOut } from './fade.js';

interface Leaver {
  element: HTMLElement;
  placer: Placer;
  /** `cross` counts from the start of the view. */
  box: Box;
  endsAt: number;
  onGone?: () => void;
}

/** What is left of removed items while they fade out: beneath the list, and out of reach of any input. */
export class Leavers {
  // It is a list too, so that a tile in it keeps its styles.
  readonly layer = create('div', { class: 'layer list leaving', inert: '', 'aria-hidden': true });
  readonly #leavers = new Set<Leaver>();

  get isEmpty(): boolean {
    return !this.#leavers.size;
  }

  add(element: HTMLElement, box: Box, onGone?: () => void): void {
    const endsAt = performance.now() + FADE_MS;
    this.#leavers.add({ element, placer: new Placer(element), box: { ...box }, endsAt, onGone });
    this.layer.append(element);
    fadeOut(element);
  }

  /** The reader has scrolled by this much. */
  scroll(step: number): void {
    for (const { box } of this.#leavers) box.cross -= step;
  }

  draw(rectOf: (box: Box) => Rect): void {
    for (const { element, placer, box } of this.#leavers) {
      const rect = rectOf(box);
      placer.place(box.isMeasured ? rect : alignEdges(rect, windowOf(element).devicePixelRatio));
    }
  }

  /** Lets go of those that have faded out by a time. By the clock, since a hidden page ends no animations. */
  sweep(time: number): void {
    for (const leaver of this.#leavers) {
      if (leaver.endsAt > time) continue;
      this.#leavers.delete(leaver);
      leaver.element.remove();
      leaver.onGone?.();
    }
  }
}
