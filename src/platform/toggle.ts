import { listen } from './dom.js';

/** Something that is connected only while it is wanted, and no longer than its owner. */
export class Toggle {
  readonly #owner: AbortSignal;
  readonly #connect: (signal: AbortSignal) => void;
  #connection?: AbortController;

  constructor(owner: AbortSignal, connect: (signal: AbortSignal) => void) {
    this.#owner = owner;
    this.#connect = connect;
    listen(owner, 'abort', () => this.set(false));
  }

  set(isWanted: boolean): void {
    const isOn = isWanted && !this.#owner.aborted;
    if (isOn === !!this.#connection) return;
    this.#connection?.abort();
    this.#connection = isOn ? new AbortController() : undefined;
    if (this.#connection) this.#connect(this.#connection.signal);
  }
}
