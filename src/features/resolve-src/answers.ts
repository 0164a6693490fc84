import type { Size } from '../../layout/types.js';

/** A URL that `resolveSrc` gave, and that has loaded. */
export interface Answer {
  url: string;
  /** The size that it is good for, in device pixels. */
  size: Size;
  /** Aborting it tells the app, and revokes an object URL. */
  life: AbortController;
}

/** Keeps the answers for items near the view that have lost their tiles, so that a resize or a step back asks for nothing. */
export class Answers {
  readonly #kept = new Map<string, Answer>();
  #near = new Set<string | undefined>();

  put(key: string, answer: Answer): void {
    if (this.#near.has(key) && !this.#kept.has(key)) this.#kept.set(key, answer);
    else answer.life.abort();
  }

  take(key: string): Answer | undefined {
    const answer = this.#kept.get(key);
    this.#kept.delete(key);
    return answer;
  }

  /** Lets go of all others, now and as they are put. */
  keepOnly(keys: (string | undefined)[]): void {
    this.#near = new Set(keys);
    for (const key of this.#kept.keys()) if (!this.#near.has(key)) this.take(key)?.life.abort();
  }
}
