import { OWN_SLOT } from '../content/markup.js';
import { create } from '../platform/dom.js';
import type { RenderContext } from '../types.js';
import type { RenderCallback } from './props.js';

/** What is drawn, which is an item or a section, and an item's context. */
export type DrawArguments = [subject: object, context?: RenderContext];

/** A place in the gallery for a framework to draw in. */
export interface Portal {
  key: number;
  container: HTMLElement;
  callback: RenderCallback;
  /** What the gallery last called it with. */
  args: DrawArguments;
  /** Set once drawing this subject has thrown. */
  failure?: { error: unknown };
}

/** A tile has a new signal for each item that it shows, so a component's state cannot pass to another item. */
const ownerOf = ([subject, context]: DrawArguments): object => context?.signal ?? subject;

/** The portals of one gallery, as a store that a framework can subscribe to. */
export class Portals {
  readonly #open = new Map<object, Portal>();
  readonly #onFailure: (callback: RenderCallback) => void;
  #snapshot: Portal[] = [];
  #listener?: () => void;
  #isPending = false;
  #lastKey = 0;

  constructor(onFailure: (callback: RenderCallback) => void) {
    this.#onFailure = onFailure;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => (this.#listener = undefined);
  };

  readonly getSnapshot = (): Portal[] => this.#snapshot;

  /** Gives the node for the gallery to show. The framework fills it a moment later. */
  draw(callback: RenderCallback, args: DrawArguments): Node {
    const [subject, context] = args;
    const old = this.#open.get(ownerOf(args));
    if (old?.failure && old.args[0] === subject) throw old.failure.error;
    const container = old?.container ?? create('div', { slot: OWN_SLOT });
    if (!old) {
      container.style.display = 'contents';
      context?.signal.addEventListener('abort', () => this.#publish());
    }
    this.#open.set(ownerOf(args), { key: old?.key ?? ++this.#lastKey, container, callback, args });
    this.#publish();
    return container;
  }

  /** The framework could not draw a portal. The gallery hears of it when it next asks for that one. */
  fail({ args, callback }: Portal, error: unknown): void {
    const current = this.#open.get(ownerOf(args));
    if (current?.args[0] !== args[0] || current.failure) return;
    current.failure = { error };
    this.#onFailure(callback);
  }

  /** In a microtask, as is the framework's answer to it, so that both are done before the frame is painted. */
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
