import { OWN_SLOT } from '../content/markup.js';
import { create } from '../platform/dom.js';

/** A place in the gallery for React to draw in. */
export interface Portal {
  key: number;
  container: HTMLElement;
  callback: 'renderItem' | 'renderSection';
  /** What the gallery last called it with. */
  args: unknown[];
  /** Set once drawing these arguments has thrown. */
  failure?: { error: unknown };
}

/** The portals of one gallery, as an external store for React. */
export class Portals {
  readonly #open = new Map<object, Portal>();
  #snapshot: Portal[] = [];
  #listener?: () => void;
  #isPending = false;
  #lastKey = 0;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => (this.#listener = undefined);
  };

  readonly getSnapshot = (): Portal[] => this.#snapshot;

  /** Gives the node to show. `owner` is new for each item that a tile shows, so React's state cannot pass to another. */
  draw(owner: object, callback: Portal['callback'], args: unknown[]): Node {
    const old = this.#open.get(owner);
    if (old?.failure && old.args[0] === args[0]) throw old.failure.error;
    const container = old?.container ?? create('div', { slot: OWN_SLOT });
    container.style.display = 'contents';
    this.#open.set(owner, { key: old?.key ?? ++this.#lastKey, container, callback, args });
    if (!old && owner instanceof AbortSignal) owner.addEventListener('abort', () => this.#publish());
    this.#publish();
    return container;
  }

  /** In a microtask, as is React's answer to it, so that both are done before the frame is painted. */
  #publish(): void {
    if (this.#isPending) return;
    this.#isPending = true;
    queueMicrotask(() => {
      this.#isPending = false;
      for (const [owner, { container }] of this.#open) if (!container.isConnected) this.#open.delete(owner);
      this.#snapshot = [...this.#open.values()];
      this.#listener?.();
    });
  }
}
