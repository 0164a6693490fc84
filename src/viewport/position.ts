import { listen, windowOf } from '../platform/dom.js';
import type { GalleryPosition } from '../types.js';

const isNumber = (value: unknown, min: number, max: number): value is number =>
  typeof value === 'number' && value >= min && value <= max;

/** Gives nothing for a value that is damaged, or of a version that this release does not know. */
export function readPosition(value: unknown): GalleryPosition | undefined {
  const { version, index, key, fraction, offset } = Object(value) as Record<string, unknown>;
  const isWhole =
    version === 1 &&
    isNumber(index, 0, 1e15) &&
    !(index % 1) &&
    isNumber(fraction, 0, 1) &&
    isNumber(offset, 0, 1e4);
  if (!isWhole) return undefined;
  return {
    version,
    index,
    ...((typeof key === 'string' || Number.isFinite(key)) && { key: key as string | number }),
    fraction,
    offset,
  };
}

export interface Saved {
  position?: GalleryPosition;
  rowHeight?: number;
}

/** Keeps the position and the zoom in `sessionStorage`. Storage that is blocked or full is the same as none. */
export class Restoration {
  readonly #host: Element;
  readonly #current: () => Saved;
  #key?: string;

  constructor(host: Element, current: () => Saved) {
    this.#host = host;
    this.#current = current;
  }

  connect(signal: AbortSignal): void {
    listen(windowOf(this.#host), 'pagehide visibilitychange', () => this.save(), signal);
    listen(signal, 'abort', () => {
      this.save();
      this.#key = undefined;
    });
  }

  /** Gives what was saved under an id, the first time that it is used. */
  open(id: string | undefined): Saved | undefined {
    const key = id && `flex-gallery:${id}`;
    if (key === this.#key) return undefined;
    this.save();
    this.#key = key;
    try {
      const { version, position, rowHeight } = JSON.parse(
        (key && sessionStorage.getItem(key)) || '{}',
      ) as Record<string, unknown>;
      if (version !== 1) return undefined;
      return {
        position: readPosition(position),
        rowHeight: isNumber(rowHeight, 1, 1e4) ? rowHeight : undefined,
      };
    } catch {
      return undefined;
    }
  }

  save(): void {
    try {
      if (this.#key) sessionStorage.setItem(this.#key, JSON.stringify({ version: 1, ...this.#current() }));
    } catch {
      // The gallery then opens at its start, as it would without an id.
    }
  }
}
