import { listen } from '../platform/dom.js';
import type { FeedLoader } from '../types.js';
import type { Edit } from './edit.js';
import type { Report } from './entry.js';
import { FeedEnd, type Answer, type EndChange } from './feed-end.js';

export type Side = 'loadMore' | 'loadPrevious';

const SIDES: Side[] = ['loadMore', 'loadPrevious'];

interface Call {
  side: Side;
  request: AbortController;
  hasGrown: boolean;
}

export interface FeedHost {
  settings: Partial<Record<Side, FeedLoader>>;
  content: { count: number };
  report: Report;
  requestUpdate(): void;
}

/** How many items now lie beyond the one that was at an end, or −1 if that has gone. */
function itemsBeyond(side: Side, edit: Edit, count: number): number {
  if (!edit.oldCount) return count;
  if (side === 'loadPrevious') return edit.placeOf(0);
  const last = edit.placeOf(edit.oldCount - 1);
  return last < 0 ? -1 : count - 1 - last;
}

function changeAt(side: Side, edit: Edit, count: number): EndChange {
  const beyond = itemsBeyond(side, edit, count);
  if (!beyond) return 'none';
  if (!edit.oldCount) return 'begun';
  return beyond > 0 && beyond === count - edit.oldCount ? 'extended' : 'replaced';
}

/** Calls `loadMore` and `loadPrevious`: one call at a time, and never in a loop that adds nothing. */
export class Feed {
  readonly #host: FeedHost;
  readonly #ends: Record<Side, FeedEnd>;
  #call?: Call;
  /** The reader has tried to scroll since the last update, which at an end moves nothing. */
  #isPushed = false;

  constructor(host: FeedHost) {
    const createEnd = (): FeedEnd => new FeedEnd(() => host.requestUpdate());
    this.#host = host;
    this.#ends = { loadMore: createEnd(), loadPrevious: createEnd() };
  }

  /** Whether more items may yet come after the last one. */
  get canGrow(): boolean {
    const { answer } = this.#ends.loadMore;
    return !!this.#host.settings.loadMore && answer !== 'ended' && answer !== 'failed';
  }

  connect(view: Window, signal: AbortSignal): void {
    const onPush = (): void => {
      const isWaiting = SIDES.some((side) => this.#ends[side].answer && this.#ends[side].isDue(true));
      if (!isWaiting) return;
      this.#isPushed = true;
      this.#host.requestUpdate();
    };
    listen(view, 'wheel touchmove', onPush, signal);
  }

  stateOf(side: Side): 'loading' | Answer | undefined {
    const { answer } = this.#ends[side];
    // A feed that promises more has not come to nothing.
    const isAwaited = answer === 'more' && !this.#host.content.count;
    return this.#call?.side === side || isAwaited ? 'loading' : answer;
  }

  /** The view is near these ends of the list. */
  approach(sides: Side[], isScrolling: boolean): void {
    const isPressing = isScrolling || this.#isPushed;
    this.#isPushed = false;
    for (const side of sides) {
      const load = this.#host.settings[side];
      if (load && !this.#call && this.#ends[side].isDue(isPressing)) void this.#run(side, load);
    }
  }

  retry(): void {
    for (const side of SIDES) if (this.#ends[side].answer !== 'ended') this.#ends[side].forget();
  }

  /** Asks again also where the feed has ended. */
  refresh(): void {
    for (const side of SIDES) this.#ends[side].forget();
  }

  apply(edit: Edit): void {
    const { count } = this.#host.content;
    if (edit.isAnotherList) this.abort();
    for (const side of SIDES) {
      this.#ends[side].onEdit(edit.isAnotherList ? 'replaced' : changeAt(side, edit, count));
    }
    const call = this.#call;
    if (call) call.hasGrown ||= count > edit.oldCount || itemsBeyond(call.side, edit, count) > 0;
  }

  abort(): void {
    this.#call?.request.abort();
    this.#call = undefined;
  }

  async #run(side: Side, load: FeedLoader): Promise<void> {
    const call = { side, request: new AbortController(), hasGrown: false };
    const { signal } = call.request;
    let answer: Answer = 'silent';
    this.#call = call;
    this.#ends[side].onCall();
    try {
      const result = await load(signal);
      if (typeof result === 'boolean') answer = result ? 'more' : 'ended';
    } catch (error) {
      answer = 'failed';
      if (!signal.aborted) this.#host.report('load', error, undefined, side);
    }
    // A loader that answers at once must not keep the page from painting.
    await new Promise((resolve) => setTimeout(resolve));
    if (signal.aborted) return;
    this.#call = undefined;
    this.#ends[side].onAnswer(answer, call.hasGrown);
    this.#host.requestUpdate();
  }
}
