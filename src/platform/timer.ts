/** One pending timeout, which starting again replaces. */
export class Timer {
  #id = 0;

  get isPending(): boolean {
    return !!this.#id;
  }

  start(delay: number, callback: () => void): void {
    this.stop();
    this.#id = setTimeout(() => {
      this.#id = 0;
      callback();
    }, delay);
  }

  stop(): void {
    clearTimeout(this.#id);
    this.#id = 0;
  }
}
