import type { Edit } from '../content/edit.js';
import type { Run } from '../content/sections.js';
import { Header } from './header.js';
import type { DrawingHost } from './tile-context.js';

/** The headers in use, by the first item of their section, and those that wait to be used again. */
export class Headers {
  #used = new Map<number, Header>();
  readonly #spare: Header[] = [];
  readonly #host: DrawingHost;

  constructor(host: DrawingHost) {
    this.#host = host;
  }

  apply(edit: Edit): void {
    const moved = new Map<number, Header>();
    for (const [start, header] of this.#used) {
      if (edit.indexOf(start) < 0) this.#retire(header);
      else moved.set(edit.indexOf(start), header);
    }
    this.#used = moved;
  }

  /** Gives a header for each of these sections, and lets the others go. */
  use(runs: Run[]): Header[] {
    const previous = this.#used;
    const starts = new Set(runs.map((run) => run.start));
    for (const [start, header] of previous) if (!starts.has(start)) this.#retire(header);
    this.#used = new Map(
      runs.map(({ start }) => [start, previous.get(start) ?? this.#spare.pop() ?? new Header(this.#host)]),
    );
    return [...this.#used.values()];
  }

  /** The section whose header an event came from. */
  runOf(event: Event): Run | undefined {
    const path = event.composedPath();
    return [...this.#used.values()].find((header) => path.includes(header.element))?.run;
  }

  #retire(header: Header): void {
    header.release();
    this.#spare.push(header);
  }
}
