import type { Edit } from '../content/edit.js';
import type { Entries } from '../content/entry.js';
import { listen, windowOf } from '../platform/dom.js';
import type { GalleryPosition } from '../types.js';
import { readSaved, writeSaved, type Saved } from './saved-places.js';

export interface RestorationHost {
  element: Element;
  content: { list: Entries };
  current(): Saved;
  restore(position: GalleryPosition | undefined): void;
}

/**
 * Keeps a place for each `restoration-id`. An app that switches albums may change the id before or after the items,
 * so until the reader moves, the place that was left and the place that was opened are both held on to.
 */
export class Restoration {
  readonly #host: RestorationHost;
  #id?: string;
  /** Where the reader was before the list became another. If the id changes next, that is the old id's place. */
  #left?: Saved;
  /** Other items have come since then. */
  #hasOtherItems = false;
  /** The place of the new id, while its own items are still to come. */
  #awaiting?: Saved;
  /** What was there when this update began. */
  #before?: { saved: Saved; list: Entries };

  constructor(host: RestorationHost) {
    this.#host = host;
  }

  connect(signal: AbortSignal): void {
    listen(windowOf(this.#host.element), 'pagehide visibilitychange', () => this.save(), signal);
    listen(signal, 'abort', () => {
      this.save();
      this.onMove();
      this.#id = undefined;
    });
  }

  /** Call before the content changes, while the old place can still be read. */
  prepare(): void {
    this.#before = this.#id ? { saved: this.#now(), list: this.#host.content.list } : undefined;
    this.#hasOtherItems &&= !!this.#left;
  }

  apply({ isAnotherList, firstChanged, oldCount }: Edit): void {
    const isAppend = oldCount > 0 && firstChanged >= oldCount;
    const hasOtherItems = this.#host.content.list !== this.#before?.list && !isAppend;
    if (this.#awaiting && (isAnotherList || hasOtherItems)) {
      this.#host.restore(this.#awaiting.position);
      if (hasOtherItems) this.#awaiting = undefined;
      return;
    }
    if (isAnotherList) this.#left ??= this.#before?.saved;
    this.#hasOtherItems ||= hasOtherItems;
  }

  isOtherId(id: string | undefined): boolean {
    return id !== this.#id;
  }

  /** Gives what was saved under an id, the first time that it is used. */
  open(id: string | undefined): Saved | undefined {
    if (id === this.#id) return undefined;
    const left = this.#left ?? this.#before?.saved;
    if (this.#id && left) writeSaved(this.#id, left);
    const saved = id ? readSaved(id) : undefined;
    this.#awaiting = this.#id && !this.#hasOtherItems ? saved : undefined;
    this.#left = undefined;
    this.#id = id;
    return saved;
  }

  /** The reader, or the app, has chosen another place. */
  onMove(): void {
    this.#left = undefined;
    this.#awaiting = undefined;
  }

  save(): void {
    if (this.#id) writeSaved(this.#id, this.#now());
  }

  #now(): Saved {
    const current = this.#host.current();
    return this.#awaiting ? { ...current, position: this.#awaiting.position } : current;
  }
}
