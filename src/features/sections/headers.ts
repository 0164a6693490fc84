import type { Edit } from '../../content/edit.js';
import type { Run } from '../../content/sections.js';
import type { Feature, FeatureHost } from '../../core/feature.js';
import type { Box } from '../../layout/axes.js';
import { clamp } from '../../layout/numbers.js';
import { listen } from '../../platform/dom.js';
import type { Drawing, Insert } from '../../tiles/painter.js';
import { Header, type HeaderHost } from './header.js';

type Host = HeaderHost & Pick<FeatureHost, 'content' | 'geometry' | 'tree'>;

/** From a section's header to the next one's, as far as that is on the canvas. */
function sectionBox({ start, end }: Run, { lines, shift, length, pose }: Drawing): Box {
  const { headerSize, layout } = lines.plan;
  const edgeAt = (index: number): number => {
    if (index >= lines.count) return lines.size;
    const box = { main: 0, cross: lines.offsetOf(index), mainSize: 0, crossSize: 0 };
    return (pose?.(-1 - index, box) ?? box).cross - (lines.peek(index)?.lead ?? headerSize);
  };
  const [from, to] = [start, end].map((index) => clamp(edgeAt(index), shift, shift + length));
  return { main: 0, cross: from, mainSize: layout.mainSize, crossSize: to - from };
}

/** Draws a header for each section that has tiles. */
export class Headers implements Feature {
  readonly #host: Host;
  /** By the first item of their section. */
  #used = new Map<number, Header>();
  readonly #spare: Header[] = [];

  constructor(host: Host) {
    this.#host = host;
  }

  connect(signal: AbortSignal): void {
    listen(signal, 'abort', () => this.#use([]));
  }

  apply(edit: Edit): void {
    const moved = new Map<number, Header>();
    for (const [start, header] of this.#used) {
      if (edit.indexOf(start) < 0) this.#retire(header);
      else moved.set(edit.indexOf(start), header);
    }
    this.#used = moved;
  }

  takeChanges(): void {
    const { settings, geometry, tree } = this.#host;
    const covered = geometry.axes.sideways ? 0 : geometry.stickyOffset;
    tree.measure('header', settings.sectionHeaderHeight);
    // A sticky box keeps clear of its scroller's padding, but the view begins at the scroller's edge.
    tree.measure('stuck', covered - geometry.scrollerPadding);
  }

  draw(drawing: Drawing): Insert[] {
    const { sections } = this.#host.content;
    const { shown, isStale, rectOf } = drawing;
    const runs = [...new Set(shown.map(({ start }) => sections.at(start)))].filter((run) => run.section);
    return this.#use(runs).map((header, n) => {
      const run = runs[n];
      if (isStale || run !== header.run) header.show(run);
      header.place(rectOf(sectionBox(run, drawing)));
      return { element: header.element, index: Math.max(run.start, shown[0].start) };
    });
  }

  /** Gives a header for each of these sections, and lets the others go. */
  #use(runs: Run[]): Header[] {
    const previous = this.#used;
    const starts = new Set(runs.map((run) => run.start));
    for (const [start, header] of previous) if (!starts.has(start)) this.#retire(header);
    this.#used = new Map(
      runs.map(({ start }) => [start, previous.get(start) ?? this.#spare.pop() ?? new Header(this.#host)]),
    );
    return [...this.#used.values()];
  }

  #retire(header: Header): void {
    header.release();
    this.#spare.push(header);
  }
}
