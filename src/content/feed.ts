import type { FeedLoader } from '../types.js';
import type { Edit } from './edit.js';
import type { Report } from './entry.js';

export type Side = 'loadMore' | 'loadPrevious';

interface Call {
  side: Side;
  request: AbortController;
}

interface Outcome {
  /** The count when the call was made. */
  count: number;
  settledAt: number;
  state?: 'done' | 'failed';
}

/** After a call that added nothing, a scroll asks again no sooner than this. */
const PAUSE_MS = 1000;

export interface FeedHost {
  settings: Partial<Record<Side, FeedLoader>>;
  report: Report;
  requestUpdate(): void;
}

/** Calls `loadMore` and `loadPrevious`: one call at a time, and never in a loop that adds nothing. */
export class Feed {
  readonly #host: FeedHost;
  #call?: Call;
  #outcomes: Partial<Record<Side, Outcome>> = {};

  constructor(host: FeedHost) {
    this.#host = host;
  }

  stateOf(side: Side): 'loading' | Outcome['state'] {
    return this.#call?.side === side ? 'loading' : this.#outcomes[side]?.state;
  }

  /** The view is near this end of the list. */
  approach(side: Side, count: number, isScrolling: boolean): void {
    const load = this.#host.settings[side];
    const last = this.#outcomes[side];
    if (!load || this.#call || last?.state === 'done') return;
    const hasGrown = count !== last?.count && !last?.state;
    if (!last || hasGrown || (isScrolling && performance.now() - last.settledAt >= PAUSE_MS)) {
      void this.#run(side, load, count);
    }
  }

  retry(): void {
    for (const side of ['loadMore', 'loadPrevious'] as const) {
      if (this.#outcomes[side]?.state !== 'done') this.#outcomes[side] = undefined;
    }
  }

  /** An unrelated list is another feed. */
  apply({ isUnrelated }: Edit): void {
    if (!isUnrelated) return;
    this.abort();
    this.#outcomes = {};
  }

  abort(): void {
    this.#call?.request.abort();
    this.#call = undefined;
  }

  async #run(side: Side, load: FeedLoader, count: number): Promise<void> {
    const request = new AbortController();
    let state: Outcome['state'];
    this.#call = { side, request };
    this.#outcomes[side] = undefined;
    try {
      if ((await load(request.signal)) === false) state = 'done';
    } catch (error) {
      state = 'failed';
      if (!request.signal.aborted) this.#host.report('load', error, undefined, side);
    }
    // A loader that answers at once must not keep the page from painting.
    await new Promise((resolve) => setTimeout(resolve));
    if (request.signal.aborted) return;
    this.#call = undefined;
    this.#outcomes[side] = { count, settledAt: performance.now(), state };
    this.#host.requestUpdate();
  }
}
